import { yearOf, type Together } from "../../joint/planReading";
import type { JointLine } from "../../joint/result";
import { axisCode, COLOURS, figures, seriesOf, type Area, type Placed, type SeriesChart, type Table } from "../kit";

// A Gantt chart is a stacked bar for each product: a wait that is not drawn, a setup, a run, the next wait, and so on.
//
//     Lid      ░█████             ░█████
//     Housing        ░░██████████
//              0                                    days

/** With more of either, the bars would be too thin to see. */
const MOST_PERIODS = 8;
const MOST_PRODUCTS = 50;
const PARTS = [
  { heading: "Wait", colour: COLOURS[7], hidden: true },
  { heading: "Setup", colour: COLOURS[1] },
  { heading: "Production and rework", colour: COLOURS[0] },
];

export interface Gantt {
  line: JointLine;
  /** A product's name, then the length in days of each part of each of its runs. */
  bars: Table;
  /** The days that the chart covers. */
  days: number;
  /** Whether every run of the turn is drawn. */
  isWhole: boolean;
  hasSetups: boolean;
}

export function ganttOf(together: Together, line: JointLine): Gantt {
  const { products } = together.joint;
  const { days } = yearOf(together);
  const bars = new Map<number, { lengths: number[]; end: number }>();
  let drawn = 0;
  for (const { product, period, start, end } of line.runs) {
    if (period >= MOST_PERIODS || (!bars.has(product) && bars.size === MOST_PRODUCTS)) continue;
    const bar = bars.get(product) ?? { lengths: [], end: 0 };
    const { setupTime } = products[product];
    bar.lengths.push((start - bar.end) * days, setupTime * days, (end - start - setupTime) * days);
    bars.set(product, { ...bar, end });
    drawn++;
  }
  const width = Math.max(...[...bars.values()].map(({ lengths }) => lengths.length));
  const parts = Array.from({ length: width }, (_, i) => figures(PARTS[i % PARTS.length].heading, { decimals: 2 }));
  return {
    line,
    bars: {
      columns: [{ heading: line.name }, ...parts],
      rows: [...bars].map(([product, { lengths }]) => [products[product].name, ...lengths]),
    },
    days: Math.min(line.turn, MOST_PERIODS * line.basePeriod) * days,
    isWhole: drawn === line.runs.length,
    hasSetups: [...bars.keys()].some((product) => products[product].setupTime > 0),
  };
}

export function ganttChart(gantt: Gantt, data: Placed, place: Area, unit: string): SeriesChart {
  const { line, bars, days, hasSetups } = gantt;
  const series = bars.columns.slice(1).map((_, i) => {
    const { colour, hidden } = PARTS[i % PARTS.length];
    return { ...seriesOf(data, 0, i + 1, colour), hidden };
  });
  return {
    type: "bar",
    stacked: true,
    title: hasSetups ? `${line.name}: setups in orange, production and rework in blue` : line.name,
    legend: false,
    xTitle: "",
    yTitle: unit,
    xFormat: "General",
    yFormat: axisCode([0, days]),
    yBounds: { min: 0, max: days < 10 ? days : Math.ceil(days) },
    place,
    series,
  };
}
