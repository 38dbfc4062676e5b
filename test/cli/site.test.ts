import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { version } from "../../package.json";
import { filesIn } from "../../src/cli/site/siteFiles";
import { fillWithSite, ICON, WASM } from "./builtSite";
import { greenlot, scratchFolder } from "./support";

const { file, folder } = scratchFolder();
const URL = "https://addins.example.com/greenlot/";
beforeEach(() => (process.env.GREENLOT_DIST = fillWithSite(folder())));

async function site(url, ...args) {
  const out = path.join(folder(), "new/site");
  const result = await greenlot("site", "--url", url, "--out", out, ...args);
  const read = (name) => readFileSync(path.join(out, name), "utf8");
  return { ...result, out, read };
}

test("every address is replaced, and pictures and WebAssembly are copied as they are", async () => {
  const { code, out, read } = await site("https://addins.example.com/greenlot");
  expect(code).toBe(0);
  for (const name of filesIn(out)) expect(read(name)).not.toContain("localhost");
  expect(read("manifest.xml")).toContain(`"${URL}taskpane.html"`);
  expect(read("manifest.xml")).toContain(`<Version>${version}.0</Version>`);
  expect(read("manifest.xml")).not.toContain("Namespace");
  expect(JSON.parse(read("functions.json")).functions[1].helpUrl).toBe(`${URL}help/optimum_q.html`);
  expect(readFileSync(path.join(out, "assets/icon-32.png")).equals(ICON)).toBe(true);
  expect(readFileSync(path.join(out, "highs.4567cdef.wasm")).equals(WASM)).toBe(true);
});

test("an awkward address is safe in XML, JSON and scripts", async () => {
  const { read } = await site("https://example.com:8443/R&D $&/o'neil\"<é>");
  const url = "https://example.com:8443/R&D%20$&/o%27neil%22%3C%C3%A9%3E/";
  expect(XMLValidator.validate(read("manifest.xml"))).toBe(true);
  const { OfficeApp } = new XMLParser({ ignoreAttributes: false }).parse(read("manifest.xml"));
  expect(OfficeApp.SupportUrl["@_DefaultValue"]).toBe(`${url}help/index.html`);
  expect(JSON.parse(read("functions.json")).functions[0].helpUrl).toBe(`${url}help/tep.html`);
  expect(read("functions.js")).toBe(`const help = '${url}help/';`);
});

test("a namespace reaches the manifest, the pane and the help", async () => {
  const { read } = await site(URL, "--namespace", "Green_Lot", "--revision", "2");
  expect(XMLValidator.validate(read("manifest.xml"))).toBe(true);
  expect(read("manifest.xml")).toMatch(/<\/Metadata>\s*<Namespace resid="Functions.Namespace"\/>\s*<\/ExtensionPoint>/);
  expect(read("manifest.xml")).toMatch(
    /<bt:ShortStrings>\s*<bt:String id="Functions.Namespace" DefaultValue="GREEN_LOT"\/>/,
  );
  expect(read("manifest.xml")).toContain(`<Version>${version}.2</Version>`);
  const meta = '<meta name="greenlot-namespace" content="GREEN_LOT">';
  expect(read("taskpane.html")).toContain(meta);
  expect(read("help/index.html")).toBe(
    `${meta}=<span class=fn>GREEN_LOT.TEP</span> =<span class="fn">GREEN_LOT.OPTIMUM_Q</span>`,
  );
});

