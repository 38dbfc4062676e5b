import { isPlanned, type Answer } from "../../analysis/answer";
import { assumptionsAbout } from "../../inputs/catalogue/assumptions";
import { FIRST_NAMES, INPUT_NAMES, type InputName } from "../../inputs/catalogue/catalogue";
import type { Product } from "../../inputs/reading";
import type { Sheet, Style } from "../kit/sheet";
import { SheetBuilder, type SheetFrame } from "../kit/sheetBuilder";
import { figures, type Row } from "../kit/table";
import { STYLES } from "../kit/theme";
import { addedIn, ignoredTable, inputsCopy, isUsed, traced, type Read, type Traced } from "../tables/inputTables";
import { lacksUnitCost, WITHOUT_UNIT_COST } from "../tables/planResults";
import { keepsFullLayout } from "./planLayout";

// What every result sheet has: where its inputs came from and when, checks, and a copy of the inputs.

export interface Origin {
  /** Such as "Costs!A1:C30". */
  source: string;
  when: Date;
}

export interface Run extends Read, Origin {}

/** A sheet, with its finding in a sentence or two. */
export interface Report {
  sheet: Sheet;
  finding: string;
}

/** Local time in ISO order, which reads the same in every country. */
function stamp(when: Date): string {
  return new Date(when.getTime() - when.getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace("T", " ");
}

export function startSheet(
  { source, when, reading }: Origin & Partial<Read>,
  frame: Omit<SheetFrame, "subtitle">,
  finding: string,
  style: Style = STYLES.strong,
): SheetBuilder {
  const product = reading && "picked" in reading ? `, for ${reading.name(0)}` : "";
  const cost = reading?.isTable === false && lacksUnitCost(reading.product(0)) ? ` Cost is ${WITHOUT_UNIT_COST}.` : "";
  const builder = new SheetBuilder({
    ...frame,
    subtitle: `From ${source}${product}, ${stamp(when)}. Money is in the currency of the inputs.${cost}`,
  });
  builder.paragraph(finding, style);
  return builder;
}

export function check(label: string, passes: boolean, otherwise: string): Row {
  return [
    label,
    { value: passes ? "OK" : "Check", style: passes ? undefined : STYLES.warning },
    passes ? null : otherwise,
  ];
}

export function answerChecks(answers: Answer[]): Row[] {
  const plans = answers.filter(isPlanned);
  const unproven = plans.filter(({ status }) => status !== "optimal");
  const why =
    unproven[0]?.status === "stationary" ? "The paper's method proves nothing." : `${unproven.length} are not.`;
  return [
    check(
      "Every case has a plan",
      plans.length === answers.length,
      `${answers.length - plans.length} of ${answers.length} have none: see their status.`,
    ),
    check("Every plan is proven best", unproven.length === 0, why),
  ];
}

export function addChecks(builder: SheetBuilder, rows: Row[]): void {
  builder.heading("Checks");
  builder.table({
    mixed: true,
    columns: [{ heading: "Check" }, figures("Result"), { heading: "Note", span: 3 }],
    rows,
  });
}

export function addIgnored(builder: SheetBuilder, run: Run): void {
  if (run.reading.ignored.length === 0) return;
  builder.heading("Numbers in the inputs that were ignored");
  builder.table(ignoredTable(run));
}

/** A list under a heading, or nothing where it is empty. */
export function addNotes(builder: SheetBuilder, heading: string, notes: string[], style?: Style): void {
  if (notes.length === 0) return;
  builder.heading(heading);
  for (const note of notes) builder.paragraph(`• ${note}`, style);
}

/** What the reader converted and assumed, and what was assumed of one product's inputs. */
export function addAssumptions(builder: SheetBuilder, { reading }: Read): void {
  const own = reading.isTable ? [] : assumptionsAbout(reading.product(0).inputs);
  addNotes(builder, "Conversions and assumptions", [...reading.notes, ...own]);
}

/**
 * The inputs that a sheet lists before the ignored numbers, and those that it lists after them. The released layout
 * has defaults too. A product that it does not bind gets one list, of what was given.
 */
export function namesToCopy(product: Product, { values }: Traced): [InputName[], InputName[]] {
  return keepsFullLayout(product)
    ? [FIRST_NAMES.filter((name) => isUsed(values, name)), addedIn(values)]
    : [INPUT_NAMES.filter((name) => product.inputs[name] !== undefined), []];
}

/** Ends a sheet about one product. */
export function finishSheet(builder: SheetBuilder, run: Run, checks: Row[], finding: string): Report {
  const inputs = traced(run, 0);
  const [first, added] = namesToCopy(run.reading.product(0), inputs);
  addChecks(builder, checks);
  builder.heading("Copy of the inputs");
  builder.table(inputsCopy(inputs, first));
  addIgnored(builder, run);
  if (added.length > 0) {
    builder.heading("Copy of the inputs, continued");
    builder.table(inputsCopy(inputs, added));
  }
  addAssumptions(builder, run);
  return { sheet: builder.build(), finding };
}
