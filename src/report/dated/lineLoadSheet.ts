import { lineKey } from "../../analysis/overruns";
import type { DatedPlan } from "../../dated/result";
import { isOver } from "../../dated/sharedUse";
import type { LimitUse } from "../../dated/together/result";
import { slotLabel } from "../../inputs/dated/calendarWords";
import { slotCount, type Horizon } from "../../inputs/dated/horizon";
import { capitalised, counted } from "../../model/figure";
import { sumOf } from "../../model/sum";
import { COLOURS, digitsText, figures, seriesOf, STYLES, type Column, type Sheet, type SheetBuilder } from "../kit";
import { addNotes, startSheet, type Run } from "../sheets/frame";
import { PERCENT } from "../summary/digits";
import { fallbackWarning } from "./againstAlone";
import { leftOutOf } from "./budgetGaps";
import { slotTimes, type SlotTime } from "./lineTime";
import { askedAlone, BINDING_NOTE, whenBinding } from "./whatBinds";

/** The busiest lines come first. Those past the first figure have no chart, and past the second only a row in the list. */
const [MOST_CHARTS, MOST_TABLES] = [50, 200];
const FIGURE_WIDTH = 10;
const [PLAN, ALONE, AVAILABLE] = [COLOURS[0], "#BFBFBF", COLOURS[1]];

const NOTES = [
  "A line's load is the share of the time that its setups, runs and rework take. The separate plans are those of the same products, each planned alone.",
  BINDING_NOTE,
];

/** In characters and rows. A year of weeks needs more room than one of months. */
const chartSize = (horizon: Horizon): [width: number, rows: number] => (slotCount(horizon) > 24 ? [110, 22] : [72, 15]);

const nameOf = ({ name }: LimitUse): string => name ?? "Unnamed line";
const peakOf = ({ used }: LimitUse): number => Math.max(...used);
const meanOf = ({ used }: LimitUse): number => sumOf(used) / used.length;

function findingOf(horizon: Horizon, lines: LimitUse[]): string {
  const top = lines.reduce((a, b) => (peakOf(b) / b.available > peakOf(a) / a.available ? b : a));
  const binding = lines.filter(({ binds }) => binds.length > 0).length;
  const name = top.name ?? (lines.length > 1 ? "which has no name" : "the line");
  const peak = `peaks at ${digitsText(peakOf(top), PERCENT)}, against ${digitsText(top.available, PERCENT)} available.`;
  if (lines.length === 1)
    return `The load on ${name} ${peak}${binding > 0 ? ` It binds ${whenBinding(horizon, top)}.${askedAlone(top)}` : ""}`;
  const binds = binding > 0 ? ` Time binds on ${counted(binding, "line")}.` : "";
  return `There are ${counted(lines.length, "line")}. The load on the fullest, ${name}, ${peak}${binds}`;
}

/** `span` is the number of columns that are left for when a line binds. */
function addList(builder: SheetBuilder, horizon: Horizon, lines: LimitUse[], span: number): void {
  const shares = ["Mean load", "Peak load", "Peak if separate", "Available"].map((heading) =>
    figures(heading, PERCENT),
  );
  builder.section("The lines, busiest first", {
    columns: [{ heading: "Line" }, figures("Products", "whole"), ...shares, { heading: "Binds", span }],
    rows: lines.map((line) => [
      ...[nameOf(line), line.products, meanOf(line), peakOf(line)],
      ...[line.usedAlone ? Math.max(...line.usedAlone) : null, line.available],
      line.binds.length > 0 ? capitalised(whenBinding(horizon, line)) : null,
    ]),
  });
}

