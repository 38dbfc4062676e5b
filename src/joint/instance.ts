import { answerTo, type Planned } from "../analysis/answer";
import { unitValue } from "../model/usage";
import type { NoPlan } from "../solver/outcome";
import { bestOption, solveSubproblem } from "./bound/subproblem";
import type { Effort } from "./effort";
import { amountOf } from "./rates";
import { TOTAL_NAMES, type NamedProduct, type TotalName } from "./result";
import { byText, checkedRows, sharedValue, sharesOf, stopAt, type Row } from "./rows";
import { priceAt, optionsOf, type SourcingOption } from "./options";

export const UNNAMED_LINE = "Line";

/** A product as the search sees it. */
export interface Item extends Row {
  /** Its place in `Setting.items`. */
  rank: number;
  /** Its place in `Setting.lines`, or −1 where it can only be bought. */
  line: number;
  options: SourcingOption[];
  /** The money a year that a plan can move: its costs of lots and stock, and its revenue if demand is free to change. */
  scale: number;
  separate: Planned | NoPlan;
  warnings: string[];
}

export interface Line {
  name: string;
  available: number;
  items: Item[];
}

export interface Total {
  name: TotalName;
  available: number;
  /** What its excess is measured against: the same, unless that is 0. */
  size: number;
}

export interface Instance {
  items: Item[];
  lines: Line[];
  /** The products that no line can make. */
  boughtOnly: Item[];
  totals: Total[];
  /** Whether sourcing is `choose`. */
  chooses: boolean;
}

/** Money for a year of each line's time, and for a unit of each total. */
export interface Duals {
  lines: number[];
  totals: number[];
}

function moneyScale(option: SourcingOption): number {
  const { relaxed, cost, lowest, highest } = option;
  const { demand, green } = relaxed!;
  const isFree = lowest.some((low, i) => low < highest[i]);
  const price = priceAt(option, demand - option.region.demandPerGreen * green);
  return amountOf(cost, relaxed!) - (1 - 1e-4) * cost.perUnit * demand + (isFree ? demand * price : 0);
}

function itemOf(row: Row, rank: number, totals: Total[], chooses: boolean): Item {
  const { inputs, problem } = row.product;
  const names = totals.map(({ name }) => name);
  const warnings: string[] = [];
  const problems = sharesOf(row.product, chooses, warnings);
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

  const options = optionsOf(problems, {
    setupTime: inputs["setup time"] ?? 0,
    spacePerUnit: inputs["space per unit"] ?? 0,
    totals: names,
    allowsGreen: !totals.some(({ name, available }) => name === "total green budget" && available === 0),
  });
  const item: Item = { ...row, rank, line: -1, options, scale: 0, separate: answerTo(problem), warnings };
  if (options.length > 0)
    solveSubproblem(
      item,
      0,
      totals.map(() => 0),
      {},
    );
  // Charges only add to costs, so a way that has no plan without them never has one.
  item.options = options.filter(({ relaxed }) => relaxed);
  if (item.options.length === 0) stopAt(row, item.separate as NoPlan, "impossible");
  item.scale = Math.max(1e-9, moneyScale(bestOption(item)));
  return item;
}

/** Groups products by line, whatever the case and spacing of its name, and notes each one's line on it. */
function linesOf(items: Item[], all: Row[]): Line[] {
  const byKey = new Map<string, Line>();
  for (const item of items) {
    const name = item.product.inputs.line?.trim().replace(/\s+/g, " ") || UNNAMED_LINE;
    const key = name.toLowerCase();
    const line = byKey.get(key) ?? byKey.set(key, { name, available: 1, items: [] }).get(key)!;
    line.items.push(item);
  }
  // Lines may differ in availability. One that gives none follows the others, if they agree.
  const given = new Set(all.flatMap(({ product }) => product.inputs["line availability"] ?? []));
  return [...byKey]
    .sort(([a], [b]) => byText(a, b))
    .map(([, line], index) => {
      line.available =
        sharedValue(line.items, "line availability", "each line") ?? (given.size === 1 ? [...given][0] : 1);
      for (const item of line.items) {
        item.line = index;
        if (byKey.size === 1 || item.product.inputs.line) continue;
        item.warnings.push(`It names no line, so it is planned on "${line.name}", with any others that name none.`);
      }
      return line;
    });
}

/** Checks the rows against each other, and puts them in the search's terms. Throws a Stop that names a row at fault. */
export function* instanceOf(given: NamedProduct[]): Effort<Instance> {
  const rows = checkedRows(given);
  const chooses = sharedValue(rows, "sourcing") === "choose";
  const totals = TOTAL_NAMES.flatMap((name) => {
    const available = sharedValue(rows, name);
    return available === undefined ? [] : { name, available, size: available || 1 };
  });
  const items: Item[] = [];
  for (const row of rows) {
    items.push(itemOf(row, items.length, totals, chooses));
    yield 1;
  }
  const lines = linesOf(
    items.filter(({ options }) => options.some(({ onWheel }) => onWheel)),
    rows,
  );
  return { items, lines, boughtOnly: items.filter(({ line }) => line < 0), totals, chooses };
}
