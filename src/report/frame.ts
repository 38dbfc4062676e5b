import { isPlanned, type Answer } from "../analysis/answer";
import { INPUT_NAMES } from "../inputs/catalogue";
import { ignoredTable, inputsCopy, isUsed, type Read } from "./inputTables";
import type { Sheet } from "./sheet";
import { SheetBuilder, type SheetFrame } from "./sheetBuilder";
import { figures, type Row } from "./table";
import { STYLES } from "./theme";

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
  { source, when }: Origin,
  frame: Omit<SheetFrame, "subtitle">,
  finding: string,
): SheetBuilder {
  const builder = new SheetBuilder({
    ...frame,
    subtitle: `From ${source}, ${stamp(when)}. Money is in the currency of the inputs.`,
  });
  builder.paragraph(finding, STYLES.strong);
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

/** Ends a sheet about one product. */
export function finishSheet(builder: SheetBuilder, run: Run, checks: Row[], finding: string): Report {
  const { inputs } = run.reading.product(0);
  addChecks(builder, checks);
  builder.heading("Copy of the inputs");
  builder.table(
    inputsCopy(
      run,
      0,
      INPUT_NAMES.filter((name) => isUsed(inputs, name)),
    ),
  );
  addIgnored(builder, run);
  return { sheet: builder.build(), finding };
}
