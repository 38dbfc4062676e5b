// Cuts a screenshot to 256 colours, which takes about a third of the bytes. The format is https://www.w3.org/TR/png/.
import { crc32, deflateSync, inflateSync } from "node:zlib";

const SIGNATURE_BYTES = 8;
const PALETTE_SIZE = 256;
const COLOUR_TYPES = { rgb: 2, palette: 3 };

/** The contents of the chunks of one type. A chunk is its length, its type, its contents and a checksum. */
function contentsOf(png: Buffer, type: string): Buffer {
  const parts: Buffer[] = [];
  for (let at = SIGNATURE_BYTES; at < png.length; at += 12 + png.readUInt32BE(at)) {
    if (png.toString("latin1", at + 4, at + 8) === type)
      parts.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  return Buffer.concat(parts);
}

function chunk(type: string, contents: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), contents, Buffer.alloc(4)]);
  bytes.writeUInt32BE(contents.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** A row stores each byte as its difference from a prediction, which the row's filter makes from the bytes before. */
function predicted(filter: number, left: number, above: number, corner: number): number {
  if (filter < 4) return [0, left, above, (left + above) >> 1][filter];
  const miss = (byte: number): number => Math.abs(left + above - corner - byte);
  return [left, above, corner].reduce((best, byte) => (miss(byte) < miss(best) ? byte : best));
}

/** Each pixel as 0xRRGGBB, row by row. */
function pixelsOf(png: Buffer, header: Buffer): number[][] {
  const [width, height, step] = [
    header.readUInt32BE(0),
    header.readUInt32BE(4),
    header[9] === COLOUR_TYPES.rgb ? 3 : 4,
  ];
  const data = inflateSync(contentsOf(png, "IDAT"));
  const rowBytes = 1 + width * step;
  let above = Buffer.alloc(0);
  return Array.from({ length: height }, (_, y) => {
    const row = data.subarray(y * rowBytes + 1, (y + 1) * rowBytes);
    for (let i = 0; i < row.length; i++)
      row[i] += predicted(data[y * rowBytes], row[i - step] ?? 0, above[i] ?? 0, above[i - step] ?? 0);
    above = row;
    return Array.from({ length: width }, (_, x) => row.readUIntBE(x * step, 3));
  });
}

const channelsOf = (colour: number): number[] => [colour >> 16, (colour >> 8) & 255, colour & 255];

/** Starts from white, and keeps adding the colour that the palette so far serves worst, counting all its pixels. */
function paletteFor(pixels: number[]): { palette: number[][]; placeOf: Map<number, number> } {
  const counts = new Map<number, number>();
  for (const colour of pixels) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  const colours = [...counts].map(([colour, count]) => ({ colour, count, rgb: channelsOf(colour), error: Infinity }));
  const palette: number[][] = [];
  const placeOf = new Map<number, number>();
  for (let next = channelsOf(0xffffff); palette.length < PALETTE_SIZE;) {
    for (const each of colours) {
      const error = each.count * each.rgb.reduce((sum, channel, i) => sum + (channel - next[i]) ** 2, 0);
      if (error < each.error) placeOf.set(each.colour, palette.length);
      each.error = Math.min(error, each.error);
    }
    palette.push(next);
    next = colours.reduce((worst, each) => (each.error > worst.error ? each : worst)).rgb;
  }
  return { palette, placeOf };
}

/** `png` is as a browser writes it: opaque, with 8 bits a channel and not interlaced. */
export function smallPng(png: Buffer): Buffer {
  const header = contentsOf(png, "IHDR");
  const rows = pixelsOf(png, header);
  const { palette, placeOf } = paletteFor(rows.flat());
  const unfiltered = rows.map((row) => Buffer.from([0, ...row.map((colour) => placeOf.get(colour)!)]));
  header[9] = COLOUR_TYPES.palette;
  return Buffer.concat([
    png.subarray(0, SIGNATURE_BYTES),
    chunk("IHDR", header),
    chunk("PLTE", Buffer.from(palette.flat())),
    chunk("IDAT", deflateSync(Buffer.concat(unfiltered), { level: 9 })),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