test.each([
  [["http://example.com/"], /only over HTTPS/],
  [["example.com"], /start it with https/],
  [["https://exa mple.com/"], /not a valid address/],
  [["https://a&b.example.com/"], /host is not a valid name/],
  [["https://ann:secret@example.com/"], /^greenlot: --url holds a user name or a password/],
  [["https://example.com/?v=1"], /no \? or #/],
  [["https://example.com/manifest.xml"], /address of the folder/],
  [[URL, "--namespace", "MY FIRM"], /3 to 32 letters/],
  [[URL, "--namespace", "GL"], /3 to 32 letters/],
  [[URL, "--namespace", "FY27"], /would read as a cell/],
  [[URL, "--revision", "1.5"], /whole number from 0 to 99999/],
  [[URL, "extra"], /"extra" follows no option/],
])("%j is refused before anything is written", async (args, message) => {
  const { code, error, out } = await site(...args);
  expect([code, error, existsSync(out)]).toEqual([2, expect.stringMatching(message), false]);
});

test("a folder with other files is left alone", async () => {
  const out = path.dirname(file("manifest.xml", "someone else's"));
  expect(await greenlot("site", "--url", URL, "--out", out)).toMatchObject({
    code: 3,
    error: expect.stringContaining("holds other files"),
  });
  expect([filesIn(out), readFileSync(path.join(out, "manifest.xml"), "utf8")]).toEqual([
    ["manifest.xml"],
    "someone else's",
  ]);
});

test("an update removes its own old files, and keeps those of the host", async () => {
  const { out, read } = await site(URL);
  writeFileSync(path.join(out, "web.config"), "headers");
  rmSync(path.join(process.env.GREENLOT_DIST, "functions.js"));
  expect((await greenlot("site", "--url", "https://example.org/", "--out", out)).code).toBe(0);
  expect(read("manifest.xml")).toContain("https://example.org/taskpane.html");
  expect([read("web.config"), existsSync(path.join(out, "functions.js"))]).toEqual(["headers", false]);

  writeFileSync(path.join(process.env.GREENLOT_DIST, "web.config"), "ours");
  expect((await greenlot("site", "--url", URL, "--out", out)).error).toMatch(
    /a web.config that Greenlot did not write/,
  );
  expect(read("web.config")).toBe("headers");
});

describe("an update keeps the chunks that open workbooks still fetch", () => {
  const SHARED = "415.05aceb55.js";
  const [A, B, C] = ["solve.aaaaaaaa.js", "solve.bbbbbbbb.js", "solve.cccccccc.js"];
  const chunksIn = (out) => filesIn(out).filter((name) => /^(solve|415)\./.test(name));

  function release(out, chunk, ...args) {
    process.env.GREENLOT_DIST = fillWithSite(folder());
    for (const name of [SHARED, chunk]) writeFileSync(path.join(process.env.GREENLOT_DIST, name), name);
    return greenlot("site", "--url", URL, "--out", out, ...args);
  }

  test("those of the previous release, through any number of runs, and none that are older", async () => {
    const out = folder();
    expect((await release(out, A)).out).not.toContain("Kept");
    expect((await release(out, B)).out).toContain("Kept 1 file of the previous release");
    await release(out, B);
    await release(out, B, "--revision", "1", "--namespace", "ACME");
    expect(chunksIn(out)).toEqual([SHARED, A, B]);
    expect(readFileSync(path.join(out, A), "utf8")).toBe(A);
    await release(out, C);
    expect(chunksIn(out)).toEqual([SHARED, B, C]);
  });

  test("and the previous release's solver", async () => {
    const out = folder();
    for (const wasm of ["highs.aaaaaaaa.wasm", "highs.bbbbbbbb.wasm", "highs.cccccccc.wasm"]) await release(out, wasm);
    expect(filesIn(out).filter((name) => /^highs\.[abc]/.test(name))).toEqual([
      "highs.bbbbbbbb.wasm",
      "highs.cccccccc.wasm",
    ]);
  });

  test("also in going back a release", async () => {
    const out = folder();
    for (const chunk of [A, B, A]) await release(out, chunk);
    expect(chunksIn(out)).toEqual([SHARED, A, B]);
    await release(out, C);
    expect(chunksIn(out)).toEqual([SHARED, A, C]);
  });

  test("in a folder that 1.0 or 1.1 wrote, whose record is a plain list", async () => {
    const out = fillWithSite(folder());
    for (const name of [SHARED, A, "gone.html"]) writeFileSync(path.join(out, name), name);
    writeFileSync(path.join(out, "greenlot-files.txt"), [...filesIn(out), ""].join("\n"));
    await release(out, B);
    expect([chunksIn(out), existsSync(path.join(out, "gone.html"))]).toEqual([[SHARED, A, B], false]);
  });

  test("after a run that stopped halfway", async () => {
    const out = folder();
    for (const chunk of [A, B]) await release(out, chunk);
    const blocked = path.join(out, "taskpane.html");
    rmSync(blocked);
    mkdirSync(blocked);
    expect((await release(out, C)).code).toBe(3);
    expect(chunksIn(out)).toEqual([SHARED, A, B, C]);
    rmSync(blocked, { recursive: true });
    await release(out, C);
    expect(chunksIn(out)).toEqual([SHARED, B, C]);
  });
});

test("an add-in that is not built is reported", async () => {
  process.env.GREENLOT_DIST = folder();
  expect((await site(URL)).error).toMatch(/not built.*npm run build/);
});
