import type { DemandFit } from "../analysis/fitDemand";
import { CATALOGUE, describe, type InputName, type Inputs } from "../inputs/catalogue";
import { figure, percent } from "../model/figure";
import { addChecks, check, startSheet, type Origin, type Report } from "./frame";
import type { Series } from "./sheet";
import { figures, type Row, type Table } from "./table";
import { axisCode, COLOURS, STYLES } from "./theme";

/** FIT_DEMAND. The reader takes the curve and the prices seen from it, and passes over the rest. */
export function fitTable(fit: DemandFit): Table {
  return {
    mixed: true,
    columns: [{ heading: "Name" }, figures("Value")],
    rows: [
      ["sigma1", fit.sigma1],
      ["sigma2", fit.sigma2],
      ["smin", fit.smin],
      ["smax", fit.smax],
      ["Lowest price seen", fit.lowestPrice],
      ["Highest price seen", fit.highestPrice],
      ["R squared", fit.rSquared],
      ["Typical error", fit.typicalError],
      ["Observations", { value: fit.fitted.length, format: "whole" }],
      ["Note", fit.doubts.join(" ") || "The data pin down every fitted parameter."],
    ],
  };
}

/** The curve as inputs. With no green in the history, the user's own sigma2 is left to stand. */
export function fittedInputs({ sigma1, sigma2, smin, smax, lowestPrice, highestPrice, history }: DemandFit): Inputs {
  const green = history.greens.some((level) => level > 0) && { sigma2 };
  return { sigma1, smin, smax, ...green, "lowest price seen": lowestPrice, "highest price seen": highestPrice };
}

export function fitSheet(origin: Origin, fit: DemandFit): Report {
  const { history, fitted, doubts } = fit;
  const quality = `The curve explains ${percent(Math.max(0, fit.rSquared))} of the variation in sales, with a typical error of ${figure(fit.typicalError)} units a period.`;
  const finding = [quality, ...doubts].join(" ");
  const builder = startSheet(
    origin,
    {
      kind: "fit",
      name: "Greenlot demand fit",
      title: "Demand curve from past sales",
      columnWidths: [38, 18, 18, 18, 18],
    },
    finding,
  );
  const fitPlace = builder.chartSpace();
  builder.heading("The fitted curve");
  const table = fitTable(fit);
  const inWords = ([name, value]: Row): Row => [String(name) in CATALOGUE ? describe(name as InputName) : name, value];
  builder.table({ ...table, rows: table.rows.slice(0, -1).map(inWords) });
  builder.paragraph(
    `sigma1 and sigma2 are in units a year, from ${figure(history.periodsPerYear)} periods a year. The typical error is in units a period.`,
    STYLES.note,
  );
  const pricePlace = builder.chartSpace();
  addChecks(builder, [check("The data identify the curve", doubts.length === 0, "See the top of this sheet.")]);

  builder.heading("Copy of the sales, with the fit");
  const data = builder.table({
    columns: [
      figures("Period", "whole"),
      figures("Price"),
      figures("Green level"),
      figures("Actual sales"),
      figures("Fitted sales"),
    ],
    rows: fitted.map((units, i) => [i + 1, history.prices[i], history.greens[i], history.units[i], units]),
  });
  const series = (x: number, y: number, mark: Series["mark"]): Series => ({
    name: data.heading(y),
    x: data.cells(x),
    y: data.cells(y),
    colour: COLOURS[y - 3],
    mark,
  });
  const [yTitle, yFormat] = ["Sales (units a period)", axisCode(fitted)];
  builder.chart({
    type: "scatter",
    title: "Actual against fitted sales",
    xTitle: "Fitted sales (units a period)",
    yTitle,
    xFormat: yFormat,
    yFormat,
    place: fitPlace,
    series: [series(4, 3, "points"), series(4, 4, "line")],
  });
  builder.chart({
    type: "scatter",
    title: "Sales against price",
    xTitle: "Price (money per unit)",
    yTitle,
    xFormat: axisCode([fit.lowestPrice, fit.highestPrice]),
    yFormat,
    place: pricePlace,
    series: [series(1, 3, "points"), series(1, 4, "points")],
  });
  return { sheet: builder.build(), finding };
}
