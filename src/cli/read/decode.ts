import { isUtf8 } from "node:buffer";
import { refuseFile, SAVE_AS_READABLE } from "../failure";

const WESTERN = "windows-1252";
const CURE = 'Save it as "CSV UTF-8", or name its code page, as in --encoding windows-1251.';
/** Words of one accented letter that Western text does hold. */
const SHORT_WORD = /^[àåèéø]$/i;
const WORD = /[a-zA-Z\u0080-\u009f\u00a1-\u00ff]+/g;
const ACCENT = /[\u0080-\u009f\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u00ff]/;
/** A byte that Western text does not use, four accents in a row, or a letter stored as UTF-8. */
const GARBLED = /[\u0080-\u009f]|[^ -~]{4}|[\u00c2-\u00df][\u00a1-\u00bf]/;

/** The encoding that the bytes themselves show: by their byte-order mark, or by the zeros of UTF-16. */
function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  if (start.startsWith("efbbbf")) return "utf-8";
  if (/^(?:fffe|(?!00)..00(?!00)..00)/.test(start)) return "utf-16le";
  if (/^(?:feff|00(?!00)..00(?!00))/.test(start)) return "utf-16be";
  return undefined;
}

function decodeAs(encoding: string, bytes: Buffer, file: string): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Without `stream`, some releases of Node read windows-1252 as Latin-1, which lacks the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return refuseFile(`${file} is not valid ${encoding} text. ${CURE}`);
  }
}

/** Where the first word is that another alphabet would explain better. Western accents stand among plain letters. */
function firstForeignWord(text: string): number | undefined {
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (!ACCENT.test(word) || SHORT_WORD.test(word)) continue;
    if (GARBLED.test(word) || !/[a-z]/i.test(word)) return index;
  }
  return undefined;
}

/** Reads Unicode, or the named code page. Failing both, text that looks Western is read as such, with a note. */
export function decode(file: string, bytes: Buffer, named?: string): { text: string; notes: string[] } {
  const known = markedEncoding(bytes) ?? named ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const text = decodeAs(known ?? WESTERN, bytes, file);
  const controls = text.slice(0, 1000).match(/(?![\t\r\n])\p{Cc}/gu)?.length ?? 0;
  if (controls > Math.min(text.length, 1000) / 20)
    refuseFile(`${file} is neither a workbook nor text. ${SAVE_AS_READABLE}`);
  if (known) return { text, notes: [] };
  const odd = firstForeignWord(text);
  if (odd === undefined)
    return { text, notes: [`The file is not UTF-8, so it was read as ${WESTERN}. For another, use --encoding.`] };
  const line = text.slice(0, odd).split(/\r\n?|\n/).length;
  refuseFile(`The encoding of ${file} is unclear: it is not UTF-8, and line ${line} is not Western text. ${CURE}`);
}
