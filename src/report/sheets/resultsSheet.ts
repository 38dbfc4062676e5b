import { isPlanned } from "../../analysis/answer";
import { addedLimitWorths, limitWorths } from "../../analysis/limits";
import type { Study } from "../../analysis/review";
import { compareWithToday } from "../../analysis/today";
import { ADDED_NAMES, FIRST_NAMES, JOINT_NAMES, type InputName } from "../../inputs/catalogue/catalogue";
import { greenSpend } from "../../model/demand";
import type { Valued } from "../../model/profit";
import type { Area } from "../kit/sheet";
import { figures, type Entry, type Row, type Table, type Value } from "../kit/table";
import { STYLES } from "../kit/theme";
import { costUnit, ifPriced, LABELS, objectiveFor } from "../tables/answerColumns";
import { inputsCopy, traced } from "../tables/inputTables";
import { cycleTable, mainCostTable, ofWhichRows } from "../tables/modelTables";
import { checkTable, limitTable, NOT_GIVEN, spendUnit } from "../tables/planTables";
import { proofOf, reviewOf, warningsOf } from "../tables/verdicts";
import { carbonTable, CYCLE_AND_YEAR, stockTable, workingsTable } from "../tables/workingTables";
import { addAssumptions, addChecks, addIgnored, startSheet, type Report, type Run } from "./frame";
import { liveChecks } from "./liveChecks";
import { nativeFormulas, withFormulas } from "./nativeFormulas";

/** The solved plan beside the best and today's. On the sheet its decisions can be changed, and the rest follows. */
export function comparisonTable(study: Study): Table {
  const { problem, plan, best } = study;
  const today = study.comparison?.today;
  const row = (label: string, unit: string, of: (plan: Valued) => Value, own: Omit<Entry, "value">): Row => {
    const value = of(plan);
    const others = [isPlanned(best) ? of(best) : best.status, today ? of(today) : null];
    return [label, typeof value === "number" ? { value, ...own } : value, ...others, unit];
  };
  const priced = (of: (plan: Valued) => number) => (each: Valued) => ifPriced(plan, of(each));
  const spend = { key: "spend", formula: "=IF({gc}=0,0,{sigma3}*{gc}^2/2)" };
  const gain = plan.priced ? "={profit a year}-{today}" : "={today}-{cost a year}";
  const rows = [
    row(LABELS.lot, "units", ({ lot }) => lot, { key: "Q", style: STYLES.input }),
    row(
      LABELS.price,
      "money per unit",
      priced(({ price }) => price),
      { key: "p", style: STYLES.input },
    ),
    row(LABELS.green, "level", ({ green }) => green, { key: "gc", style: STYLES.input }),
    row(LABELS.spend, spendUnit(problem), ({ green }) => greenSpend(problem.plant, green), spend),
    row(LABELS.demand, "units", ({ demand }) => demand, { formula: "={D}" }),
    row(LABELS.cycle, "years", ({ lot, demand }) => lot / demand, { formula: "={T}" }),
    row(
      LABELS.revenue,
      "money",
      priced(({ price, demand }) => price * demand),
      { formula: "={revenue a year}" },
    ),
    row(LABELS.cost, costUnit(study), ({ cost }) => cost, { formula: "={cost a year}" }),
    row(
      LABELS.profit,
      "money",
      priced(({ profit }) => profit),
      { formula: "={profit a year}" },
    ),
    row(LABELS.gain, "money a year", (each) => compareWithToday(study, each)?.gain ?? null, { formula: gain }),
  ];
  const bottomLine = rows.findIndex(([label]) => label === objectiveFor(plan).label);
  rows[bottomLine] = rows[bottomLine].map((cell, i) => ({
    ...(typeof cell === "object" && cell !== null ? cell : { value: cell }),
    style: STYLES.total,
    key: i === 3 ? "today" : undefined,
  }));
  const own = problem.method === "paper" ? "Paper's plan" : "Plan";
  return {
    mixed: true,
    columns: [
      { heading: "Item" },
      figures(own),
      figures("Best plan"),
      figures(today ? "Today" : `Today (${NOT_GIVEN})`),
      { heading: "Unit" },
    ],
    rows,
  };
}

const LEFT_WIDTHS = [42, 19, 17, 17, 28];
/** After a narrow gap. They are as wide as the left ones together, so that each side prints on pages of its own. */
const RIGHT_WIDTHS = [3, 42, 14, 14, 15, 22, 14];
const RIGHT = LEFT_WIDTHS.length + 1;

/**
 * Every block has the same rows on every run, so a user's formula that points here keeps its meaning. The released
 * blocks end with a list of any length, so the added ones stand to their right.
 */
export function resultsSheet(run: Run, study: Study): Report {
  const { problem, plan } = study;
  const finding = proofOf(study);
  const columnWidths = [...LEFT_WIDTHS, ...RIGHT_WIDTHS];
  const frame = { kind: "results", name: "Greenlot results", title: "Greenlot results", columnWidths };
  const builder = startSheet(run, frame, finding);
  const inputs = traced(run, 0);
  const formulas = nativeFormulas(inputs, problem);
  const add = (text: string, table: Table): Area => {
    const heading = builder.heading(text);
    builder.table(withFormulas(table, formulas));
    return heading;
  };
  const editable = (entry: Entry, name: InputName): Entry => ({
    ...entry,
    style: formulas[name] ? undefined : typeof entry.value === "number" ? STYLES.input : STYLES.note,
  });

  const planAt = add("Plan", comparisonTable(study));
  builder.paragraph(
    "Blue on yellow: change it to try another plan, and the formulas follow. Stock, orders and emissions are to the right.",
    STYLES.note,
  );
  const warnings = warningsOf(study).map(({ text }) => `• ${text()}`);
  builder.heading("Warnings");
  builder.paragraph(warnings.join("\n") || "None.", warnings.length > 0 ? STYLES.warning : {});
  const costsAt = add("Revenue and costs", mainCostTable(study, plan));
  const cycleAt = add("Cycle", cycleTable(study, plan));
  add("Workings", workingsTable(study, inputs));
  const limitsAt = add("Limits, as solved", limitTable(limitWorths(problem, plan)));
  add("Hessian test, as solved", checkTable(problem, reviewOf(study)));
  addChecks(builder, liveChecks(study));
  const inputsAt = add("Copy of the inputs", inputsCopy(inputs, FIRST_NAMES, editable));
  addIgnored(builder, run);
  addAssumptions(builder, run);

  const addBeside = (heading: Area, text: string, table: Table): void => {
    builder.beside(heading, RIGHT);
    add(text, table);
  };
  const added = ADDED_NAMES.filter((name) => !JOINT_NAMES.includes(name) || inputs.values[name] !== undefined);
  addBeside(planAt, "Stock and orders", stockTable(study));
  addBeside(costsAt, "Within those costs", { columns: CYCLE_AND_YEAR, rows: ofWhichRows(study, plan) });
  addBeside(cycleAt, "Emissions", carbonTable(study));
  addBeside(limitsAt, "More limits, as solved", limitTable(addedLimitWorths(problem, plan)));
  addBeside(inputsAt, "Copy of the inputs, continued", inputsCopy(inputs, added, editable));
  return { sheet: { ...builder.build(), landscape: false, pagesWide: 2 }, finding };
}
