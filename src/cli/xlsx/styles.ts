import type { Look, Sheet, Style } from "../../report/kit";
import { element, group, listOf, NAMESPACES, setting, xmlFile } from "./xml";

const FIRST_CUSTOM_FORMAT = 164;
const RESERVED_FILLS = ["none", "gray125"].map((patternType) => group("fill", element("patternFill", { patternType })));

const argb = (colour: string): string => `FF${colour.slice(1).toUpperCase()}`;

/** Numbers each distinct text in the order of first sight. */
export class Register {
  private readonly numbers = new Map<string, number>();

  numberOf(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) this.numbers.set(text, (number = this.numbers.size));
    return number;
  }

  get all(): string[] {
    return [...this.numbers.keys()];
  }
}

function fontXml({ bold = false, italic = false, fontSize = 11, fontColour = "#000000" }: Style): string {
  const colour = element("color", { rgb: argb(fontColour) });
  const face = setting("name", "Calibri") + setting("family", 2);
  return group("font", bold && "<b/>", italic && "<i/>", setting("sz", fontSize), colour, face);
}

function fillXml({ fill }: Style): string {
  if (fill === undefined) return RESERVED_FILLS[0];
  return group("fill", element("patternFill", { patternType: "solid" }, element("fgColor", { rgb: argb(fill) })));
}

function borderXml({ ruleAbove }: Style): string {
  const top = ruleAbove ? element("top", { style: "thin" }, element("color", { rgb: argb(ruleAbove) })) : "<top/>";
  return group("border", "<left/><right/>", top, "<bottom/><diagonal/>");
}

/** The cell styles of one workbook. Style 0 is the plain one. */
export class Styles {
  private readonly formats = new Register();
  private readonly fonts = new Register();
  private readonly fills = new Register();
  private readonly borders = new Register();
  private readonly cellStyles = new Register();
  private readonly styles: Style[] = [];

  constructor() {
    for (const fill of RESERVED_FILLS) this.fills.numberOf(fill);
    this.numberOf({});
  }

  private numberOf(style: Style): number {
    const { numberFormat = "General", align, verticalAlign, wrap, indent } = style;
    const attributes = {
      numFmtId: numberFormat === "General" ? 0 : FIRST_CUSTOM_FORMAT + this.formats.numberOf(numberFormat),
      fontId: this.fonts.numberOf(fontXml(style)),
      fillId: this.fills.numberOf(fillXml(style)),
      borderId: this.borders.numberOf(borderXml(style)),
      xfId: 0,
      ...{ applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: 1 },
    };
    const alignment = element("alignment", {
      horizontal: align,
      vertical: verticalAlign,
      wrapText: wrap ? 1 : 0,
      indent,
    });
    const number = this.cellStyles.numberOf(element("xf", attributes, alignment));
    this.styles[number] = style;
    return number;
  }

  /** Gives the style that comes of laying a look over another style. */
  private layer(look: Look): (below: number) => number {
    const given = Object.fromEntries(Object.entries(look).filter(([, value]) => value !== undefined));
    const known: number[] = [];
    return (below) => (known[below] ??= this.numberOf({ ...this.styles[below], ...given }));
  }

  /** The style of each cell that a look covers, by row and column. */
  paint({ looks }: Sheet): (number | undefined)[][] {
    const painted: (number | undefined)[][] = [];
    for (const look of looks) {
      const { row, column, rows, columns } = look.area;
      const [top, rest] = [this.layer(look), this.layer({ ...look, ruleAbove: undefined })];
      for (let r = row; r < row + rows; r++) {
        const line = (painted[r] ??= []);
        for (let c = column; c < column + columns; c++) line[c] = (r === row ? top : rest)(line[c] ?? 0);
      }
    }
    return painted;
  }

  xml(): string {
    const list = (name: string, items: string[]): string => listOf(name, items, { count: items.length });
    const formats = this.formats.all.map((formatCode, i) =>
      element("numFmt", { numFmtId: FIRST_CUSTOM_FORMAT + i, formatCode }),
    );
    const sections = [
      list("numFmts", formats),
      list("fonts", this.fonts.all),
      list("fills", this.fills.all),
      list("borders", this.borders.all),
      list("cellStyleXfs", [element("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      list("cellXfs", this.cellStyles.all),
      list("cellStyles", [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
    ];
    return xmlFile("styleSheet", { xmlns: NAMESPACES.sheet }, ...sections);
  }
}