/** A line's table, with the slots down, and its chart from `chartColumn`, if it has one. */
function addLine(builder: SheetBuilder, plan: DatedPlan, line: LimitUse, time?: SlotTime, chartColumn?: number): void {
  const { horizon, together } = plan;
  const { used, usedAlone, available, binds } = line;
  const loads = [
    { heading: together!.fellBack ? "Separate plans" : "The plan", shares: used, colour: PLAN },
    ...(usedAlone && !together!.fellBack ? [{ heading: "Separate plans", shares: usedAlone, colour: ALONE }] : []),
  ];
  const series = [...loads, { heading: "Available", shares: used.map(() => available), colour: AVAILABLE }];
  const inTime = time ? series.map(({ heading }) => `${time.unit}: ${heading.toLowerCase()}`) : [];
  const columns: Column[] = [
    { heading: horizon.slotsPerPeriod > 1 ? "Slot" : capitalised(horizon.period) },
    ...series.map(({ heading }) => figures(heading, PERCENT)),
    ...inTime.map((heading) => figures(heading, { decimals: time!.amount < 5 ? 2 : 1 })),
    { heading: "Note" },
  ];
  const rows = used.map((load, slot) => [
    slotLabel(horizon, slot),
    ...series.map(({ shares }) => shares[slot]),
    ...(time ? series.map(({ shares }) => shares[slot] * time.amount) : []),
    isOver(load, available) ? "Over" : binds.includes(slot) ? "Binds" : null,
  ]);
  const heading = builder.heading(`${nameOf(line)}, with ${counted(line.products, "product")}`);
  const placed = builder.table({ columns, rows });
  loads.forEach(({ shares }, i) =>
    builder.lookWhere(
      placed.cells(i + 1),
      shares.map((load) => isOver(load, available)),
      STYLES.warning,
    ),
  );
  if (chartColumn === undefined) return;
  builder.chart({
    type: "column",
    title: `Load on ${line.name ?? "the line"}`,
    ...{ xTitle: "", yTitle: "", xFormat: "General", yFormat: "0%", yBounds: { min: 0 } },
    place: builder.chartBeside(heading, chartColumn, chartSize(horizon)[1]),
    series: series.map(({ colour }, i) => seriesOf(placed, 0, i + 1, colour, i < loads.length ? undefined : "dashed")),
  });
}

/** Each line's load against the time that it has. Undefined where the products were planned alone, or none is made. */
export function lineLoadSheet(run: Run, plan: DatedPlan): Sheet | undefined {
  const { horizon, together } = plan;
  const lines = together?.limits.filter(({ kind }) => kind === "line") ?? [];
  if (lines.length === 0) return undefined;
  lines.sort((a, b) => b.binds.length - a.binds.length || meanOf(b) / b.available - meanOf(a) / a.available);
  const times = slotTimes(run.reading, plan);
  const longest = lines.length > 1 ? lines.reduce((most, line) => Math.max(most, nameOf(line).length), 0) : 0;
  const shares = !together!.fellBack && lines.some(({ usedAlone }) => usedAlone) ? 3 : 2;
  // The shares may be repeated as times, and the note has a column too. The list of lines needs six.
  const figureColumns = Math.max(shares * ([...times.values()].some(Boolean) ? 2 : 1) + 1, lines.length > 1 ? 6 : 0);
  const columnWidths = [
    Math.min(40, Math.max(14, longest + 2)),
    ...Array<number>(figureColumns).fill(FIGURE_WIDTH),
    2,
    chartSize(horizon)[0],
  ];
  const finding = [...fallbackWarning(plan), findingOf(horizon, lines)].join(" ");
  const builder = startSheet(run, { kind: "line load", columnWidths, warnings: leftOutOf(plan) }, finding);
  if (lines.length > 1) addList(builder, horizon, lines, columnWidths.length - 6);
  lines.slice(0, MOST_TABLES).forEach((line, i) => {
    addLine(
      builder,
      plan,
      line,
      times.get(lineKey(line.name ?? "")),
      i < MOST_CHARTS ? columnWidths.length - 1 : undefined,
    );
  });
  const leftOff = `The ${MOST_CHARTS} busiest lines have a chart${lines.length > MOST_TABLES ? `, and the ${MOST_TABLES} busiest a table` : ""}.`;
  addNotes(builder, "How to read it", [...NOTES, ...(lines.length > MOST_CHARTS ? [leftOff] : [])], STYLES.note);
  return builder.build();
}
