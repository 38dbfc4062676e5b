import type { Work } from "../../analysis/work";
import { INPUT_NAMES, type InputName } from "../../inputs/catalogue/catalogue";
import type { Together } from "../../joint/planReading";
import { STYLES, type Sheet } from "../kit";
import { addNotes, startSheet, type Run } from "../sheets/frame";
import { addShared } from "../sheets/portfolio";
import type { Summary } from "../summary/summary";
import { productsTable, resourcesTable, type Pair } from "./comparisons";
import { notesOn } from "./verdict";

const [NAME_WIDTH, FIGURE_WIDTH, NOTE_WIDTH] = [36, 13, 50];

/** Every product's joint plan beside its separate one, and what the lines and totals are worth. */
export function* jointSheet(run: Run, together: Together, pairs: Pair[], summary: Summary): Work<Sheet> {
  const { columns, rows } = productsTable(together, pairs, "sheet");
  const notes = rows.map((_, index) => notesOn(together, index).join("; ") || null);
  const noteColumn = notes.some(Boolean) ? [{ heading: "Note", wrap: true }] : [];
  const figureWidths = Array<number>(Math.max(5, columns.length - 1)).fill(FIGURE_WIDTH);
  if (noteColumn.length > 0) figureWidths[columns.length - 1] = NOTE_WIDTH;
  const frame = { kind: "joint", name: "Greenlot joint plan", columnWidths: [NAME_WIDTH, ...figureWidths] };
  const builder = startSheet(run, frame, summary.headline);
  builder.paragraph(`${summary.outcome} ${summary.proof}`);

  builder.section(summary.comparisonHeading, summary.comparison);
  const resources = resourcesTable(together);
  if (resources.rows.length > 0) {
    builder.section("Lines and budgets", resources);
    builder.paragraph(
      "A line's hours include setups and rework. The worth of one more hour or unit is in money a year, and holds for small changes only.",
      STYLES.note,
    );
  }
  builder.heading("Each product");
  builder.paragraph("Alone is the product's best plan with a line to itself and no totals.", STYLES.note);
  yield* builder.longTable({
    columns: [...columns, ...noteColumn],
    rows: rows.map((row, index) => [...row, notes[index]]),
  });
  addNotes(builder, "Warnings", together.joint.warnings, STYLES.warning);

  const [first] = together.rows;
  const isShared = (name: InputName): boolean =>
    together.rows.every(({ inputs }) => inputs[name] !== undefined && inputs[name] === first.inputs[name]);
  const varying = INPUT_NAMES.filter((name) => !isShared(name));
  addShared(builder, run, "products", varying, 0);
  return builder.build();
}
