import { isPlanned, profitOf } from "../../analysis/answer";
import type { Sourced, Sourcing } from "../../analysis/sourcing";
import { figure, percent } from "../../model/figure";
import { axisCode, COLOURS, figures, seriesOf, STYLES, type Row, type Series, type Table } from "../kit";
import { overrunNote } from "../warnings/overruns";
import { answerChecks, finishSheet, startSheet, type Report, type Run } from "./frame";
import { FULL_LAYOUT, layoutFor, type PlanLayout } from "./planLayout";
import { objectiveOf } from "./whatIfSheets";

const optionRow = (layout: PlanLayout, label: string, { share, answer }: Sourced, note = overrunNote(answer)): Row => [
  label,
  share,
  ...layout.cells(answer, note),
];

function optionsTable(layout: PlanLayout, rows: Row[]): Table {
  return { columns: [{ heading: "Option" }, figures("Outsourced share", "percent"), ...layout.columns], rows };
}

function thresholdInWords({ threshold }: Sourcing): string {
  if (threshold === "always") return "Outsourcing pays at any supplier price.";
  if (threshold === "never") return "Outsourcing does not pay even if the supplier's units are free.";
  const { premium, unitPrice } = threshold;
  const against =
    premium === undefined
      ? ""
      : `, which is ${percent(Math.abs(premium))} ${premium < 0 ? "below" : "above"} your own unit cost`;
  return `Outsourcing pays below a supplier price of ${figure(unitPrice)}${against}.`;
}

function overflowInWords({ demand, capacity }: NonNullable<Sourcing["overflow"]>): string {
  return `The line can supply ${figure(capacity)} a year of the ${figure(demand)} sold. Buying part of each lot adds nothing to that, as the paper's delivery comes only after rework. With sourcing set to choose, Plan by date (or --dated --joint) can buy just the overflow of ${figure(demand - capacity)}.`;
}

/** What to know before acting on the best choice. */
function cautionsOf({ best, overflow, carbonWarning }: Sourcing): string[] {
  const all = [overflow && overflowInWords(overflow), carbonWarning, overrunNote(best.answer)];
  return all.filter((text): text is string => Boolean(text));
}

/** OPTIMUM_SOURCING. A spill has only the note of the best choice for its cautions. */
export function sourcingTable(result: Sourcing, layout = FULL_LAYOUT, cautions = cautionsOf(result)): Table {
  const { best, makeAll, buyAll, threshold } = result;
  const [premium, unitPrice] =
    typeof threshold === "string" ? [threshold, threshold] : [threshold.premium, threshold.unitPrice];
  return optionsTable(layout, [
    optionRow(layout, "Best", best, cautions.join(" ") || null),
    optionRow(layout, "Make all", makeAll),
    optionRow(layout, "Buy all", buyAll),
    ["Outsourcing pays below premium (alpha2)", premium ?? "not defined"],
    ["Outsourcing pays below unit price", { value: unitPrice, format: "amount" }],
  ]);
}

export function sourcingSheet(run: Run, result: Sourcing): Report {
  const { best, makeAll, buyAll, curve } = result;
  const objective = objectiveOf(run);
  const choice =
    best.share === 0 ? "Make it all" : best.share === 1 ? "Buy it all" : `Buy ${percent(best.share)} of each lot`;
  const [profit, madeProfit] = [profitOf(best.answer), profitOf(makeAll.answer)];
  const gain =
    best.share > 0 && profit !== undefined && madeProfit !== undefined
      ? `, which gains ${figure(profit - madeProfit)} a year on making it all`
      : "";
  const hopeless = best.answer.status === "limits conflict" || best.answer.status === "sell nothing";
  const verdict = hopeless ? "No outsourced share gives a plan." : `${choice}${gain}.`;
  const headline = `${verdict}${isPlanned(best.answer) ? "" : ` ${best.answer.message}`} ${thresholdInWords(result)}`;
  const cautions = cautionsOf(result);
  const answers = [makeAll, buyAll, ...curve].map(({ answer }) => answer);
  const layout = layoutFor(run, answers);
  const columnWidths = [40, 14, ...layout.widths];
  const builder = startSheet(
    run,
    { kind: "sourcing", name: "Greenlot make or buy", title: "Make or buy", columnWidths },
    headline,
  );
  for (const caution of cautions) builder.paragraph(caution, STYLES.warning);
  const place = builder.chartSpace();
  const options = builder.section("The best plan for each choice", sourcingTable(result, layout, []));
  const mixName = builder.heading("Mixes, which pay for both a setup and an order");
  const nameOf = (i: number): string =>
    i === 0 ? "Almost none bought" : i === curve.length - 1 ? "Almost all bought" : "Mix";
  const mixRows = curve.map((mix, i) => optionRow(layout, nameOf(i), mix));
  const mixes = builder.table(optionsTable(layout, mixRows));

  const height = layout.placeOf(objective.word) + 2;
  const point = (row: number, colour: string): Series => ({
    name: options.cells(0, row, 1),
    x: options.cells(1, row, 1),
    y: options.cells(height, row, 1),
    colour,
    mark: "points",
  });
  const isMix = best.share > 0 && best.share < 1;
  builder.chart({
    type: "scatter",
    title: `${objective.label} against the outsourced share`,
    xTitle: "Outsourced share (% of each lot)",
    yTitle: `${objective.label}, in money`,
    xFormat: "0%",
    yFormat: axisCode(answers.map(objective.of)),
    place,
    series: [
      { ...seriesOf(mixes, 1, height, COLOURS[0], "line"), name: mixName },
      point(1, COLOURS[1]),
      point(2, COLOURS[2]),
      ...(isMix ? [point(0, COLOURS[6])] : []),
    ],
  });
  return finishSheet(builder, run, answerChecks(answers), [headline, ...cautions].join(" "));
}
