import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { refuseFile } from "../failure";
import { builtFolder, packageVersion } from "../installed";
import { escapeXml } from "../xlsx/xml";

export const MANIFEST = "manifest.xml";

export interface Site {
  /** As `siteUrl` gives it. */
  url: string;
  namespace?: string;
  /** The last part of the manifest's version, which tells apart two manifests of one release. */
  revision?: number;
}

/** Contents by path, with forward slashes. */
export type SiteFiles = Map<string, Buffer>;

const BUILT_URL = /https:\/\/localhost:3000(?!\d)\/?/g;
const TEXT_FILE = /\.(?:xml|html|svg|js|json|css|txt)$/;
const MARKUP_FILE = /\.(?:xml|html|svg)$/;
const NAMESPACE_META = /<meta\s[^>]*?\bname=["']?greenlot-namespace(?=["'\s/>])[^>]*>/g;
const FUNCTION_NAME = /<span\s+class=(?:"fn"|'fn'|fn)\s*>/g;

/** The paths of all files under a folder. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => statSync(path.join(folder, file), { throwIfNoEntry: false })?.isFile())
    .map((file) => file.split(path.sep).join("/"))
    .sort();
}

export function manifestVersion({ revision = 0 }: Site): string {
  return `${packageVersion().replace(/[-+].*/, "")}.${revision}`;
}

function forManifest(xml: string, site: Site): string {
  const versioned = xml.replace(/(?<=<Version>)[^<]*/, manifestVersion(site));
  if (site.namespace === undefined) return versioned;
  return versioned
    .replace(/(\s*)<\/Metadata>/, '$&$1<Namespace resid="Functions.Namespace"/>')
    .replace(/<bt:ShortStrings>(\s*)/, `$&<bt:String id="Functions.Namespace" DefaultValue="${site.namespace}"/>$1`);
}

function forPage(html: string, { namespace }: Site): string {
  if (namespace === undefined) return html;
  return html
    .replace(NAMESPACE_META, `<meta name="greenlot-namespace" content="${namespace}">`)
    .replace(FUNCTION_NAME, `$&${namespace}.`);
}

function rewritten(file: string, text: string, site: Site): string {
  const moved = text.replace(BUILT_URL, () => (MARKUP_FILE.test(file) ? escapeXml(site.url) : site.url));
  return file === MANIFEST ? forManifest(moved, site) : file.endsWith(".html") ? forPage(moved, site) : moved;
}

/** The built add-in, made ready for one address. */
export function siteFiles(site: Site): SiteFiles {
  const folder = builtFolder();
  if (!existsSync(path.join(folder, MANIFEST)))
    refuseFile(`The add-in is not built: ${folder} has no ${MANIFEST}. Run npm run build, or install again.`);
  return new Map(
    filesIn(folder).map((file) => {
      const bytes = readFileSync(path.join(folder, file));
      return [file, TEXT_FILE.test(file) ? Buffer.from(rewritten(file, bytes.toString(), site)) : bytes];
    }),
  );
}
