import { DRAWS, type Risk } from "../../analysis/risk";
import { describe } from "../../inputs/catalogue/catalogue";
import { figure, percent } from "../../model/figure";
import { barChart } from "../kit/charts";
import { figures, type Entry, type Row, type Table } from "../kit/table";
import { STYLES } from "../kit/theme";
import { LABELS, objectiveFor } from "../tables/answerColumns";
import { answerChecks, check, finishSheet, startSheet, type Report, type Run } from "./frame";
import { FULL_LAYOUT, layoutFor } from "./planLayout";

/** How the draws that the plan was not made for are valued. */
function valuing({ isMade }: Risk, hasCurve: boolean): string[] {
  return [
    isMade &&
      "A draw that runs short sells only what the line can supply. The rest of its demand is lost, at no further penalty.",
    hasCurve &&
      "Where the price is above a draw's smax, nobody buys. That draw still pays to hold half a lot, and any yearly green spend.",
    hasCurve && "Where the price is at or below a draw's smin, it sells up to the line's capacity or the demand cap.",
    "A draw that passes a limit, such as shelf life or space, is valued as if it could. Re-planning keeps to the limits, so it may seem to gain less than it does.",
  ].filter((sentence) => sentence !== false);
}

/** OPTIMUM_RISK. With no price it is about cost, and has none of the rows that need one. */
export function riskTable(risk: Risk, layout = FULL_LAYOUT): Table {
  const chance = (value: number): Entry => ({ value, format: "percent" });
  const { plan } = risk;
  const { word } = objectiveFor(plan);
  const [verb, verbs] = plan.priced ? ["earn", "earns"] : ["cost", "costs"];
  const rows: (Row | false)[] = [
    [`Mean ${word}`, risk.mean, "a year, with the best plan held fixed"],
    [`P5 ${word}`, risk.p5, `1 draw in 20 ${verbs} less`],
    [`P50 ${word}`, risk.p50, `half of the draws ${verb} less`],
    [`P95 ${word}`, risk.p95, `1 draw in 20 ${verbs} more`],
    plan.priced && ["Chance of a loss", chance(risk.chanceOfLoss), "share of draws"],
    (plan.priced || risk.isMade) && [
      "Chance of running out of stock",
      chance(risk.chanceOfShortage),
      "such draws sell only what the line can supply",
    ],
    ["Gain from re-planning", risk.replanningGain, "mean a year, if each draw took its own best plan"],
    [plan.priced ? "Profit as planned" : "Cost as planned", plan[word], "a year, at the inputs as given"],
    [LABELS.lot, plan.lot, "held fixed"],
    plan.priced && [LABELS.price, plan.price, "held fixed"],
    plan.priced && layout.placeOf("green") >= 0 && [LABELS.green, plan.green, "held fixed"],
    plan.priced && layout.placeOf("spend") >= 0 && [LABELS.spend, plan.spend, "as planned"],
    ["Draws", { value: DRAWS, format: "whole" }, "seeded Latin hypercube"],
    ["Draws with no best plan", { value: risk.unplannable, format: "whole" }, "they add nothing to the gain"],
    plan.priced && [
      "Chance that nobody buys",
      chance(risk.chanceOfNoSales),
      "such draws sell nothing, and still pay to hold stock",
    ],
    ["Chance of passing a limit", chance(risk.chanceOfBreakingALimit), "such draws are valued as if they could"],
  ];
  return {
    mixed: true,
    columns: [{ heading: "Item" }, figures("Value"), { heading: "Note", span: 3 }],
    rows: rows.filter((row) => row !== false),
  };
}

function findingOf(risk: Risk): string {
  const chances = (
    [
      ["a loss", risk.plan.priced ? risk.chanceOfLoss : 0],
      ["running out of stock", risk.chanceOfShortage],
      ["selling nothing", risk.chanceOfNoSales],
      ["passing a limit", risk.chanceOfBreakingALimit],
    ] as const
  ).flatMap(([what, chance]) => (chance > 0 ? [`The chance of ${what} is ${percent(chance)}.`] : []));
  const gain = Math.abs(risk.replanningGain) < 0.005 ? 0 : risk.replanningGain;
  return [
    `Held fixed, the best plan ${risk.plan.priced ? "earns" : "costs"} ${figure(risk.mean)} a year on average, and from ${figure(risk.p5)} to ${figure(risk.p95)} in 9 draws of 10.`,
    ...(risk.plan.priced && risk.chanceOfLoss === 0 ? ["No draw makes a loss."] : []),
    ...chances,
    `Re-planning would gain ${figure(gain)} a year.`,
  ].join(" ");
}

export function riskSheet(run: Run, risk: Risk): Report {
  const { bins, drivers, plan } = risk;
  const { word } = objectiveFor(plan);
  const title = plan.priced ? "Profit" : "Cost";
  const finding = findingOf(risk);
  const { problem } = run.reading.product(0);
  const builder = startSheet(
    run,
    { kind: "risk", name: "Greenlot risk", title: "Risk", columnWidths: [38, 18, 18, 18, 26] },
    finding,
  );
  const histogramPlace = builder.chartSpace();
  builder.heading(`${title} over the draws`);
  builder.table(riskTable(risk, layoutFor(run, [plan])));
  builder.paragraph(valuing(risk, problem.plant.fixedDemand === undefined).join(" "), STYLES.note);

  builder.heading("Main drivers");
  const ranked = builder.table({
    mixed: true,
    columns: [
      { heading: "Input" },
      figures("Low", "exact"),
      figures("Likely", "exact"),
      figures("High", "exact"),
      figures(`Correlation with ${word}`, { decimals: 2 }),
    ],
    rows: drivers.map(({ name, low, likely, high, correlation }) => [describe(name), low, likely, high, correlation]),
  });
  const place = builder.chartSpace(drivers.length + 10);
  builder.chart(
    barChart(ranked, {
      type: "bar",
      title: `What drives ${word}`,
      xTitle: "Input",
      yTitle: `Correlation with ${word} (−1 to 1)`,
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
      figures(`${title} from`),
      figures(`${title} up to`),
      figures("Share of draws", "percent"),
    ],
    rows: bins.map(({ from, to, share }) => [figure(from), from, to, share]),
  });
  builder.chart(
    barChart(counted, {
      type: "column",
      title: `${title} with the best plan held fixed`,
      xTitle: `${title}, from the start of each band (money a year)`,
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
