import { crc32 } from "node:zlib";
import { SaxesParser } from "saxes";
import { fromBufferPromise, type Entry, type ZipFile } from "yauzl";
import { Failure, messageOf, refuseFile } from "../failure";
import { MAX_UNPACKED_MEGABYTES } from "./limits";

/** Far more than a workbook needs. A parser holds every element that is still open. */
const DEEPEST_NESTING = 100;
const MOST_PARTS = 65_535;

/** Receives elements by their names without prefixes. `close` gets the text since the last tag opened. */
export interface Visitor {
  open(name: string, attributes: Record<string, string | undefined>): void;
  close?(name: string, text: string): void;
}

export function damaged(file: string, detail: string): Failure {
  return new Failure("file", `${file} is damaged or incomplete (${detail}). Open it in Excel and save it again.`);
}

function parserFor(visitor: Visitor): SaxesParser {
  const parser = new SaxesParser({ position: false });
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let [text, depth] = ["", 0];
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > DEEPEST_NESTING) throw new Error("its XML is nested too deeply");
    text = "";
    visitor.open(local(name), attributes as Record<string, string>);
  });
  parser.on("text", (piece) => (text += piece));
  parser.on("cdata", (piece) => (text += piece));
  parser.on("closetag", ({ name }) => {
    depth--;
    visitor.close?.(local(name), text);
  });
  return parser;
}

const encodingOf = ([first]: Buffer): string => (first === 0xff ? "utf-16le" : first === 0xfe ? "utf-16be" : "utf-8");

/** The XML parts of a zip file, unpacked on demand and within one budget. */
export class Archive {
  private unpackedBytes = 0;

  private constructor(
    readonly file: string,
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  static async open(file: string, bytes: Buffer): Promise<Archive> {
    try {
      const zip = await fromBufferPromise(bytes, { validateEntrySizes: true });
      if (zip.entryCount > MOST_PARTS) throw new Error("it has too many parts");
      const entries = new Map<string, Entry>();
      for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
      return new Archive(file, zip, entries);
    } catch (error) {
      throw damaged(file, `its zip directory cannot be read: ${messageOf(error).split(".")[0]}`);
    }
  }

  has(part: string): boolean {
    return this.entries.has(part.toLowerCase());
  }

  /** The budget counts declared sizes, and unpacking stops at the first byte past what a part declares. */
  async visit(part: string, visitor: Visitor): Promise<void> {
    const entry = this.entries.get(part.toLowerCase());
    if (!entry) throw damaged(this.file, `${part} is missing`);
    if (entry.isEncrypted()) refuseFile(`${this.file} is encrypted. Save a copy with no password.`);
    this.unpackedBytes += entry.uncompressedSize;
    if (this.unpackedBytes > MAX_UNPACKED_MEGABYTES * 2 ** 20) {
      const cure = "Name one sheet with --sheet, or save the inputs in a file of their own.";
      refuseFile(`${this.file} unpacks to more than ${MAX_UNPACKED_MEGABYTES} MB. ${cure}`);
    }
    try {
      const parser = parserFor(visitor);
      let decoder: TextDecoder | undefined;
      let checksum = 0;
      for await (const chunk of await this.zip.openReadStreamPromise(entry)) {
        checksum = crc32(chunk, checksum);
        decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
        parser.write(decoder.decode(chunk, { stream: true }));
      }
      if (checksum !== entry.crc32) throw new Error("its checksum is wrong");
      parser.close();
    } catch (error) {
      throw error instanceof Failure ? error : damaged(this.file, `${part}: ${messageOf(error).replace(/\.$/, "")}`);
    }
  }
}
