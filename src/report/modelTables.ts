import type { Product } from "../inputs/reading";
import { COST_NAMES, costsPerCycle, energyPerCycle, totalOf, type CostName } from "../model/costs";
import { capacity, cycleOf } from "../model/cycle";
import type { Plan } from "../model/plant";
import { hasPrice } from "../model/problem";
import { valuePlan } from "../model/profit";
import { NEEDS_PRICE } from "./answerColumns";
import type { Style } from "./sheet";
import { figures, type Entry, type Row, type Table } from "./table";
import { STYLES } from "./theme";

// The model's equations as tables. Each figure carries the native formula that gives it on the results sheet.
// A guard such as IF({made}=0,0,…) skips inputs that the plan does not need, and which may therefore be "none".

const live = (key: string, value: Entry["value"], formula: string): Entry => ({ key, value, formula });

export function cycleTable({ inputs, problem }: Product, plan: Plan): Table {
  const cycle = cycleOf(problem.plant, plan);
  const curve = "={sigma1}*({smax}-{p})/({p}-{smin})+{sigma2}*{gc}";
  return {
    mixed: true,
    columns: [{ heading: "Item" }, figures("Value"), { heading: "Unit", span: 3 }],
    rows: [
      [
        "Demand (D)",
        live("D", cycle.demand, inputs["fixed demand"] === undefined ? curve : "={fixed demand}"),
        "units a year",
      ],
      ["Cycle (T)", live("T", cycle.length, "={Q}/{D}"), "years"],
      ["Production time (u1)", live("u1", cycle.productionTime, "=IF({made}=0,0,{made}/{P})"), "years"],
      ["Rework time (u2)", live("u2", cycle.reworkTime, "=IF({defective}=0,0,{defective}/{R1})"), "years"],
      ["Run-down time (u3)", live("u3", cycle.rundownTime, "={H}/{D}"), "years"],
      [
        "Good stock after production (S1)",
        live("S1", cycle.stockAfterProduction, "={made}-{defective}-{D}*{u1}"),
        "units",
      ],
      ["Good stock after rework (S2)", live("S2", cycle.stockAfterRework, "={S1}+{defective}-{D}*{u2}"), "units"],
      ["Good stock after delivery (H)", live("H", cycle.stockAfterDelivery, "={S2}+{pi}*{Q}"), "units"],
    ],
  };
}

/** The steps between the inputs and the costs. */
export function workingsTable({ inputs, problem: { plant } }: Product, plan: Plan): Table {
  const given = (name: keyof typeof inputs): boolean => inputs[name] !== undefined;
  const made = (1 - plant.outsourcedShare) * plan.lot;
  const worst = given("x max") ? "{x max}" : "{E[x]}";
  const line = `=IF({pi}=1,"no limit",IF(${worst}=0,{P},MIN({P}*(1-${worst}),1/(1/{P}+${worst}/{R1}))))`;
  const quote = (
    key: string,
    value: number,
    name: "supplier order cost" | "supplier unit price",
    premium: "alpha1" | "alpha2",
    own: string,
  ): Entry =>
    given(name)
      ? live(key, value, `={${name}}`)
      : given(premium)
        ? live(key, value, `=(1+{${premium}})*${own}`)
        : { key, value: "none" };
  return {
    mixed: true,
    columns: [{ heading: "Item" }, figures("Value"), { heading: "Unit", span: 3 }],
    rows: [
      [
        "Unit production cost (C)",
        live("C", plant.unitCost, given("P") ? "={tau1}+{tau2}/{P}+{tau3}*{P}" : "={tau1}"),
        "money per unit",
      ],
      [
        "Holding cost used",
        live("holding", plant.holdingCost, given("h") ? "={h}" : "={holding rate}*{C}"),
        "money per unit a year",
      ],
      [
        "Supplier order cost used",
        quote("order", plant.supplierOrderCost, "supplier order cost", "alpha1", "({K}+{Ke})"),
        "money per order",
      ],
      [
        "Supplier unit price used",
        quote("quote", plant.supplierUnitPrice, "supplier unit price", "alpha2", "{C}"),
        "money per unit",
      ],
      ["Units made", live("made", made, "=(1-{pi})*{Q}"), "units a cycle"],
      ["Units reworked", live("defective", plant.defectRate * made, "={E[x]}*{made}"), "units a cycle"],
      [
        "Line capacity",
        live("capacity", plant.outsourcedShare === 1 ? "no limit" : capacity(plant), line),
        "units a year",
      ],
    ],
  };
}

