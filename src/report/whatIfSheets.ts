import { isPlanned } from "../analysis/answer";
import type { BreakEven } from "../analysis/breakeven";
import { evenSteps, sweep, type Axis, type SweepPoint } from "../analysis/sweep";
import { finish } from "../analysis/work";
import { CATALOGUE, describe, type NumberName } from "../inputs/catalogue";
import { figure, listed } from "../model/figure";
import { hasPrice } from "../model/problem";
import {
  ANSWER_WIDTHS,
  LABELS,
  objectiveFor,
  PLAN_COLUMNS,
  planCells,
  STATUS_COLUMNS,
  statusCells,
  type Objective,
} from "./answerColumns";
import { answerChecks, check, finishSheet, startSheet, type Report, type Run } from "./frame";
import type { Area, Series, SeriesChart } from "./sheet";
import type { Placed } from "./sheetBuilder";
import { figures, type Table } from "./table";
import { axisCode, COLOURS } from "./theme";

export const JUMP = "The plan jumps to another peak here.";

export const axisTitle = (name: NumberName): string => `${CATALOGUE[name].label} (${CATALOGUE[name].unit})`;

export function objectiveOf(run: Run): Objective {
  return objectiveFor({ priced: hasPrice(run.reading.product(0).problem) });
}

/** OPTIMUM_SWEEP: a row for each value. */
export function sweepTable(name: NumberName, points: SweepPoint[]): Table {
  return {
    columns: [figures(describe(name)), ...PLAN_COLUMNS, ...STATUS_COLUMNS],
    rows: points.map(({ value, answer, jumps }) => [
      value,
      ...planCells(answer),
      ...statusCells(answer, jumps ? JUMP : null),
    ]),
  };
}

/** One column of a placed sweep against its input. */
function sweepChart(
  name: NumberName,
  points: SweepPoint[],
  table: Placed,
  place: Area,
  shown: Pick<Objective, "label" | "column" | "of"> & { unit: string },
  more: Series[] = [],
): SeriesChart {
  const own: Series = {
    name: table.heading(shown.column + 1),
    x: table.cells(0),
    y: table.cells(shown.column + 1),
    colour: COLOURS[0],
    mark: "line and points",
  };
  return {
    type: "scatter",
    title: `${shown.label} against ${describe(name)}`,
    xTitle: axisTitle(name),
    yTitle: `${shown.label}, in ${shown.unit}`,
    xFormat: axisCode(points.map(({ value }) => value)),
    yFormat: axisCode(points.map(({ answer }) => shown.of(answer))),
    place,
    series: [own, ...more],
  };
}

export function sweepSheet(run: Run, { name }: Axis, points: SweepPoint[]): Report {
  const objective = objectiveOf(run);
  const amounts = points.map(({ answer }) => objective.of(answer)).filter((amount) => amount !== undefined);
  const jumps = points.flatMap(({ value, jumps }, i) =>
    jumps ? [`between ${figure(points[i - 1].value)} and ${figure(value)}`] : [],
  );
  const range = `${objective.word} runs from ${figure(Math.min(...amounts))} to ${figure(Math.max(...amounts))} a year`;
  const finding =
    `Over these values of ${describe(name)}, ${amounts.length > 0 ? range : "there is no plan"}.` +
    (jumps.length > 0 ? ` The plan jumps to another peak ${listed(jumps)}.` : "");
  const builder = startSheet(
    run,
    { kind: "sweep", name: "Greenlot sweep", title: "What if one input changes", columnWidths: ANSWER_WIDTHS },
    finding,
  );
  const [upper, lower] = [builder.chartSpace(16), builder.chartSpace(16)];
  builder.heading("Each point, solved afresh");
  const table = builder.table(sweepTable(name, points));
  builder.chart(sweepChart(name, points, table, upper, { ...objective, unit: "money" }));
  const decision =
    objective.word === "profit"
      ? ({ key: "price", column: 1, unit: "money per unit" } as const)
      : ({ key: "lot", column: 0, unit: "units" } as const);
  builder.chart(
    sweepChart(name, points, table, lower, {
      ...decision,
      label: LABELS[decision.key],
      of: (answer) => (isPlanned(answer) ? answer[decision.key] : undefined),
    }),
  );
  return finishSheet(builder, run, answerChecks(points.map(({ answer }) => answer)), finding);
}

export function breakEvenSheet(run: Run, { name, target, today, value, plan }: BreakEven): Report {
  const { inputs } = run.reading.product(0);
  const finding = `The plan earns ${figure(target)} a year when ${describe(name)} is ${figure(value)}. Today it is ${figure(today)}.`;
  const builder = startSheet(
    run,
    { kind: "break-even", name: "Greenlot break-even", title: "Break-even", columnWidths: ANSWER_WIDTHS },
    finding,
  );
  const place = builder.chartSpace();
  const title = builder.heading("Break-even");
  const found = builder.table(sweepTable(name, [{ value, answer: { ...plan, profit: target }, jumps: false }]));

  const way = value - today || today / 10 || 0.1;
  const values = evenSteps(today, today + 1.25 * way, 20).sort((a, b) => a - b);
  const points = finish(sweep(inputs, { name, values })).filter(({ answer }) => answer.status !== "bad input");
  builder.heading("From today's value to beyond it");
  const table = builder.table(sweepTable(name, points));
  const mark: Series = {
    name: title,
    x: found.cells(0, 0, 1),
    y: found.cells(objectiveFor(plan).column + 1, 0, 1),
    colour: COLOURS[1],
    mark: "points",
  };
  builder.chart(sweepChart(name, points, table, place, { ...objectiveFor(plan), unit: "money" }, [mark]));
  const hits = check(
    "The plan earns the target",
    Math.abs(plan.profit - target) <= 1e-6 * plan.cost,
    `It earns ${figure(plan.profit)}.`,
  );
  return finishSheet(builder, run, [hits, ...answerChecks([plan])], finding);
}
