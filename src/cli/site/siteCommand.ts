import path from "node:path";
import { counted } from "../../model/figure";
import { readOptions, wholeNumber, type Command } from "../arguments";
import { refuseUsage } from "../failure";
import type { Terminal } from "../terminal";
import { MANIFEST, manifestVersion, siteFiles } from "./siteFiles";
import { namespaceOf, siteUrl } from "./siteOptions";
import { writeSite } from "./writeSite";

const HELP = `Usage: greenlot site --url <https://host/path/> --out <folder> [options]

Writes the add-in as a static site, with a manifest for Microsoft 365.

  --url <address>     Where the folder will be served, over HTTPS
  --out <folder>      A new or empty folder, or one that this command wrote before. Update in the same
                      folder, which then keeps the files that open workbooks still fetch
  --namespace <NAME>  Prefix the functions, as in =NAME.TEP(…), where their names clash
  --revision <n>      The last part of the manifest's version. Raise it to redeploy one release`;

const HIGHEST_REVISION = 99_999;

async function run(args: string[], terminal: Terminal): Promise<number> {
  const options = readOptions(args, { url: "value", out: "value", namespace: "value", revision: "value" });
  const site = {
    url: siteUrl(options.url ?? refuseUsage("--url is missing. Give the HTTPS address where the site will be served.")),
    namespace: namespaceOf(options.namespace),
    revision: wholeNumber("--revision", options.revision ?? "0", HIGHEST_REVISION),
  };
  const out = options.out ?? refuseUsage("--out is missing. Name the folder to write the site to.");
  const files = siteFiles(site);
  const kept = writeSite(out, files);
  const keptNote = `\nKept ${counted(kept, "file")} of the previous release, which open workbooks still fetch.`;
  terminal.out(`Wrote Greenlot ${manifestVersion(site)} to ${out}: ${files.size} files.${kept > 0 ? keptNote : ""}

1. Serve that folder at ${site.url} with the header Access-Control-Allow-Origin: *
   and its .wasm file as application/wasm
2. Check that ${site.url}functions.json opens without signing in.
3. In the Microsoft 365 admin center, choose Settings > Integrated apps > Upload custom apps,
   and upload ${path.join(out, MANIFEST)}`);
  return 0;
}

export const siteCommand: Command = { help: HELP, run };
