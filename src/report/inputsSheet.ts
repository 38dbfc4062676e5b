import { CATALOGUE, GROUPS, INPUT_NAMES, OTHER_FORM, type InputName, type Inputs } from "../inputs/catalogue";
import type { Example } from "./examples";
import { inputEntry, isUsed } from "./inputTables";
import type { Sheet } from "./sheet";
import { SheetBuilder } from "./sheetBuilder";
import { figures, type Entry, type Row } from "./table";
import { STYLES } from "./theme";

/** A cell elsewhere in the workbook that an input follows. */
export interface Link {
  /** Such as "Costs!B7". */
  address: string;
  value: number | string;
}

export interface InputsSheet extends Example {
  links?: Partial<Record<InputName, Link>>;
  /** Headings for several columns of values, each a copy of the inputs. */
  scenarios?: string[];
  /** Lists only the inputs that are given, for a sheet that adds to others. */
  partial?: boolean;
}

const LEGEND = "Blue on yellow is yours to change. Time is in years. The word none leaves an optional input out.";

/** Of an input with two forms, only the one in use is listed. Past sales come from a fit, and are not typed. */
function isListed(inputs: Inputs, links: InputsSheet["links"], name: InputName): boolean {
  const given = (each: InputName | undefined): boolean =>
    each !== undefined && (isUsed(inputs, each) || links?.[each] !== undefined);
  return given(name) || !(given(OTHER_FORM[name]) || CATALOGUE[name].group === "Past sales");
}

/** A sheet for the user to edit, with every input, its unit and a line of help. */
export function inputsSheet({ name, title, note, inputs, links, partial, scenarios = ["Value"] }: InputsSheet): Sheet {
  const columnWidths = [31, 19, ...scenarios.map(() => 14), 26, 78];
  const builder = new SheetBuilder({ kind: "inputs", name, title, subtitle: note, columnWidths });
  builder.paragraph(LEGEND, STYLES.note);
  builder.freeze(1);

  const valueOf = (input: InputName): Entry => {
    const { range } = CATALOGUE[input];
    const link = links?.[input];
    const entry = inputEntry(link ? { [input]: link.value } : inputs, input);
    if (link) return { ...entry, formula: `=${link.address}`, style: STYLES.link };
    const choices = typeof range === "string" ? undefined : range;
    return { ...entry, style: STYLES.input, choices };
  };
  const names = INPUT_NAMES.filter((input) => (partial ? inputs[input] !== undefined : isListed(inputs, links, input)));
  const rows = GROUPS.flatMap((group): Row[] => {
    const members = names.filter((input) => CATALOGUE[input].group === group);
    const heading = columnWidths.map((_, i) => ({ value: i === 0 ? group : null, style: STYLES.group }));
    const lines = members.map((input) => {
      const { label, unit, help } = CATALOGUE[input];
      return [label, input, ...scenarios.map(() => valueOf(input)), unit, help];
    });
    return lines.length > 0 ? [heading, ...lines] : [];
  });
  const values = scenarios.map((heading) => figures(heading, "exact"));
  const placed = builder.table({
    mixed: true,
    columns: [
      { heading: "Input" },
      { heading: "Name" },
      ...values,
      { heading: "Unit" },
      { heading: "Help", wrap: true },
    ],
    rows,
  });
  builder.look(placed.cells(columnWidths.length - 1), STYLES.note);
  return builder.build();
}
