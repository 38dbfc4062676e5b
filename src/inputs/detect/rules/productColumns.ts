// A history with a column for each product. Its products run the other way from its dates, so they get a block of their own.
import { DEMAND_NAMES } from "../../catalogue/catalogue";
import { headingKey } from "../../fieldNames";
import {
  cellAt,
  contentAt,
  type FramedBlock,
  lastOf,
  nameAt,
  placeAt,
  placeOfField,
  sampleOf,
  span,
} from "../../frame";
import { type Field, inputFields } from "../../mapping";
import { byDateLabel, namesBudget } from "../../text/byDateLabels";
import { contentOf, isNumeric } from "../../text/cells";
import { headsNames } from "../../text/headings";
import { headsLines, labelOf, meaningIn, weakMeaning } from "../../text/labels";
import { numberIn } from "../../text/numbers";
import { inWords } from "../../text/unitWords";
import type { Meaning } from "../../text/vocabulary";
import { type Context, inUse, newField } from "../context";
import { holdsForMost, mentionsDates } from "../periods";
import { isTotal, mayBeTotal } from "../totals";
import { hasCurve, isUnknown, remarkOn } from "./fields";
import { findDates, remarkOnDates } from "./histories";
import { takePeriodGiven } from "./periodUnits";
import { historyOf } from "./spacing";

/** Words that head what is measured, or where, and so show that the columns are not products. */
const NO_PRODUCT =
  /\b(?:sales?|sold|demand|usage|qty|quantity|units?|volume|count|amount|value|price|costs?|revenue|profit|margin|income|expenses?|budget|tax|rate|index|stock|inventory|balance|open\w*|clos\w+|begin\w*|end\w*|start|in|out|inbound|outbound|recei\w+|issue[ds]?|ship\w+|deliver\w+|orders?|ordered|returns?|purchase[ds]?|produc(?:ed|tion)|supply|forecast|predict\w+|actuals?|plan\w*|target|error|trend|season\w*|high|low|min|max|mean|average|avg|lower|upper|temp\w*|rain\w*|humidity|promo\w*|holiday|customers?|visit\w+|id|no|year|month|week|day|stores?|shops?|sites?|branch|plant|warehouse|region|online|retail|wholesale|north\w*|south\w*|east\w*|west\w*|central|[xy])\b|[%\p{Sc}]/iu;

/** A code such as M01AB or SKU-104, which is a product's in any language. */
const CODE = /^[A-Z]+[-_]?\d\d[\dA-Z-]*$/;

const [FEW, STEADY] = [5, 1.2];

const isNoProduct = ({ label }: Field): boolean => isTotal(label) || namesBudget(label);

/** The columns of figures that nothing else claims, without a total of them. */
function freeColumns(block: FramedBlock, dates: Field): Field[] {
  const holdsFigures = (field: Field): boolean => {
    const cells = sampleOf({ block, field });
    return cells.length < 2
      ? cells.map(contentOf).every(isNumeric)
      : holdsForMost(cells, (cell) => isNumeric(contentOf(cell)));
  };
  return block.fields.filter(
    (field) => field !== dates && field.label !== "" && isUnknown(field) && !isNoProduct(field) && holdsFigures(field),
  );
}

/**
 * The columns that are plainly products: nothing gives a demand, and the table has only dates and figures, under
 * headings that name no measure or place. The heading of the dates shows that the others are in English too.
 */
function proposed(block: FramedBlock, dates: Field, context: Context): Field[] {
  if (inputFields(block).length > 0 || inUse(context, ...DEMAND_NAMES).length > 0 || hasCurve(context)) return [];
  if (block.fields.some(({ lastIndex }) => lastIndex !== undefined)) return [];
  const columns = freeColumns(block, dates);
  const totals: Field[] = [];
  while (columns.length > 0 && mayBeTotal(inWords(lastOf(columns).label))) totals.push(columns.pop() as Field);
  const isAccounted = (field: Field): boolean =>
    field === dates || field.label === "" || !!field.only || field.correction?.name === "ignore" || isNoProduct(field);
  const isPlain =
    (dates.label === "" ||
      mentionsDates(dates.label) ||
      headsNames(dates.label) ||
      columns.every(({ label }) => CODE.test(label))) &&
    block.fields.every((field) => isAccounted(field) || columns.includes(field) || totals.includes(field)) &&
    columns.every(({ label }) => !NO_PRODUCT.test(inWords(label)) && !labelOf(label).isResult) &&
    new Set(columns.map(({ label }) => headingKey(label))).size === columns.length;
  return isPlain && columns.length > 1 ? columns : [];
}

/** Whether two of a few columns rise and fall in one ratio, as a quantity and its value do in any language. */
function areInStep(block: FramedBlock, columns: readonly Field[]): boolean {
  const figuresOf = (field: Field): number[] =>
    sampleOf({ block, field }).map((cell) => Number(numberIn(cell, () => ".")));
  const isSteady = (figures: number[]): boolean => Math.max(...figures) < STEADY * Math.min(...figures);
  const moving = (columns.length > FEW ? [] : columns).map(figuresOf).filter((figures) => !isSteady(figures));
  return moving.some((one) =>
    moving.some(
      (other) =>
        other !== one &&
        other.length === one.length &&
        one.length > 2 &&
        isSteady(one.map((figure, at) => figure / other[at])),
    ),
  );
}

