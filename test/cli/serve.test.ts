import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ownCertificate } from "../../src/cli/site/certificate";
import { listen } from "../../src/cli/site/server";
import { fillWithSite } from "./builtSite";
import { whileServing } from "./serving";
import { greenlot, ROOT, scratchFolder } from "./support";

const { file, folder } = scratchFolder();
const SERVE = [process.execPath, "--import", "tsx", path.join(ROOT, "src/cli/main.ts"), "serve"];
const GREENLOT_DIST = fillWithSite(folder());
beforeEach(() => (process.env.GREENLOT_HOME = folder()));

test("serves the site under a certificate of its own, with the headers that Excel needs", async () => {
  await whileServing([...SERVE, "--namespace", "GREENLOT"], { GREENLOT_DIST }, async ({ printed, port, get }) => {
    const [manifest, authority] = ["manifest.xml", "authority.crt"].map((name) =>
      path.join(process.env.GREENLOT_HOME, name),
    );
    const ca = readFileSync(authority);
    for (const words of [manifest, authority, "Windows", "Mac", "Web"]) expect(printed).toContain(words);
    expect(readFileSync(manifest, "utf8")).toContain(`https://localhost:${port}/taskpane.html`);

    expect(await get("/functions.json", ca)).toMatchObject({
      text: expect.stringContaining(`https://localhost:${port}/help/tep.html`),
      headers: {
        "access-control-allow-origin": "*",
        "content-type": "application/json; charset=utf-8",
        "cache-control": "no-cache",
      },
    });
    expect((await get("/taskpane.html?_host_Info=Excel$Win32", ca)).text).toContain('content="GREENLOT"');
    expect((await get("/assets/icon-32.png", ca)).headers["cache-control"]).toContain("max-age");
    expect((await get("/highs.4567cdef.wasm", ca)).headers["content-type"]).toBe("application/wasm");
    const policyOf = async (name) => (await get(name, ca)).headers["content-security-policy"];
    expect([await policyOf("/highs.0123abcd.js"), await policyOf("/taskpane.html")]).toEqual([
      "default-src 'none'; script-src 'wasm-unsafe-eval'",
      undefined,
    ]);
    expect(await get("/functions.json", ca, "OPTIONS")).toMatchObject({
      status: 204,
      headers: { "access-control-allow-origin": "*" },
    });
    expect(await get("/functions.js", ca, "HEAD")).toMatchObject({ status: 200, text: "" });
    expect((await get("/", ca)).headers.location).toBe("/help/index.html");
    expect((await get("/functions.js", ca, "POST")).status).toBe(405);
    for (const outside of ["/../localhost.key", "/%"]) expect((await get(outside, ca)).status).toBe(404);
  });
});

test("uses a given certificate, and then makes none", async () => {
  const { cert, key, authorityFile } = await ownCertificate(folder());
  const args = [...SERVE, "--cert", file("cert.pem", cert), "--key", file("key.pem", key)];
  await whileServing(args, { GREENLOT_DIST }, async ({ printed, get }) => {
    expect((await get("/functions.js", readFileSync(authorityFile))).status).toBe(200);
    expect(printed).not.toContain("Trust its certificate");
  });
  expect(readdirSync(process.env.GREENLOT_HOME)).toEqual(["manifest.xml"]);
});

test("keeps its certificate until it runs out or is spoilt, and never keeps the authority's key", async () => {
  const home = folder();
  const first = await ownCertificate(home);
  expect(await ownCertificate(home)).toEqual(first);
  expect(readdirSync(home).sort()).toEqual(["authority.crt", "localhost.crt", "localhost.key"]);

  const nextYear = jest.spyOn(Date, "now").mockReturnValue(Date.now() + 366 * 86_400_000);
  const second = await ownCertificate(home);
  nextYear.mockRestore();
  expect(second.cert).not.toBe(first.cert);
  writeFileSync(path.join(home, "localhost.key"), first.key);
  expect((await ownCertificate(home)).cert).not.toBe(second.cert);
});

test("listens on loopback only, and says when its port is taken", async () => {
  const server = await listen(0, await ownCertificate(folder()));
  const { address, port } = server.address();
  const { error } = await greenlot("serve", "--port", String(port));
  server.close();
  expect([address, error]).toEqual(["127.0.0.1", `greenlot: Port ${port} is in use. Choose another with --port.\n`]);
});

test.each([
  [["--port", "70000"], /whole number from 0 to 65535/],
  [["--cert", "cert.pem"], /--cert and --key go together/],
  [["--cert", file("cert.pem", "no"), "--key", file("key.pem", "no")], /cannot be used.*PEM files/],
])("mistake %# is refused", async (args, message) => {
  expect((await greenlot("serve", ...args)).error).toMatch(message);
});
