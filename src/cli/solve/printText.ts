import { isPlanned } from "../../analysis/answer";
import { limitWorths } from "../../analysis/limits";
import type { Study } from "../../analysis/review";
import { show } from "../../inputs/wording";
import { figure, listed } from "../../model/figure";
import { LABELS } from "../../report/answerColumns";
import type { Run } from "../../report/frame";
import { limitLabel } from "../../report/planTables";
import type { Portfolio } from "../../report/portfolio";
import { comparisonTable } from "../../report/resultsSheet";
import type { Solved } from "../../report/solution";
import { plain, type Table, type Value } from "../../report/table";
import { warningsOf } from "../../report/verdicts";
import { printable, widthOf } from "../terminal";

/** One long name pushes only its own row out of line. */
const WIDEST_COLUMN = 40;
const PRODUCT_HEADINGS = [
  "Product",
  LABELS.lot,
  LABELS.price,
  LABELS.green,
  LABELS.profit,
  LABELS.cost,
  "Status",
  "Note",
];

const TWO_DECIMALS = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

function cellText(value: Value): string {
  if (typeof value !== "number") return printable(value ?? "");
  return value !== 0 && Math.abs(value) < 1 ? figure(value) : TWO_DECIMALS.format(value + 0);
}

/** The columns with these headings, lined up. */
function* tableLines({ columns, rows }: Table, isShown: (heading: string) => boolean): Generator<string> {
  const shown = columns.flatMap((column, index) => (isShown(column.heading) ? [{ ...column, index }] : []));
  const lines = [
    shown.map(({ heading }) => heading),
    ...rows.map((row) => shown.map(({ index }) => cellText(plain(row[index])))),
  ];
  const widths = shown.map((_, i) =>
    Math.min(
      WIDEST_COLUMN,
      lines.reduce((most, line) => Math.max(most, widthOf(line[i])), 0),
    ),
  );
  for (const line of lines) {
    const padded = line.map((text, i) => {
      const padding = " ".repeat(Math.max(0, widths[i] - widthOf(text)));
      return shown[i].format ? padding + text : text + padding;
    });
    yield padded.join("  ").trimEnd();
  }
}

function* list(heading: string, items: string[]): Generator<string> {
  if (items.length === 0) return;
  yield `\n${heading}`;
  for (const item of items) yield `- ${printable(item)}`;
}

function* studyLines(study: Study, finding: string): Generator<string> {
  const { problem, plan, best, today } = study;
  const table = comparisonTable(study);
  const rows = table.rows.filter(([label]) => today ?? plain(label) !== LABELS.gain);
  const isShown = (heading: string): boolean =>
    heading === "Today" ? today !== undefined : heading !== "Best plan" || (best !== plan && isPlanned(best));
  yield* tableLines({ ...table, rows }, isShown);
  yield `\nStatus: ${plan.status}. ${finding}`;
  const binding = limitWorths(problem, plan).filter(({ status }) => status === "binding");
  if (binding.length > 0) yield `Binding limits: ${listed(binding.map(({ name }) => limitLabel(name)))}.`;
  yield* list(
    "Warnings",
    warningsOf(study).map(({ text }) => text()),
  );
}

function* portfolioLines({ table }: Portfolio, finding: string): Generator<string> {
  yield* tableLines(table, (heading) => PRODUCT_HEADINGS.includes(heading));
  yield `\n${finding}`;
}

/** The results for a person to read. */
export function* textLines({ source, reading, address }: Run, solved: Solved): Generator<string> {
  yield `From ${printable(source)}\n`;
  yield* "study" in solved
    ? studyLines(solved.study, solved.finding)
    : portfolioLines(solved.portfolio, solved.finding);
  yield* list(
    "Numbers that were ignored",
    reading.ignored.map(({ label, value, place }) => `${label || "(no label)"}: ${show(value)} in ${address?.(place)}`),
  );
}
