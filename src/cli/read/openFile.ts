import { refuseFile, refuseUsage, SAVE_AS_READABLE } from "../failure";
import { readUpTo } from "../files";
import { damaged } from "./archive";
import { readDelimited } from "./delimited";
import { MAX_FILE_MEGABYTES } from "./limits";
import type { Tab } from "./tab";
import { workbookTabs } from "./workbook";

const ZIP = /^PK[^ -~]{2}/;
const COMPOUND_FILE = "\xd0\xcf\x11\xe0";
const ENCRYPTED_STREAM = Buffer.from("EncryptedPackage", "utf16le");

/** What the file is and what to do about it, if it is of a kind that cannot be read. */
function unreadableKind(bytes: Buffer, start: string): string | undefined {
  if (bytes.length === 0) return "is empty. Save or export it again.";
  if (start.startsWith(COMPOUND_FILE)) {
    return bytes.includes(ENCRYPTED_STREAM)
      ? "is encrypted. Save a copy with no password or sensitivity label."
      : `is in an old Office format, such as .xls. ${SAVE_AS_READABLE}`;
  }
  if (start.startsWith("%PDF")) return `is a PDF file. ${SAVE_AS_READABLE}`;
  if (/^(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)/i.test(start))
    return `is a web page or an XML file. ${SAVE_AS_READABLE}`;
  return undefined;
}

/** The sheets of a file. Its contents decide how it is read, since exports are often misnamed. */
export async function openFile(file: string, encoding?: string): Promise<Tab[]> {
  const bytes = await readUpTo(MAX_FILE_MEGABYTES, file);
  const start = bytes.toString("latin1", 0, 100);
  const refusal = unreadableKind(bytes, start);
  if (refusal) refuseFile(`${file} ${refusal}`);
  if (!ZIP.test(start)) {
    if (/\.xls[xm]$/i.test(file)) throw damaged(file, "it is named as a workbook, but is not one");
    return [{ isHidden: false, read: async () => readDelimited(file, bytes, encoding) }];
  }
  if (encoding !== undefined) refuseUsage(`${file} is a workbook. Leave out --encoding, which is for text files.`);
  return workbookTabs(file, bytes);
}