/** The columns of `[Kite]:[Yoyo]`, apart from totals, spacers and those that another correction names. */
function between(block: FramedBlock, { index: first, lastIndex: last = first }: Field, dates: Field): Field[] {
  return block.fields.filter(
    (field) =>
      field.index >= first &&
      field.index <= last &&
      field.lastIndex === undefined &&
      field !== dates &&
      field.label !== "" &&
      !field.correction &&
      !field.only &&
      !isNoProduct(field),
  );
}

/** The row that holds the columns' headings. */
function headingRowOf(block: FramedBlock, { index, label }: Field): number | undefined {
  for (let row = (block.unfiltered ?? block.positions)[0] - 1; row >= 0; row--)
    if (String(contentAt(block, index, row)).trim() === label) return row;
  return undefined;
}

function split(block: FramedBlock, context: Context): void {
  const chosen = block.fields.find(({ use, lastIndex }) => use === "product" && lastIndex !== undefined);
  if (!chosen && (block.isPair || block.tiers || block.positions.length < 2 || inputFields(block).length > 0)) return;
  const first = block.fields.find(({ index }) => contentAt(block, index, block.positions[0]));
  // A row such as Unit cost, under the dates, gives each product that input.
  const labelAt = (row: number): string => nameAt(block, first, row) ?? "";
  const meaningAt = (row: number): Meaning | undefined =>
    headsLines(labelAt(row)) ? meaningIn(labelAt(row)) : context.meaningIn(labelAt(row));
  // A row that names each product's line is none of the table's positions.
  const lineRows = span(block.positions[0] - 2, lastOf(block.positions) + 2).filter((row) => headsLines(labelAt(row)));
  const inputRows = [...new Set([...block.positions, ...lineRows])].filter(
    (row) => meaningAt(row) ?? byDateLabel(labelAt(row)),
  );
  const rows = block.positions.filter((row) => !inputRows.includes(row) && !isTotal(labelAt(row)));
  const [dates, kind] =
    (rows.length > 0 && findDates({ ...block, positions: rows, hasProductHeading: false }, true)) || [];
  const columns =
    !dates || block.tiers
      ? []
      : chosen
        ? between(block, chosen, dates)
        : proposed({ ...block, positions: rows }, dates, context);
  const headingRow = columns.length > 0 ? headingRowOf(block, columns[0]) : undefined;
  if (dates === undefined || kind === undefined || headingRow === undefined) {
    if (chosen)
      context.faults.push({ fault: { kind: "no dates", label: chosen.label }, place: placeOfField(block, chosen) });
    return;
  }
  const reading = historyOf([rows.map((row) => cellAt(block, dates.index, row))], kind);
  const { history, isUnclear } = reading;
  if (!chosen?.correction?.unit) takePeriodGiven(history, context);
  const ends: [string, string] = [columns[0].label, lastOf(columns).label];
  const label = ends.join(" to ");
  const correction = chosen?.correction;
  const names = newField(headingRow, label, undefined, { use: "product", ends, correction });
  const demand = newField(
    rows[0],
    label,
    { ...weakMeaning("fixed demand"), isWeak: false },
    { labels: [], correction },
  );
  Object.assign(demand, { lastIndex: lastOf(rows), headings: columns[0].headings, lacksOwnLabel: true });
  // A blank is no sales, unless the whole row is blank, as for months that are still to come.
  const recorded = rows.filter((row) => columns.some(({ index }) => contentAt(block, index, row) !== undefined));
  demand.dated = { dates, rows: recorded, history };
  if (!history.period && !correction?.unit)
    context.faults.push({ fault: { kind: "unclear spacing", ends, isUnclear, isNumbered: kind !== "dates" } });
  const inputs = inputRows.map((row) => newField(row, labelAt(row), meaningAt(row)));
  const { grid, item, across } = block;
  const positions = columns.map(({ index }) => index);
  const turned = {
    grid,
    item,
    across: !across,
    fields: [names, ...inputs, demand],
    positions,
    hasProductHeading: true,
  };
  context.blocks.splice(context.blocks.indexOf(block) + 1, 0, turned);
  // What is left is a history of one product, so that a column such as Order cost gives all of them its latest value.
  dates.use = "date";
  Object.assign(block, { history, positions: rows, hasProductHeading: false });
  block.fields = block.fields.filter((field) => field !== chosen && !columns.includes(field));
  context.remarks.push({ kind: "product columns", label, count: columns.length, across });
  remarkOnDates(context, { block, field: dates }, reading);
  if (!chosen && areInStep(block, columns)) remarkOn(context, { block, field: columns[0] }, { kind: "in step" });
  const last = lastOf(recorded);
  if (context.zeroMayBeBlank && columns.every(({ index }) => contentAt(block, index, last) === 0))
    context.remarks.push({ kind: "last zeros", place: placeAt(block, dates.index, last) });
}

/**
 * Reads the columns that a correction calls products, and those that plainly are.
 *
 *     Date       | Kite | Yoyo
 *     2025-01-31 | 100  | 30
 *     2025-02-28 | 200  | 30
 */
export function findProductColumns(context: Context): void {
  for (const block of context.blocks.filter(({ fields }) => fields.length > 2)) split(block, context);
}
