import { asPart, each, type Work } from "../../analysis/work";
import { hasPlan, type DatedPlan, type ProductPlan } from "../../dated/result";
import { slotLabel } from "../../inputs/dated/calendarWords";
import { slotCount, type Horizon } from "../../inputs/dated/horizon";
import { sum } from "../../model/sum";
import { columnLetters, figures, gridCode, decimalsToKeep, STYLES, type Digits, type Row, type Sheet } from "../kit";
import { startSheet, type Run } from "../sheets/frame";
import { WHOLE } from "../summary/digits";
import { briefDescription } from "../tables/buyerColumns";
import { periodWidth } from "./periodWidth";
import { addInputs, addProductNotes } from "./stockFoot";
import { runOutInWords } from "./words";

// Each product has four rows:
//
//     Product       Units              Safety stock  Opening  Jan  Feb
//     SH-10         Demand                                    900  700
//     Snow shovel   On order                                    –    –
//                   Lot that arrives                            –  800
//     OK            Closing stock      50            1,100    200  300

const [ON_ORDER, LOT, CLOSING, ROWS_EACH] = [1, 2, 3, 4];
const [FROZEN, FIRST_SLOT] = [2, 4];

const FINDING =
  "Type another lot in a yellow cell, and closing stock follows. Stock below zero turns red, and the product's last row says whether it runs short. The other sheets do not change.";

/** `top` is the number of the product's first row on the sheet, and `letters` are the slots' columns. */
function rowsOf(horizon: Horizon, product: ProductPlan, top: number, letters: string[]): Row[] {
  const { name, description, demand, onOrder, made, bought, closing, safetyStock, onHand = 0, runOut } = product;
  const [first, lot, last] = [letters[0], top + LOT, top + CLOSING];
  const decimals = decimalsToKeep(
    11,
    sum(closing, (units, slot) => Math.abs(units) + Math.abs(demand[slot])),
  );
  // Each closing is summed from the start, so that rounding does not build up into a shortage of 0.000001. There are
  // many of these formulas, and a joined string takes a fraction of the memory of a template's.
  const [opening, less] = [`=ROUND($D${last}+SUM($${first}${top + ON_ORDER}:`, `${lot})-SUM($${first}${top}:`];
  const end = `${top}),${decimals})`;
  const stock = closing.map((value, slot) => ({
    value,
    formula: [opening, letters[slot], less, letters[slot], end].join(""),
  }));
  const lowest = `MIN(${first}${last}:${letters.at(-1)}${last})`;
  const sound = runOut ? "OK if deliveries are hurried" : "OK";
  const verdict = {
    value: sound,
    formula: `=IF(${lowest}<0,"Runs short",IF(${lowest}<C${last}-0.001,"Below safety stock","${sound}"))`,
  };
  return [
    [name, "Demand", null, null, ...demand],
    [description ? briefDescription(description) : null, "On order", null, null, ...(onOrder ?? demand.map(() => 0))],
    [
      runOut ? { value: runOutInWords(horizon, runOut), style: STYLES.warning } : null,
      "Lot that arrives",
      null,
      null,
      ...made.map((units, slot) => units + bought[slot]),
    ],
    [verdict, "Closing stock", safetyStock, onHand, ...stock],
  ];
}

/** Parts of a unit are shown only for a product that sells few. */
function digitsOf({ demand, closing }: ProductPlan): Digits {
  const isFew = demand.every((units) => units < 20);
  return isFew && [...demand, ...closing].some((units) => Math.abs(units - Math.round(units)) > 0.005)
    ? { decimals: 2 }
    : WHOLE;
}

/** The most that any of a product's cells can hold. */
const peakOf = ({ closing, demand, onHand = 0 }: ProductPlan): number =>
  Math.max(Math.abs(onHand), ...closing.map((units, slot) => units + Math.abs(demand[slot])));

export function* stockSheet(run: Run, plan: DatedPlan): Work<Sheet> {
  const { horizon } = plan;
  const planned = plan.products.filter(hasPlan);
  const labels = Array.from({ length: slotCount(horizon) }, (_, slot) => slotLabel(horizon, slot));
  const letters = labels.map((_, slot) => columnLetters(FIRST_SLOT + slot));
  const peak = planned.reduce((most, product) => Math.max(most, peakOf(product)), 0);
  const width = periodWidth(labels, peak, WHOLE);
  // A short horizon still leaves the notes a page's width.
  const columnWidths = [
    38,
    15,
    Math.max(13, width),
    Math.max(13, width),
    ...Array<number>(Math.max(6, labels.length)).fill(width),
  ];
  const warnings = planned.some(({ isTied }) => isTied)
    ? ["A typed lot is not checked against the shared limits."]
    : [];
  const builder = startSheet(run, { kind: "stock by period", columnWidths, warnings }, FINDING, STYLES.note);
  const top = builder.freeze(1) + 1;
  const blocks = each(planned.length, (i) => rowsOf(horizon, planned[i], top + ROWS_EACH * i, letters));
  const rows = (yield* asPart(0, 0.3, blocks)).flat();
  const columns = [
    { heading: "Product" },
    { heading: "Units" },
    ...["Safety stock", "Opening", ...labels].map((label) => figures(label, WHOLE)),
  ];
  const placed = yield* asPart(0.3, 0.7, builder.longTable({ columns, rows }));

  builder.look(placed.rows(0, rows.length, 2), { numberFormat: gridCode(WHOLE) });
  planned.forEach((product, i) => {
    const [row, digits] = [ROWS_EACH * i, digitsOf(product)];
    if (digits !== WHOLE) builder.look(placed.rows(row, ROWS_EACH, 2), { numberFormat: gridCode(digits) });
    builder.look(placed.rows(row + LOT, 1, FIRST_SLOT), STYLES.input);
    builder.look(placed.rows(row + CLOSING), STYLES.group);
  });
  builder.clearOf(FROZEN);
  addProductNotes(builder, run, plan);
  builder.clearOf(0);
  yield* asPart(0.7, 1, addInputs(builder, run));
  return { ...builder.build(), frozenColumns: FROZEN };
}
