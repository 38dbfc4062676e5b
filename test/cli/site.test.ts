import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { version } from "../../package.json";
import { filesIn } from "../../src/cli/site/siteFiles";
import { fillWithSite, ICON } from "./builtSite";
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

test("every address is replaced, and pictures are copied as they are", async () => {
  const { code, out, read } = await site("https://addins.example.com/greenlot");
  expect(code).toBe(0);
  for (const name of filesIn(out)) expect(read(name)).not.toContain("localhost");
  expect(read("manifest.xml")).toContain(`"${URL}taskpane.html"`);
  expect(read("manifest.xml")).toContain(`<Version>${version}.0</Version>`);
  expect(read("manifest.xml")).not.toContain("Namespace");
  expect(JSON.parse(read("functions.json")).functions[1].helpUrl).toBe(`${URL}help/optimum_q.html`);
  expect(readFileSync(path.join(out, "assets/icon-32.png")).equals(ICON)).toBe(true);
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

test("an add-in that is not built is reported", async () => {
  process.env.GREENLOT_DIST = folder();
  expect((await site(URL)).error).toMatch(/not built.*npm run build/);
});