/** Each cost's label, its formula for one cycle, and that of the share which is energy. */
function costFormulas(spread: boolean): Record<CostName, [label: string, formula: string, energy?: string]> {
  const moved = "({x sd}*{made})^2/(2*{R1})";
  const inStock = `({S1}+{defective})/2*{u1}+({S1}+{S2})/2*{u2}+{H}/2*{u3}${spread ? `-IF({defective}=0,0,${moved})` : ""}`;
  return {
    PSC: ["Setup", "=IF({pi}=1,0,{K}+{Ke})", "{Ke}/({K}+{Ke})"],
    VPC: ["Production", "={C}*{made}"],
    FOC: ["Fixed outsourcing", "=IF({pi}=0,0,{order}*1)"],
    VOC: ["Variable outsourcing", "=IF({pi}=0,0,{quote}*{pi}*{Q})"],
    RC: ["Rework", "=IF({defective}=0,0,({MR}+{MeR})*{defective})", "{MeR}/({MR}+{MeR})"],
    HCR: [
      "Holding in rework",
      `=IF({defective}=0,0,({hr}+{her})*({defective}/2*{u2}${spread ? `+${moved}` : ""}))`,
      "{her}/({hr}+{her})",
    ],
    HCPD: ["Holding", `=({holding}+{he})*(${inStock})`, "{he}/({holding}+{he})"],
    IGP: ["Green investment", '={spend}*IF({green basis}="year",{T},1)'],
  };
}

export function costTable({ inputs, problem }: Product, plan: Plan): Table {
  const [costs, energy] = [costsPerCycle(problem.plant, plan), energyPerCycle(problem.plant, plan)];
  const { demand, profit } = valuePlan(problem.plant, plan);
  const years = plan.lot / demand;
  const formulas = costFormulas(inputs["x sd"] !== undefined);
  const row = (
    label: string,
    key: string,
    value: number,
    formula: string,
    share: Entry = { value: null },
    style?: Style,
  ): Row => {
    const cells = [
      { value: label },
      live(key, value, formula),
      live(`${key} a year`, value / years, `={${key}}/{T}`),
      share,
    ];
    return cells.map((cell) => ({ ...cell, style }));
  };
  const shareOf = (key: string, part: number, whole: number, formula: string): Entry =>
    live(`${key} energy`, whole === 0 ? 0 : part / whole, `=IF({${key}}=0,0,${formula})`);
  const priced = (made: Row): Row => (hasPrice(problem) ? made : [made[0], NEEDS_PRICE, NEEDS_PRICE]);

  const costRows = COST_NAMES.map((name) => {
    const [label, formula, share] = formulas[name];
    const energyShare = share ? shareOf(name, energy[name], costs[name], share) : { key: `${name} energy`, value: 0 };
    return row(`${label} (${name})`, name, costs[name], formula, energyShare);
  });
  const allEnergy = shareOf(
    "cost",
    totalOf(energy),
    totalOf(costs),
    "SUMPRODUCT({PSC}:{IGP},{PSC energy}:{IGP energy})/{cost}",
  );
  return {
    columns: [{ heading: "Item" }, figures("Per cycle"), figures("Per year"), figures("Energy share", "percent")],
    rows: [
      priced(row("Revenue", "revenue", plan.price * plan.lot, "={p}*{Q}", undefined, STYLES.strong)),
      ...costRows,
      row("Total cost", "cost", totalOf(costs), "=SUM({PSC}:{IGP})", allEnergy, STYLES.total),
      priced(row("Profit (TEP)", "profit", profit * years, "={revenue}-{cost}", undefined, STYLES.total)),
    ],
  };
}
