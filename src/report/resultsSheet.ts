import { isPlanned } from "../analysis/answer";
import { limitWorths } from "../analysis/limits";
import type { Study } from "../analysis/review";
import { INPUT_NAMES } from "../inputs/catalogue";
import { brokenBy } from "../model/constraints";
import { greenSpend } from "../model/demand";
import { LIMIT_NAMES, type LimitName } from "../model/problem";
import type { Valued } from "../model/profit";
import { ifPriced, LABELS, objectiveFor } from "./answerColumns";
import { addChecks, addIgnored, startSheet, type Report, type Run } from "./frame";
import { inputsCopy } from "./inputTables";
import { costTable, cycleTable, workingsTable } from "./modelTables";
import { checkTable, limitTable, NOT_GIVEN, spendUnit } from "./planTables";
import { figures, type Entry, type Row, type Table, type Value } from "./table";
import { STYLES } from "./theme";
import { proofOf, reviewOf, warningsOf } from "./verdicts";

/** The solved plan beside the best and today's. On the sheet its decisions can be changed, and the rest follows. */
export function comparisonTable(study: Study): Table {
  const { problem, plan, best, today } = study;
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
    row(LABELS.cost, "money", ({ cost }) => cost, { formula: "={cost a year}" }),
    row(
      LABELS.profit,
      "money",
      priced(({ profit }) => profit),
      { formula: "={profit a year}" },
    ),
    row(LABELS.gain, "money a year", ({ profit }) => (today ? profit - today.profit : null), { formula: gain }),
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

/** What each limit bounds, as a formula. */
const LIMITED: Record<LimitName, string> = {
  "lot min": "{Q}",
  "lot max": "{Q}",
  "price floor": "{p}",
  "price cap": "{p}",
  "green min": "{gc}",
  "green max": "{gc}",
  "green budget": "{spend}",
  "cycle max": "{T}",
  "demand cap": "{D}",
  "stock max": "MAX({S1}+{defective},{H})",
};

function liveChecks({ inputs, problem, plan }: Study): Row[] {
  const live = (label: string, passes: boolean, test: string, note: string): Row => [
    label,
    { value: passes ? "OK" : "Check", formula: `=IF(${test},"OK","Check")`, style: STYLES.strong },
    note,
  ];
  const { word, of } = objectiveFor(plan);
  const broken = brokenBy(problem, plan).map(({ name }) => name);
  const limits = LIMIT_NAMES.filter(
    (name) => inputs[name] !== undefined && (plan.priced || !name.startsWith("price")),
  ).map((name) =>
    /min|floor/.test(name) ? `${LIMITED[name]}>={${name}}*(1-1E-9)` : `${LIMITED[name]}<={${name}}*(1+1E-9)`,
  );
  if (problem.plant.fixedDemand === undefined) limits.push("{p}>{smin}", "{p}<={smax}");
  return [
    [
      `The solver's ${word} a year`,
      { key: "solver", value: of(plan) ?? null },
      "As solved. It does not follow changes on this sheet.",
    ],
    live(
      `The formulas give the solver's ${word}`,
      true,
      `ABS({${word} a year}-{solver})<=1E-9*MAX({cost a year},ABS({solver}))`,
      "Reads Check once you try another plan or input.",
    ),
    live("The three phases fill the cycle", true, "ABS({u1}+{u2}+{u3}-{T})<=1E-9*{T}", "u1 + u2 + u3 = T"),
    live(
      "Stock never runs out",
      !broken.includes("capacity"),
      "IF({pi}=1,TRUE,{D}<={capacity}*(1+1E-9))",
      "Demand is within the line's capacity.",
    ),
    live(
      "The plan is within every limit",
      broken.every((name) => name === "capacity"),
      `AND(${["{Q}>0", "{gc}>=0", ...limits].join(",")})`,
      "The limits are among the inputs below.",
    ),
  ];
}

/** Every block has the same rows on every run, so a user's formula that points here keeps its meaning. */
export function resultsSheet(run: Run, study: Study): Report {
  const { problem, plan } = study;
  const finding = proofOf(study);
  const frame = {
    kind: "results",
    name: "Greenlot results",
    title: "Greenlot results",
    columnWidths: [42, 19, 17, 17, 28],
  };
  const builder = startSheet(run, frame, finding);
  const add = (heading: string, table: Table): void => {
    builder.heading(heading);
    builder.table(table);
  };

  add("Plan", comparisonTable(study));
  builder.paragraph(
    "Blue on yellow: change it to try another plan. The first column of figures, the costs and the cycle are formulas.",
    STYLES.note,
  );
  const warnings = warningsOf(study).map(({ text }) => `• ${text()}`);
  builder.heading("Warnings");
  builder.paragraph(warnings.join("\n") || "None.", warnings.length > 0 ? STYLES.warning : {});
  add("Revenue and costs", costTable(study, plan));
  add("Cycle", cycleTable(study, plan));
  add("Workings", workingsTable(study, plan));
  add("Limits, as solved", limitTable(limitWorths(problem, plan)));
  add("Hessian test, as solved", checkTable(problem, reviewOf(study)));
  addChecks(builder, liveChecks(study));
  const editable = (entry: Entry): Entry => ({
    ...entry,
    style: typeof entry.value === "number" ? STYLES.input : STYLES.note,
  });
  add("Copy of the inputs", inputsCopy(run, 0, INPUT_NAMES, editable));
  addIgnored(builder, run);
  return { sheet: builder.build(), finding };
}
