import { answerTo, type Planned } from "../analysis/answer";
import { type Shares, sharesOf } from "../analysis/shares";
import { lineKey } from "../analysis/overruns";
import { sum } from "../model/sum";
import { unitValue } from "../model/usage";
import type { NoPlan } from "../solver/outcome";
import { bestOption, solveSubproblem } from "./bound/subproblem";
import type { Effort } from "./effort";
import { onOwnLine, onSharedLine, optionsOf, priceOf, type SourcingOption } from "./options";
import { amountOf } from "./rates";
import { TOTAL_NAMES, type NamedProduct } from "./result";
import { byText, checkedRows, sharedValue, stopAt, type Row, type Total } from "./rows";

export const UNNAMED_LINE = "Line";

/** A product in the optimiser's terms. */
export interface Item extends Row {
  /** Its index in `Instance.items`, and that of its line in `Instance.lines`: −1 where it can only be bought. */
  rank: number;
  line: number;
  options: SourcingOption[];
  /** The size of its part of the objective, in money a year. Tolerances and penalties are multiples of it. */
  scale: number;
  separate: Planned | NoPlan;
  warnings: string[];
}

export interface Line {
  name: string;
  available: number;
  items: Item[];
}

/** The problem to solve. Its items are coupled only by the time on each line and by the totals. */
export interface Instance {
  items: Item[];
  lines: Line[];
  totals: Total[];
  /** Whether sourcing is `choose`. */
  choosesSourcing: boolean;
}

/** Lagrange multipliers of the coupling constraints: money for a year of each line, and for a unit of each total. */
export type Duals = Record<"lines" | "totals", number[]>;

export const zeros = (list: unknown[]): number[] => list.map(() => 0);
export const scaleOf = (items: Item[]): number => sum(items, ({ scale }) => scale);

/** The money that decisions can change: setup, holding and green costs, and revenue too unless demand is fixed. */
function moneyScale(option: SourcingOption): number {
  const { cost, region, maxPriceDemand, maxGreen } = option;
  const point = option.relaxed!;
  const isFree = region.priceDemandLow < maxPriceDemand || region.greenLow < maxGreen;
  const revenue = isFree ? point.demand * priceOf(option, point) : 0;
  // A trace of the unit costs stays in, to give a scale even to a product that has no other cost.
  return Math.max(1e-9, amountOf(cost, point) - (1 - 1e-4) * cost.perUnit * point.demand + revenue);
}

const lineNameOf = ({ product }: Row): string => product.inputs.line?.trim().replace(/\s+/g, " ") || UNNAMED_LINE;
const lineKeyOf = (row: Row): string => lineKey(lineNameOf(row));

const canBeMade = ({ problems }: Shares): boolean => problems.some(({ plant }) => plant.supply !== "bought");

function itemOf(row: Row, rank: number, { problems, warnings }: Shares, totals: Total[]): Item {
  const { inputs, problem } = row.product;
  const names = totals.map(({ name }) => name);
  if (names.includes("total space") && inputs["space per unit"] === undefined) {
    const message = "It has no space per unit, which total space needs. Give it one, or 0 if it takes no room.";
    stopAt(row, { message, inputs: ["space per unit"] });
  }
  if (names.includes("total stock value") && problems.some(({ plant }) => unitValue(plant) === undefined)) {
    stopAt(row, { message: "It has no unit cost, which total stock value needs. Give tau1.", inputs: ["tau1"] });
  }
  if (names.includes("total carbon") && !problem.plant.carbon) {
    warnings.push("It has no carbon factors, so it counts for nothing in total carbon.");
  }

  const all = optionsOf(problems, inputs, totals);
  // Duals only add to costs, so an option that has no plan when they are all 0 never has one.
  for (const option of all) solveSubproblem(option, 0, zeros(totals), {});
  const options = all.filter(({ relaxed }) => relaxed);
  const separate = answerTo(problem);
  if (options.length === 0) stopAt(row, separate as NoPlan, "impossible");
  return { ...row, rank, line: -1, options, scale: moneyScale(bestOption(options)), separate, warnings };
}

/** Groups the items that can be made by line, whatever the case and spacing of its name, and sets each `item.line`. */
function linesOf(items: Item[], usualAvailability: number): Line[] {
  const byKey = new Map<string, Line>();
  for (const item of items.filter(({ options }) => options.some(({ onWheel }) => onWheel))) {
    const key = lineKeyOf(item);
    if (!byKey.has(key)) byKey.set(key, { name: lineNameOf(item), available: 1, items: [] });
    byKey.get(key)!.items.push(item);
  }
  const lines = [...byKey.keys()].sort(byText).map((key) => byKey.get(key)!);
  lines.forEach((line, index) => {
    line.available = sharedValue(line.items, "line availability", "each line") ?? usualAvailability;
    for (const item of line.items) {
      item.line = index;
      if (lines.length === 1 || item.product.inputs.line) continue;
      item.warnings.push(`It names no line, so it is planned on "${line.name}", with any others that name none.`);
    }
  });
  return lines;
}

/**
 * Checks the rows against each other and builds the instance. Throws a Stop that names any row at fault. Without
 * `keepsMultiples`, a lot that is made may take any size, even on a line of its own.
 */
export function* instanceOf(given: NamedProduct[], { keepsMultiples = true } = {}): Effort<Instance> {
  const rows = checkedRows(given);
  const choosesSourcing = sharedValue(rows, "sourcing") === "choose";
  const totals = TOTAL_NAMES.flatMap((name) => {
    const available = sharedValue(rows, name);
    return available === undefined ? [] : { name, available, size: available || 1 };
  });
  // A line that gives no availability takes that of the other rows, if they agree.
  const stated = new Set(rows.flatMap(({ product }) => product.inputs["line availability"] ?? []));
  const usual = stated.size === 1 ? [...stated][0] : 1;
  const shares = rows.map(({ product }) => sharesOf(product, choosesSourcing));
  const keys = rows.map(lineKeyOf);
  const makers = new Map<string, number>();
  keys.forEach((key, rank) => makers.set(key, (makers.get(key) ?? 0) + +canBeMade(shares[rank])));
  const items: Item[] = [];
  for (const [rank, row] of rows.entries()) {
    const { "setup time": setupTime = 0, "line availability": available = usual } = row.product.inputs;
    const problems = shares[rank].problems.map((problem) =>
      keepsMultiples && makers.get(keys[rank]) === 1 ? onOwnLine(problem, setupTime, available) : onSharedLine(problem),
    );
    items.push(itemOf(row, rank, { ...shares[rank], problems }, totals));
    yield 1;
  }
  return { items, lines: linesOf(items, usual), totals, choosesSourcing };
}
