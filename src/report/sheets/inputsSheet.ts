import {
  CATALOGUE,
  FURTHER_INPUTS,
  TOPICS,
  INPUT_NAMES,
  OTHER_FORM,
  type InputName,
  type Inputs,
} from "../../inputs/catalogue/catalogue";
import { helpOn } from "../../inputs/catalogue/help";
import { figures, SheetBuilder, STYLES, type Entry, type Row, type Sheet } from "../kit";
import { inputEntry, isUsed } from "../tables/inputTables";
import type { Example } from "./examples";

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
  /** Inputs that a partial sheet lists as none, to switch off what an earlier sheet gives. */
  cleared?: InputName[];
}

const LEGEND = "Blue on yellow is yours to change. Time is in years. The word none leaves an optional input out.";

/**
 * Of two forms of one input, such as h and the holding rate, only the one in use is listed. The inputs about past sales
 * come from a fit, so they are not offered.
 * A further input is listed only where it is given, so that the starter and the examples keep their cells.
 */
function isListed(inputs: Inputs, links: InputsSheet["links"], name: InputName): boolean {
  const given = (each: InputName | undefined): boolean =>
    each !== undefined && (isUsed(inputs, each) || links?.[each] !== undefined);
  if (FURTHER_INPUTS.includes(name)) return (inputs[name] ?? links?.[name]) !== undefined;
  return given(name) || !(given(OTHER_FORM[name]) || CATALOGUE[name].topic === "Past sales");
}

/** An input's cell for the user to type in, with a list where it is a choice. */
export function editableEntry(inputs: Inputs, name: InputName): Entry {
  const { range } = CATALOGUE[name];
  const style = range === "date" ? { ...STYLES.input, numberFormat: "yyyy-mm-dd" } : STYLES.input;
  return { ...inputEntry(inputs, name), style, choices: typeof range === "string" ? undefined : range };
}

/** A tinted band that heads the inputs of a topic. */
export function topicRow(text: string, columns: number): Entry[] {
  return Array.from({ length: columns }, (_, i) => ({ value: i === 0 ? text : null, style: STYLES.group }));
}

/** A sheet for the user to edit, with every input, its unit and a line of help. */
export function inputsSheet(sheet: InputsSheet): Sheet {
  const { name, title, note, inputs, links, partial, cleared = [], scenarios = ["Value"] } = sheet;
  const columnWidths = [31, 19, ...scenarios.map(() => 14), 26, 78];
  const builder = new SheetBuilder({ kind: "inputs", name, title, subtitle: note, columnWidths });
  builder.paragraph(LEGEND, STYLES.note);
  builder.freeze(1);

  const valueOf = (input: InputName): Entry => {
    const link = links?.[input];
    if (cleared.includes(input)) return { value: "none", style: STYLES.input };
    if (!link) return editableEntry(inputs, input);
    return { ...inputEntry({ [input]: link.value }, input), formula: `=${link.address}`, style: STYLES.link };
  };
  const names = INPUT_NAMES.filter((input) =>
    partial ? inputs[input] !== undefined || cleared.includes(input) : isListed(inputs, links, input),
  );
  const rows = TOPICS.flatMap((topic): Row[] => {
    const members = names.filter((input) => CATALOGUE[input].topic === topic);
    const lines = members.map((input) => {
      const { label, unit } = CATALOGUE[input];
      return [label, input, ...scenarios.map(() => valueOf(input)), unit, helpOn(input)];
    });
    return lines.length > 0 ? [topicRow(topic, columnWidths.length), ...lines] : [];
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
