import type { Planned } from "../analysis/answer";
import { MAP_SIZE, profitMap, stockCurve, type ProfitMap, type StockPoint } from "../analysis/pictures";
import type { Product } from "../inputs/reading";
import { brokenBy } from "../model/constraints";
import { figure } from "../model/figure";
import type { Problem } from "../model/problem";
import { LABELS, objectiveFor } from "./answerColumns";
import { answerChecks, check, finishSheet, startSheet, type Report, type Run } from "./frame";
import type { Style } from "./sheet";
import type { SheetBuilder } from "./sheetBuilder";
import { figures, type Row } from "./table";
import { axisCode, COLOURS, SHADES, STYLES } from "./theme";
import { faultsOf } from "./verdicts";

function planChecks(problem: Problem, plan: Planned): Row[] {
  const broken = brokenBy(problem, plan);
  return [check("The plan can be run", broken.length === 0, faultsOf(broken)), answerChecks([plan])[1]];
}

/** The stock curves of a plan, and of the same plan with nothing bought in, where the inputs describe such a plant. */
export function stockCurves({ inputs, problem }: Product, plan: Planned): { name: string; points: StockPoint[] }[] {
  const { plant } = problem;
  const own = { name: "This plan", points: stockCurve(plant, plan) };
  const canMake = inputs.P !== undefined && (plant.defectRate === 0 || inputs.R1 !== undefined);
  if (plant.outsourcedShare === 0 || !canMake) return [own];
  return [own, { name: "Without outsourcing", points: stockCurve({ ...plant, outsourcedShare: 0 }, plan) }];
}

/** The paper's Figures 1 and 2. */
export function stockSheet(run: Run, plan: Planned): Report {
  const curves = stockCurves(run.reading.product(0), plan);
  const peaks = curves.map(({ points }) => figure(Math.max(...points.map(({ good }) => good))));
  const finding = `Good stock peaks at ${peaks[0]} units${peaks[1] ? `, against ${peaks[1]} for the same plan without outsourcing` : ""}.`;
  const builder = startSheet(
    run,
    { kind: "stock", name: "Greenlot stock", title: "Stock over one cycle", columnWidths: [38, 18, 18, 18, 22] },
    finding,
  );
  const places = [builder.chartSpace(17), builder.chartSpace(17)];
  const placed = curves.map(({ name, points }) => ({
    name: builder.heading(name),
    table: builder.table({
      columns: [{ heading: "Moment" }, figures("Years"), figures("Good units"), figures("Defective units")],
      rows: points.map(({ moment, time, good, defective }) => [moment, time, good, defective]),
    }),
  }));
  const all = curves.flatMap(({ points }) => points);
  (["good", "defective"] as const).forEach((kind, i) =>
    builder.chart({
      type: "scatter",
      title: `${kind === "good" ? "Good" : "Defective"} stock over one cycle`,
      xTitle: "Time (years)",
      yTitle: "Stock (units)",
      xFormat: axisCode(all.map(({ time }) => time)),
      yFormat: axisCode(all.map((point) => point[kind])),
      place: places[i],
      series: placed.map(({ name, table }, j) => ({
        name,
        x: table.cells(1),
        y: table.cells(2 + i),
        colour: COLOURS[j],
        mark: j === 0 ? "line" : "dashed",
      })),
    }),
  );
  return finishSheet(builder, run, planChecks(run.reading.product(0).problem, plan), finding);
}

/** A style for each point: darker for more profit, grey where the plan cannot be run, and orange for the chosen one. */
export function mapStyles({ points }: ProfitMap): Style[][] {
  const profits = points
    .flat()
    .flatMap(({ profit, canRun }) => (canRun ? [profit] : []))
    .sort((a, b) => a - b);
  return points.map((row) =>
    row.map(({ profit, canRun, chosen }) => {
      if (chosen) return STYLES.chosen;
      return canRun
        ? { fill: SHADES[Math.floor((SHADES.length * profits.indexOf(profit)) / profits.length)] }
        : STYLES.cannotRun;
    }),
  );
}

function addMap(builder: SheetBuilder, map: ProfitMap, plan: Planned): void {
  const { label } = objectiveFor(plan);
  const [across, unit, held] =
    map.across === "price"
      ? ["price", "money per unit", `lot at ${figure(plan.lot)}`]
      : ["lot size", "units", plan.priced ? `price at ${figure(plan.price)}` : "demand as given"];
  const title = `${label} over ${across} and green level, with the ${held}`;
  const heights = map.points.map((row) => row.map(({ profit }) => (plan.priced ? profit : -profit)));
  const yFormat = axisCode(heights.flat());
  const styles = mapStyles(map);

  builder.heading(title);
  builder.paragraph(`${LABELS[map.across]} runs across, and ${LABELS.green} down.`, STYLES.note);
  const table = builder.table({
    columns: [
      figures(""),
      ...map.columns.map((value) => figures(figure(value), yFormat === "#,##0" ? "whole" : "amount")),
    ],
    rows: heights.map((row, i) => [
      { value: figure(map.greens[i]), style: STYLES.strong },
      ...row.map((value, j) => ({ value, style: styles[i][j] })),
    ]),
  });
  builder.chart({
    type: "surface",
    title,
    xTitle: `${LABELS[map.across]}, in ${unit}`,
    depthTitle: LABELS.green,
    yTitle: `${label}, in money`,
    xFormat: "General",
    yFormat,
    place: builder.chartSpace(24),
    grid: { ...table.heading(0), rows: MAP_SIZE + 1, columns: MAP_SIZE + 1 },
  });
}

/** The paper's Figures 3 and 4. */
export function mapSheet(run: Run, plan: Planned): Report {
  const { problem } = run.reading.product(0);
  const finding =
    "Orange marks the chosen plan, and a darker blue is better. Grey plans cannot be run, though the surfaces draw them too.";
  const columnWidths = [38, ...Array.from({ length: MAP_SIZE }, () => 12)];
  const builder = startSheet(
    run,
    { kind: "maps", name: "Greenlot profit maps", title: "Profit around the plan", columnWidths },
    finding,
  );
  if (problem.plant.fixedDemand === undefined) addMap(builder, profitMap(problem, plan, "price"), plan);
  addMap(builder, profitMap(problem, plan, "lot"), plan);
  return finishSheet(builder, run, planChecks(problem, plan), finding);
}
