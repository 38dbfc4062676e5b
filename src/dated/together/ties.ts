// Which products share what. Products that are tied, directly or through others, form a group with one plan.
import { orBadInput } from "../../analysis/failure";
import { sharesOf } from "../../analysis/shares";
import type { Work } from "../../analysis/work";
import type { InputName } from "../../inputs/catalogue/catalogue";
import type { DatedProduct, DatedReading } from "../../inputs/dated/datedReading";
import { slotCount } from "../../inputs/dated/horizon";
import { InputError } from "../../inputs/faults/inputError";
import { counted, exactFigure, figure } from "../../model/figure";
import type { Problem } from "../../model/problem";
import { inputFor, isSuppliers, nameFor, SHARED_KINDS, sharedKey, type SharedKind } from "../sharedUse";

/** Products times slots: 2,000 products over 12 months. docs/performance.md has the memory that it takes. */
export const MOST_TIED_SLOTS = 24_000;

/** No lot changes the green spend, so its total ties nothing. */
export type TieKind = Exclude<SharedKind, "total green budget">;
const TIE_KINDS = SHARED_KINDS.filter((kind) => kind !== "total green budget");

const MEASURES: InputName[] = ["line", "setup time", "space per unit", "sourcing"];

export interface Tie {
  kind: TieKind;
  name: string | undefined;
  /** The limit or the cost. A line that gives no availability has all its time. */
  figure: number;
  /** The indexes of those that share it. */
  products: number[];
}

/** Whether it holds for the whole table, and not for one line or one supplier. */
export const isTotal = ({ kind }: Tie): boolean => kind !== "line" && !isSuppliers(kind);

export interface Ties {
  /** By `sharedKey`. Every line is here, even with one product. */
  all: Map<string, Tie>;
  groups: number[][];
  /** Products with bad inputs. What they share is not known. */
  unread: number[];
  /** By index: that a product cannot be measured against a limit, or could not be given its choice of source. */
  warnings: Map<number, string[]>;
  /** Whether two products name the same supplier. */
  sharesSupplier: boolean;
}

/** The product as if all were made and as if all were bought, if `sourcing` is choose and it can be both. */
export function choiceOf(product: DatedProduct): { problems?: Problem[]; warnings: string[] } {
  const { problems, warnings } = sharesOf(product, product.inputs.sourcing === "choose");
  const pure = ["made", "bought"].flatMap((supply) => problems.filter(({ plant }) => plant.supply === supply));
  return { problems: pure.length === 2 ? pure : undefined, warnings };
}

function takesPart(kind: TieKind, { inputs, problem: { plant } }: DatedProduct, chooses: boolean): boolean {
  if (kind === "total stock value") return plant.hasUnitCost;
  if (kind === "total space") return !!inputs["space per unit"];
  if (kind === "total carbon") return plant.carbon !== undefined;
  return chooses || plant.supply !== (kind === "line" ? "bought" : "made");
}

/** What a product must give to count towards each of these. */
const MEASURED_BY: Partial<Record<TieKind, string>> = {
  "minimum order value": "unit cost",
  "purchase budget": "unit cost",
  "total stock value": "unit cost",
  "total space": "space per unit",
  "total carbon": "carbon factor",
};

function isMeasured(kind: TieKind, product: DatedProduct, chooses: boolean): boolean {
  if (kind !== "minimum order value" && kind !== "purchase budget")
    return !MEASURED_BY[kind] || takesPart(kind, product, chooses);
  return product.problem.plant.hasUnitCost || !takesPart(kind, product, chooses);
}

interface Entry extends Omit<Tie, "figure"> {
  given?: { figure: number; by: string };
  unmeasured: number[];
}

/** A row may leave a shared figure blank, but must not disagree. */
function agree(entry: Entry, figure: number, by: string): void {
  const first = (entry.given ??= { figure, by });
  if (first.figure === figure) return;
  const { kind, name } = entry;
  const party = kind === "line" ? "line" : "supplier";
  const unnamed = `the products that name no ${party}, or name each one's ${party}`;
  const scope = kind === "line" || isSuppliers(kind) ? (name ?? unnamed) : "all products";
  throw new InputError(
    `The ${inputFor(kind)} of ${by} is ${exactFigure(figure)}, but that of ${first.by} is ${exactFigure(first.figure)}. Give one value for ${scope}.`,
    inputFor(kind),
  );
}

/** A limit that could not be read must not be planned without. */
function needLimitsRead({ leftOut }: DatedProduct, name: string): void {
  const lost = leftOut?.find(({ input }) => [...MEASURES, ...TIE_KINDS.map(inputFor)].includes(input!));
  if (lost) throw new InputError(`${name} stops the plan together. ${lost.message}`, lost.input, lost.place);
}

