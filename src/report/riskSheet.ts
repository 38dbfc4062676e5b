import { DRAWS, type Risk } from "../analysis/risk";
import { describe } from "../inputs/catalogue";
import { figure, percent } from "../model/figure";
import { LABELS } from "./answerColumns";
import { barChart } from "./charts";
import { answerChecks, check, finishSheet, startSheet, type Report, type Run } from "./frame";
import { figures, type Entry, type Table } from "./table";
import { STYLES } from "./theme";

const VALUING =
  "A draw that runs short sells only what the line can supply. The rest of its demand is lost, at no further penalty.";

/** OPTIMUM_RISK. */
export function riskTable(risk: Risk): Table {
  const chance = (value: number): Entry => ({ value, format: "percent" });
  const { plan } = risk;
  return {
    mixed: true,
    columns: [{ heading: "Item" }, figures("Value"), { heading: "Note", span: 3 }],
    rows: [
      ["Mean profit", risk.mean, "a year, with the best plan held fixed"],
      ["P5 profit", risk.p5, "1 draw in 20 earns less"],
      ["P50 profit", risk.p50, "half of the draws earn less"],
      ["P95 profit", risk.p95, "1 draw in 20 earns more"],
      ["Chance of a loss", chance(risk.chanceOfLoss), "share of draws"],
      [
        "Chance of running out of stock",
        chance(risk.chanceOfShortage),
        "such draws sell only what the line can supply",
      ],
      ["Gain from re-planning", risk.replanningGain, "mean a year, if each draw took its own best plan"],
      ["Profit as planned", plan.profit, "a year, at the inputs as given"],
      [LABELS.lot, plan.lot, "held fixed"],
      [LABELS.price, plan.price, "held fixed"],
      [LABELS.green, plan.green, "held fixed"],
      [LABELS.spend, plan.spend, "as planned"],
      ["Draws", { value: DRAWS, format: "whole" }, "seeded Latin hypercube"],
      ["Draws with no best plan", { value: risk.unplannable, format: "whole" }, "they add nothing to the gain"],
    ],
  };
}

export function riskSheet(run: Run, risk: Risk): Report {
  const { bins, drivers } = risk;
  const finding =
    `Held fixed, the best plan earns ${figure(risk.mean)} a year on average, and from ${figure(risk.p5)} to ${figure(risk.p95)} in 9 draws of 10. ` +
    `The chance of a loss is ${percent(risk.chanceOfLoss)}, and of running out of stock ${percent(risk.chanceOfShortage)}. ` +
    `Re-planning would add ${figure(risk.replanningGain)} a year.`;
  const builder = startSheet(
    run,
    { kind: "risk", name: "Greenlot risk", title: "Risk", columnWidths: [38, 18, 18, 18, 26] },
    finding,
  );
  const histogramPlace = builder.chartSpace();
  builder.heading("Profit over the draws");
  builder.table(riskTable(risk));
  builder.paragraph(VALUING, STYLES.note);

  builder.heading("Main drivers");
  const ranked = builder.table({
    mixed: true,
    columns: [
      { heading: "Input" },
      figures("Low", "exact"),
      figures("Likely", "exact"),
      figures("High", "exact"),
      figures("Correlation with profit"),
    ],
    rows: drivers.map(({ name, low, likely, high, correlation }) => [describe(name), low, likely, high, correlation]),
  });
  const place = builder.chartSpace(drivers.length + 10);
  builder.chart(
    barChart(ranked, {
      type: "bar",
      title: "What drives profit",
      xTitle: "Input",
      yTitle: "Correlation with profit (−1 to 1)",
      place,
      column: 4,
      heights: [],
      yFormat: "0.0",
    }),
  );

  builder.heading("Histogram");
  const counted = builder.table({
    columns: [
      { heading: "Band" },
      figures("Profit from"),
      figures("Profit up to"),
      figures("Share of draws", "percent"),
    ],
    rows: bins.map(({ from, to, share }) => [figure(from), from, to, share]),
  });
  builder.chart(
    barChart(counted, {
      type: "column",
      title: "Profit with the best plan held fixed",
      xTitle: "Profit, from the start of each band (money a year)",
      yTitle: "Share of draws (%)",
      place: histogramPlace,
      column: 3,
      heights: [],
      yFormat: "0%",
    }),
  );
  const replanned = check("Every draw has a best plan", risk.unplannable === 0, `${risk.unplannable} have none.`);
  return finishSheet(builder, run, [replanned, answerChecks([risk.plan])[1]], finding);
}
