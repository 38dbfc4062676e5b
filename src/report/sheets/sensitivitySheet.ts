import type { Planned } from "../../analysis/answer";
import { DRIVER_STEP, driversIn, mainDrivers, type Driver } from "../../analysis/drivers";
import { effectOf, swingOf, type Sensitivity, type Shifted } from "../../analysis/sensitivity";
import { describe, type NumberName } from "../../inputs/catalogue/catalogue";
import { figure, listed, percent } from "../../model/figure";
import { axisCode, COLOURS, figures, seriesOf, STYLES, type Table } from "../kit";
import { objectiveFor } from "../tables/answerColumns";
import { NOT_GIVEN } from "../tables/planResults";
import { answerChecks, finishSheet, startSheet, type Report, type Run } from "./frame";
import { FULL_LAYOUT, keepsFullLayout, layoutFor } from "./planLayout";

const signed = (step: number): string => `${step > 0 ? "+" : ""}${percent(step)}`;
const answersOf = ({ points }: Sensitivity): Shifted["answer"][] => points.flat().map(({ answer }) => answer);

/** OPTIMUM_SENSITIVITY: a row for each input and step. */
export function sensitivityTable(
  { base, points }: Sensitivity,
  label = (name: NumberName): string => name,
  layout = FULL_LAYOUT,
): Table {
  const effect = figures(`Change in ${objectiveFor(base).word}`, "change");
  return {
    columns: [{ heading: "Input" }, figures("Change", "change"), figures("Value"), effect, ...layout.columns],
    rows: points
      .flat()
      .map(({ name, step, value, answer, change }) => [
        label(name),
        step,
        { value: value ?? NOT_GIVEN, format: "amount" },
        change ?? null,
        ...layout.cells(answer),
      ]),
  };
}

/** Names the strongest of all the inputs, whichever the sheet goes on to list. */
function headline(base: Planned, step: number, drivers: Driver[]): string {
  const { word } = objectiveFor(base);
  const how = base.status === "stationary" ? " by the paper's method" : "";
  const method = `The plan's ${word} is ${figure(base[word])}, and every point is solved afresh${how}.`;
  if (drivers.length === 0) return `No input moves ${word}. ${method}`;
  const [first, ...next] = drivers;
  const others = listed(next.map(({ name, swing }) => `${describe(name)} with ${figure(swing)}`));
  const lead = `Of all the inputs, ${describe(first.name)} moves ${word} most: by ${figure(first.swing)} a year between ${signed(-step)} and ${signed(step)}`;
  return `${lead}${others && `, ahead of ${others}`}. ${method}`;
}

/** The paper's Table 2 and Figure 6. */
export function sensitivitySheet(run: Run, all: Sensitivity): Report {
  const product = run.reading.product(0);
  const given = all.points.filter((row) => row.some(({ value }) => value));
  const result = keepsFullLayout(product) || given.length === 0 ? all : { ...all, points: given };
  const { base, points } = result;
  const { word } = objectiveFor(base);
  const steps = points[0].map(({ step }) => step);
  const drivers = mainDrivers(product, 3);
  const isPartial = drivers.some(({ name }) => points.every((row) => row[0].name !== name));
  const scope = isPartial ? " This sheet lists only some inputs. The tornado ranks them all." : "";
  const finding = headline(base, DRIVER_STEP, drivers) + scope;
  const layout = layoutFor(run, answersOf(result));
  const columnWidths = [38, 13, 13, 16, ...layout.widths];
  const builder = startSheet(run, { kind: "sensitivity", title: "Sensitivity", columnWidths }, finding);
  const place = builder.chartSpace();

  const summary = builder.section(`Change in ${word} when one input changes`, {
    columns: [{ heading: "Input" }, ...steps.map((step) => figures(signed(step), "change"))],
    rows: points.map((row) => [describe(row[0].name), ...row.map(({ change }) => change ?? "no plan")]),
  });
  const detail = builder.section("Each point", sensitivityTable(result, describe, layout));
  builder.chart({
    type: "scatter",
    title: `Change in ${word} against change in each input`,
    xTitle: "Change in the input (%)",
    yTitle: `Change in ${word} a year (%)`,
    xFormat: "0%",
    yFormat: points.flat().some(({ change = 0 }) => Math.abs(change) > 0.05) ? "0%" : "0.00%",
    place,
    series: points.map((_, i) => ({
      name: summary.cells(0, i, 1),
      x: detail.cells(1, i * steps.length, steps.length),
      y: detail.cells(3, i * steps.length, steps.length),
      colour: COLOURS[i % COLOURS.length],
      mark: i < COLOURS.length ? "line and points" : "dashed",
    })),
  });
  return finishSheet(builder, run, answerChecks(answersOf(result)), finding);
}

export function tornadoSheet(run: Run, result: Sensitivity): Report {
  const { base, points } = result;
  const { word, amount } = objectiveFor(base);
  const [down, up] = points[0].map(({ step }) => signed(step));
  const finding = headline(base, points[0][1].step, driversIn(result, 3));
  const columnWidths = [38, 14, 14, 16, 16, 16, 60];
  const builder = startSheet(run, { kind: "tornado", title: "Which inputs matter most", columnWidths }, finding);
  const place = builder.chartSpace(Math.max(16, points.length + 8));

  const effects = points.map((row) =>
    row.map((point) => effectOf(base, point)).map((effect) => effect && amount(effect)),
  );
  const faults = (row: Shifted[]): string =>
    row.flatMap(({ step, answer }) => ("message" in answer ? [`At ${signed(step)}: ${answer.message}`] : [])).join(" ");
  const table = builder.section(`Change in ${word} a year`, {
    mixed: true,
    columns: [
      { heading: "Input" },
      figures("Low value"),
      figures("High value"),
      figures(`Input ${down}`),
      figures(`Input ${up}`),
      figures("Swing"),
      { heading: "Note", wrap: true },
    ],
    rows: points.map((row, i) => [
      describe(row[0].name),
      ...row.map(({ value }) => value ?? null),
      ...effects[i].map((effect) => effect ?? null),
      { value: swingOf(base, row), style: STYLES.strong },
      faults(row) || null,
    ]),
  });
  builder.chart({
    type: "bar",
    title: `Change in ${word} when each input moves ${down} and ${up}`,
    xTitle: "Input",
    yTitle: `Change in ${word} (money a year)`,
    xFormat: "General",
    yFormat: axisCode([0, ...effects.flat()]),
    place,
    series: [3, 4].map((column, i) => seriesOf(table, 0, column, COLOURS[i])),
  });
  return finishSheet(builder, run, answerChecks(answersOf(result)), finding);
}
