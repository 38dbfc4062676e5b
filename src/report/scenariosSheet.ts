import { isPlanned } from "../analysis/answer";
import type { Work } from "../analysis/work";
import { describe } from "../inputs/catalogue";
import { figure } from "../model/figure";
import { objectiveFor } from "./answerColumns";
import { barChart } from "./charts";
import { addChecks, addIgnored, answerChecks, startSheet, type Report, type Run } from "./frame";
import { inputEntry, inputsCopy } from "./inputTables";
import { splitInputs, type Portfolio } from "./portfolio";
import { figures } from "./table";
import { STYLES } from "./theme";

/** Columns of inputs such as base, low and high, side by side. The first is the base. */
export function* scenariosSheet(run: Run, portfolio: Portfolio): Work<Report> {
  const { reading } = run;
  const { table, answers, inputs } = portfolio;
  const { varying, shared, first } = yield* splitInputs(portfolio);
  const names = answers.map((_, i) => reading.name(i));
  const objective = objectiveFor({ priced: answers.every((answer) => !isPlanned(answer) || answer.priced) });
  const amounts = answers.map(objective.of);
  const finding = `${objective.label}. ${names.map((name, i) => `${name}: ${amounts[i] === undefined ? answers[i].status : figure(amounts[i])}.`).join(" ")}`;
  const columnWidths = [38, ...Array.from({ length: Math.max(5, names.length) }, () => 17)];
  const builder = startSheet(
    run,
    { kind: "scenarios", name: "Greenlot scenarios", title: "Scenarios side by side", columnWidths },
    finding,
  );
  const place = builder.chartSpace(16);
  const columns = names.map((name) => figures(name));

  builder.heading("The plan in each scenario");
  const figuresOf = table.columns
    .slice(1, -1)
    .map(({ heading }, i) => [heading, ...table.rows.map((row) => row[i + 1])]);
  builder.table({ mixed: true, columns: [{ heading: "Item" }, ...columns], rows: figuresOf });
  table.rows.forEach((row, i) => row.at(-1) && builder.paragraph(`${names[i]}: ${row.at(-1)}`, STYLES.warning));

  builder.heading(`Against ${names[0]}`);
  const changes = builder.table({
    columns: [{ heading: "Scenario" }, figures(objective.label), figures("Change")],
    rows: amounts.map((amount, i) => [
      names[i],
      amount ?? null,
      amount === undefined || amounts[0] === undefined ? null : amount - amounts[0],
    ]),
  });
  builder.chart(
    barChart(changes, {
      type: "column",
      title: `${objective.label} by scenario`,
      xTitle: "Scenario",
      yTitle: `${objective.label}, in money`,
      place,
      column: 1,
      heights: amounts,
    }),
  );

  addChecks(builder, answerChecks(answers));
  if (varying.length > 0) {
    builder.heading("Copy of the inputs that differ");
    const rows = varying.map((name) => [
      describe(name),
      ...inputs.map((each) => (each ? inputEntry(each, name) : null)),
    ]);
    builder.table({ mixed: true, columns: [{ heading: "Input" }, ...columns], rows });
  }
  if (shared.length > 0) {
    builder.heading("Copy of the inputs that all scenarios share");
    builder.table(inputsCopy(run, first, shared));
  }
  addIgnored(builder, run);
  return { sheet: builder.build(), finding };
}
