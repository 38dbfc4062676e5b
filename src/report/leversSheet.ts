import { profitOf, type Planned } from "../analysis/answer";
import type { Lever } from "../analysis/levers";
import { figure } from "../model/figure";
import { ANSWER_WIDTHS, objectiveFor, PLAN_COLUMNS, planCells, STATUS_COLUMNS, statusCells } from "./answerColumns";
import { barChart } from "./charts";
import { answerChecks, finishSheet, startSheet, type Report, type Run } from "./frame";
import { figures } from "./table";

/** The paper's Figure 5, on the user's inputs. */
export function leversSheet(run: Run, { full, without }: { full: Planned; without: Lever[] }): Report {
  const objective = objectiveFor(full);
  const cases = [{ name: "Full plan", holds: "The best plan for the inputs as they are.", answer: full }, ...without];
  const gap = ({ answer }: Lever): number | null => {
    const profit = profitOf(answer);
    return profit === undefined ? null : profit - full.profit;
  };
  const inWords = (lever: Lever): string => {
    const change = gap(lever);
    return `${lever.name}: ${change === null ? lever.answer.status : change === 0 ? "no change" : `${figure(Math.abs(change))} ${change > 0 ? "better" : "worse"}`}.`;
  };
  const finding = `Against the best plan's ${objective.word} of ${figure(objective.of(full) ?? 0)} a year. ${without.map(inWords).join(" ")}`;
  const columnWidths = [38, 16, ...ANSWER_WIDTHS.slice(1)];
  const builder = startSheet(
    run,
    { kind: "levers", name: "Greenlot levers", title: "What each lever is worth", columnWidths },
    finding,
  );
  const place = builder.chartSpace(16);
  builder.heading("The best plan in each case");
  const table = builder.table({
    columns: [{ heading: "Case" }, figures("Gain a year on the full plan"), ...PLAN_COLUMNS, ...STATUS_COLUMNS],
    rows: cases.map((each) => [each.name, gap(each), ...planCells(each.answer), ...statusCells(each.answer)]),
  });
  builder.heading("What each case holds fixed");
  for (const { name, holds } of without) builder.paragraph(`${name}. ${holds}`);
  const heights = cases.map(({ answer }) => objective.of(answer));
  builder.chart(
    barChart(table, {
      type: "bar",
      title: `${objective.label} with and without each lever`,
      xTitle: "Case",
      yTitle: `${objective.label}, in money`,
      place,
      column: objective.column + 2,
      heights,
    }),
  );
  return finishSheet(builder, run, answerChecks(cases.map(({ answer }) => answer)), finding);
}
