export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const SCHEMAS = "http://schemas.openxmlformats.org";
export const NAMESPACES = {
  sheet: `${SCHEMAS}/spreadsheetml/2006/main`,
  drawing: `${SCHEMAS}/drawingml/2006/main`,
  sheetDrawing: `${SCHEMAS}/drawingml/2006/spreadsheetDrawing`,
  chart: `${SCHEMAS}/drawingml/2006/chart`,
  relationship: `${SCHEMAS}/officeDocument/2006/relationships`,
  relationships: `${SCHEMAS}/package/2006/relationships`,
  contentTypes: `${SCHEMAS}/package/2006/content-types`,
};

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };
/** What XML cannot hold, and the carriage return, which it would turn into a line feed. */
const UNWRITABLE = /[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]).replace(UNWRITABLE, " ");
}

/** A cell's text. Workbooks spell awkward characters as _x000D_, so text that looks like that is itself escaped. */
export function encodeCellText(text: string): string {
  const spell = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return escapeXml(text.replace(/_(?=x[\da-f]{4})/gi, spell).replace(UNWRITABLE, spell));
}

export function decodeCellText(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

type Attributes = Record<string, string | number | undefined>;

/** An element whose children are XML already. Undefined attributes and false children are left out. */
export function element(name: string, attributes: Attributes = {}, ...children: (string | false)[]): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escapeXml(String(value))}"`,
  );
  const content = children.filter(Boolean).join("");
  return `<${name}${written.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

/** An element with no attributes. */
export const group = (name: string, ...children: (string | false)[]): string => element(name, {}, ...children);

/** An element around a list, or nothing where the list is empty, which the schema forbids. */
export const listOf = (name: string, items: string[], attributes?: Attributes): string =>
  items.length > 0 ? element(name, attributes, items.join("")) : "";

/** A whole file, given its root element. */
export const xmlFile: typeof element = (...root) => DECLARATION + element(...root);

/** An element that only carries a value, as most settings of fonts and charts do. */
export const setting = (name: string, val: string | number): string => element(name, { val });

/** The file that lists what a part refers to. The workbook as a whole is the part "". */
export const relationshipsPath = (part: string): string => part.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
