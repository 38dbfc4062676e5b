import { isPlanned } from "../../analysis/answer";
import type { Axis, SweepPoint } from "../../analysis/sweep";
import { describe } from "../../inputs/catalogue/catalogue";
import { InputError } from "../../inputs/faults/inputError";
import { show } from "../../inputs/faults/wording";
import { figure } from "../../model/figure";
import { axisCode, COLOURS, figures, seriesOf, STYLES, type Entry, type Row, type Style, type Value } from "../kit";
import { answerCell, LABELS } from "../tables/answerColumns";
import { answerChecks, finishSheet, startSheet, type Report, type Run } from "./frame";
import { axisTitle } from "./whatIfSheets";

/** The figures that a grid can show, under the names that OPTIMUM_GRID takes. */
export const GRID_FIGURES = {
  TEP: { field: "profit", unit: "money" },
  Q: { field: "lot", unit: "units" },
  p: { field: "price", unit: "money per unit" },
  gc: { field: "green", unit: "levels" },
  cost: { field: "cost", unit: "money" },
} as const;
export type GridFigure = keyof typeof GRID_FIGURES;
export type GridOutput = GridFigure | "status";

export function gridOutputNamed(text: unknown): GridOutput {
  const wanted = String(text).trim().toLowerCase();
  if (wanted === "status") return wanted;
  const found = Object.entries(GRID_FIGURES).find(
    ([name, { field }]) => wanted === name.toLowerCase() || wanted === field,
  );
  if (!found) throw new InputError(`output is ${text ? show(text) : "blank"}. Write Q, p, gc, TEP, cost or status.`);
  return found[0] as GridFigure;
}

export interface WhatIfGrid {
  down: Axis;
  across: Axis;
  points: SweepPoint[][];
}

function valueAt({ answer, jumps }: SweepPoint, output: GridOutput): Value {
  if (output === "status") return jumps ? `${answer.status}, jumps` : answer.status;
  return answerCell(answer, GRID_FIGURES[output].field) ?? answer.status;
}

const countJumps = ({ points }: WhatIfGrid): number => points.flat().filter(({ jumps }) => jumps).length;

/**
 * OPTIMUM_GRID. Its first row holds the values across, so that they stay numbers, and its heading row is not shown.
 * `style` marks the points where the plan jumps.
 */
export function gridRows(grid: WhatIfGrid, output: GridOutput, style?: Style): Row[] {
  const { down, across, points } = grid;
  const jumps = countJumps(grid) > 0 && output !== "status" ? '. The plan jumps: see output "status"' : "";
  const marked = (point: SweepPoint): Value | Entry =>
    point.jumps ? { value: valueAt(point, output), style } : valueAt(point, output);
  return [
    [`${output}: ${down.name} down, ${across.name} across${jumps}`, ...across.values],
    ...points.map((row, i) => [down.values[i], ...row.map(marked)]),
  ];
}

const MOST_LINES = 6;

export function gridSheet(run: Run, grid: WhatIfGrid, output: GridFigure): Report {
  const { down, across, points } = grid;
  const { field, unit } = GRID_FIGURES[output];
  const jumps = countJumps(grid);
  const finding =
    `${LABELS[field]} for ${describe(down.name)} down and ${describe(across.name)} across, each point solved afresh. ` +
    (jumps > 0
      ? `In the ${figure(jumps)} orange cells the plan has jumped: it is quite unlike the one to its left or above.`
      : "The plan never jumps.");
  const columnWidths = [38, ...Array<number>(Math.max(across.values.length, MOST_LINES)).fill(19)];
  const builder = startSheet(run, { kind: "grid", title: "What if two inputs change", columnWidths }, finding);
  const place = builder.chartSpace();
  const headings = across.values.map((value) => figures(`${across.name} = ${figure(value)}`));
  const first = figures(describe(down.name));

  const whole = builder.section(LABELS[field], {
    columns: [first, ...headings],
    rows: gridRows(grid, output, STYLES.chosen).slice(1),
  });
  const answers = points.flat().map(({ answer }) => answer);
  const faults = new Map(
    answers.flatMap((answer) => (isPlanned(answer) ? [] : [[answer.status, answer.message] as const])),
  );
  for (const [status, message] of faults) builder.paragraph(`${status}, for example: ${message}`, STYLES.note);

  // A chart reads words as 0, so where there are any it gets its own columns, with gaps.
  const lines = Math.min(MOST_LINES, across.values.length);
  const drawn = Array.from({ length: lines }, (_, i) =>
    Math.round((i * (across.values.length - 1)) / Math.max(1, lines - 1)),
  );
  const heights = points.map((row) =>
    drawn.map((j) => valueAt(row[j], output)).map((value) => (typeof value === "number" ? value : undefined)),
  );
  const hasWords = heights.flat().includes(undefined);
  if (hasWords) builder.heading("The columns in the chart");
  const data = hasWords
    ? builder.table({
        columns: [first, ...drawn.map((j) => headings[j])],
        rows: heights.map((row, i) => [down.values[i], ...row.map((value) => value ?? null)]),
      })
    : whole;
  const columns = drawn.map((j, i) => 1 + (hasWords ? i : j));
  builder.chart({
    type: "scatter",
    title: `${LABELS[field]} against ${describe(down.name)}`,
    xTitle: axisTitle(down.name),
    yTitle: `${LABELS[field]}, in ${unit}`,
    xFormat: axisCode(down.values),
    yFormat: axisCode(heights.flat()),
    place,
    series: columns.map((column, i) => seriesOf(data, 0, column, COLOURS[i], "line")),
  });
  return finishSheet(builder, run, answerChecks(answers), finding);
}
