import type { InputName } from "../../inputs/catalogue/catalogue";
import { SheetBuilder, STYLES, type Sheet } from "../kit";
import { topicRow } from "../sheets/inputsSheet";
import { addPlainRows, plainRow, widthsOf, type Layout } from "./plainRows";

/** Each topic's inputs with their illustrative figures. One with no figure is offered as none. */
// prettier-ignore
const SECTIONS: Record<string, [InputName, number?][]> = {
  "What you sell": [["current price", 42], ["current demand", 30_000], ["elasticity", 2.4]],
  "What it costs": [["tau1", 22], ["K", 2000], ["holding rate", 0.22]],
  "How it is supplied": [["P", 120_000], ["current lot", 12_000], ["lot multiple", 240], ["lot min"], ["cycle max"]],
};

const LAYOUT: Layout = ["Input", "Value", "Unit", "Help"];

/** A sheet of the few figures that a planner knows, to type over. */
export function shortStart(): Sheet {
  const columnWidths = widthsOf(LAYOUT);
  const builder = new SheetBuilder({
    kind: "inputs",
    name: "Greenlot inputs",
    title: "Inputs for your product",
    subtitle: "These figures are illustrative. Replace them with your own, in any one currency.",
    columnWidths,
  });
  builder.paragraph("Blue on yellow is yours to change. The word none leaves an input out.", STYLES.note);
  builder.freeze(1);
  const rows = Object.entries(SECTIONS).flatMap(([topic, members]) => [
    topicRow(topic, columnWidths.length),
    ...members.map(([name, figure]) => plainRow(name, figure, LAYOUT)),
  ]);
  addPlainRows(builder, rows, LAYOUT);
  return builder.build();
}