/** Lists that have an index in common are joined. */
export function groupsOf(lists: number[][]): number[][] {
  const parents = new Map<number, number>();
  const rootOf = (index: number): number => {
    let root = index;
    while (parents.get(root) !== root) root = parents.get(root)!;
    parents.set(index, root);
    return root;
  };
  for (const index of lists.flat()) parents.set(index, index);
  for (const list of lists) for (const index of list) parents.set(rootOf(index), rootOf(list[0]));
  const groups = new Map<number, number[]>();
  for (const index of [...parents.keys()].sort((a, b) => a - b)) {
    if (!groups.get(rootOf(index))?.push(index)) groups.set(rootOf(index), [index]);
  }
  return [...groups.values()];
}

function refuseTooMany({ horizon }: DatedReading, tied: number, ties: Map<string, Tie>): void {
  const slots = slotCount(horizon);
  const most = Math.floor(MOST_TIED_SLOTS / slots);
  if (tied <= most) return;
  const length = counted(slots, horizon.slotsPerPeriod > 1 ? "slot" : horizon.period);
  const lines = (ties.get("line")?.products.length ?? 0) > 1 ? " Made products that name no line share one." : "";
  throw new InputError(
    `Over ${length}, at most ${figure(most)} products can be planned together, and this table ties ${figure(tied)}.${lines} Plan it in parts, over fewer periods, or each product alone.`,
  );
}

/** Throws an InputError where rows disagree on what they share, or too many are tied. */
export function* tiesOf(reading: DatedReading): Work<Ties> {
  const entries = new Map<string, Entry>();
  const [unread, choosers]: number[][] = [[], []];
  /** Made products whose own rows give no line availability. */
  const blank = new Set<number>();
  const warnings = new Map<number, string[]>();
  const warn = (index: number, text: string): unknown => warnings.set(index, [...(warnings.get(index) ?? []), text]);
  for (let index = 0; index < reading.count; index++) {
    yield index / reading.count;
    const product = orBadInput(() => reading.product(index));
    if ("status" in product) {
      unread.push(index);
      continue;
    }
    needLimitsRead(product, reading.name(index));
    const choice = choiceOf(product);
    const chooses = choice.problems !== undefined;
    for (const text of choice.warnings) warn(index, text);
    if (chooses) choosers.push(index);
    for (const kind of TIE_KINDS) {
      const [name, given] = [nameFor(kind, product.inputs), product.inputs[inputFor(kind)]];
      const key = sharedKey(kind, name);
      const entry = entries.get(key) ?? entries.set(key, { kind, name, products: [], unmeasured: [] }).get(key)!;
      const isPart = takesPart(kind, product, chooses);
      if (isPart) entry.products.push(index);
      if (isPart && kind === "line" && given === undefined) blank.add(index);
      if (!isMeasured(kind, product, chooses)) entry.unmeasured.push(index);
      // The availability in the row of a bought item, or the minimum in that of a made one, is of no unnamed party.
      const isIdle = !isPart && name === undefined && (kind === "line" || isSuppliers(kind));
      if (given !== undefined && !isIdle) agree(entry, given, reading.name(index));
    }
  }

  const all = new Map<string, Tie>();
  for (const [key, { given, unmeasured, ...entry }] of entries) {
    const figure = given?.figure ?? (entry.kind === "line" ? 1 : undefined);
    const { kind, name = "the supplier", products } = entry;
    if (figure === undefined || (figure === 0 && isSuppliers(kind))) continue;
    if (kind === "minimum order value" && unmeasured.length > 0 && unmeasured.length === products.length)
      throw new InputError(
        `Nothing from ${name} has a unit cost, so no order can reach its ${kind}. Add tau1 (unit cost).`,
        "tau1",
      );
    for (const index of unmeasured)
      warn(index, `It has no ${MEASURED_BY[kind]}, so it counts for nothing towards ${kind}.`);
    all.set(key, { ...entry, figure });
  }
  // A line's only product keeps to it by itself, unless it was another row that gave its availability.
  const binding = [...all.values()].filter(
    ({ kind, products, figure }) => kind !== "line" || products.length > 1 || (figure < 1 && blank.has(products[0])),
  );
  const groups = groupsOf([...binding.map(({ products }) => products), ...choosers.map((index) => [index])]);
  refuseTooMany(reading, groups.flat().length, all);
  const sharesSupplier = [...entries.values()].some(
    ({ kind, name, products }) => isSuppliers(kind) && name !== undefined && products.length > 1,
  );
  return { all, groups, unread, warnings, sharesSupplier };
}
