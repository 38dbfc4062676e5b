import { mkdirSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { homedir } from "node:os";
import path from "node:path";
import { readOptions, wholeNumber, type Command } from "../arguments";
import { refuseUsage } from "../failure";
import { onFile, writeWhole } from "../files";
import type { Terminal } from "../terminal";
import { givenCertificate, ownCertificate } from "./certificate";
import { listen, respond } from "./server";
import { MANIFEST, siteFiles } from "./siteFiles";
import { namespaceOf } from "./siteOptions";

const HELP = `Usage: greenlot serve [options]

Serves the add-in over HTTPS to this computer only, and prints how to load it into Excel.

  --port <n>          3000 by default. 0 takes any free port
  --namespace <NAME>  Prefix the functions, as in =NAME.TEP(…)
  --cert <file>       Your own certificate for localhost, in place of one that Greenlot makes
  --key <file>        Its key

The manifest and Greenlot's certificate are kept in ~/.greenlot, or in the folder GREENLOT_HOME.`;

function trustSteps(authorityFile: string): string {
  return `Trust its certificate, once a year. Greenlot does not change what your computer trusts.
  Windows  certutil -user -addstore Root "${authorityFile}"
  Mac      security add-trusted-cert -r trustRoot -k ~/Library/Keychains/login.keychain-db "${authorityFile}"
  Linux    Import ${authorityFile} as an authority, in your browser's certificate settings.
`;
}

const SIDELOAD_STEPS = `Load the manifest into Excel.
  Windows  Copy it to a shared folder. Add that folder's network path under File > Options > Trust Center >
           Trust Center Settings > Trusted Add-in Catalogs, and tick Show in Menu. Restart Excel, and choose
           Home > Add-ins > Advanced > Shared Folder > Greenlot.
  Mac      Copy it to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef (create the folder if needed).
           Restart Excel, and choose Home > Add-ins > Greenlot.
  Web      Choose Home > Add-ins > More Settings > Upload My Add-in, and pick it.

Press Ctrl+C to stop.`;

/** Resolves once the server is ready. The server then keeps the process alive. */
async function run(args: string[], terminal: Terminal): Promise<number> {
  const { cert, key, ...options } = readOptions(args, {
    port: "value",
    namespace: "value",
    cert: "value",
    key: "value",
  });
  const port = wholeNumber("--port", options.port ?? "3000", 65_535);
  const namespace = namespaceOf(options.namespace);
  if (!cert !== !key) refuseUsage("--cert and --key go together. Give both, or neither.");
  const home = path.resolve(process.env.GREENLOT_HOME ?? path.join(homedir(), ".greenlot"));
  onFile("write", home, () => mkdirSync(home, { recursive: true }));
  const certificate = cert && key ? givenCertificate(cert, key) : await ownCertificate(home);

  const server = await listen(port, certificate);
  const url = `https://localhost:${(server.address() as AddressInfo).port}/`;
  const manifest = path.join(home, MANIFEST);
  try {
    const files = siteFiles({ url, namespace });
    writeWhole(manifest, files.get(MANIFEST) as Buffer);
    server.on("request", (request, response) => respond(files, request, response));
  } catch (error) {
    server.close();
    throw error;
  }
  terminal.out(`Greenlot is at ${url}\nIts manifest is ${manifest}\n`);
  if (certificate.authorityFile) terminal.out(trustSteps(certificate.authorityFile));
  terminal.out(SIDELOAD_STEPS);
  return 0;
}

export const serveCommand: Command = { help: HELP, run };
