// Adds up what plans take of all that their products can share: lines, suppliers, the budget and the totals.
import { lineKey } from "../analysis/overruns";
import { type Horizon, periodCount, periodOf, slotCount } from "../inputs/dated/horizon";
import { ON_LIMIT } from "../model/constraints";
import { boughtOf, emittedIn, type Item, lineTimeOf, type Source } from "./item";
import { priceOf } from "./terms";
import type { Limit } from "./together/result";

/** What is added up, and over what stretch of time. Each is named for its input, but a line's is `line availability`. */
export const SHARED = {
  line: "slot",
  "minimum order value": "slot",
  "shared order cost": "slot",
  "purchase budget": "period",
  "total stock value": "period",
  "total space": "period",
  "total carbon": "horizon",
  "total green budget": "horizon",
} as const;
export type SharedKind = keyof typeof SHARED;
export const SHARED_KINDS = Object.keys(SHARED) as SharedKind[];

export const inputFor = (kind: SharedKind): Exclude<SharedKind, "line"> | "line availability" =>
  kind === "line" ? "line availability" : kind;

export const isSuppliers = (kind: SharedKind): boolean =>
  kind === "minimum order value" || kind === "shared order cost";

/** The line or the supplier that a product shares this with. */
export const nameFor = (kind: SharedKind, { line, supplier }: Item["product"]["inputs"]): string | undefined =>
  kind === "line" ? line : isSuppliers(kind) ? supplier : undefined;

export const sharedKey = (kind: SharedKind, name: string | undefined): string =>
  name === undefined ? kind : `${kind}: ${lineKey(name)}`;

export interface Tally extends Pick<Limit, "name" | "products"> {
  kind: SharedKind;
  /** Its input. Where rows differ it is the one that is easiest to keep, so a plan that breaks it breaks them all. */
  given: number | undefined;
  /** For a line, shares of a slot. For a shared order cost, the lots that come. Over the horizon, a rate a year. */
  used: number[];
}

export const isOver = (needed: number, available: number): boolean => needed > available * (1 + ON_LIMIT);

export class SharedUse {
  private readonly tallies = new Map<string, Tally>();

  constructor(readonly horizon: Horizon) {}

  get = (kind: SharedKind, name?: string): Tally | undefined => this.tallies.get(sharedKey(kind, name));

  all = (kind: SharedKind): Tally[] => [...this.tallies.values()].filter((tally) => tally.kind === kind);

  /** How far a limit is broken in each slot or period. It is 0 where it is kept. */
  shortfalls({ kind, name }: Pick<Tally, "kind" | "name">, available: number): number[] {
    const used = this.get(kind, name)?.used ?? [];
    if (kind !== "minimum order value") return used.map((each) => (isOver(each, available) ? each - available : 0));
    const lots = this.get("shared order cost", name)?.used;
    return used.map((value, slot) => (lots![slot] > 0 && isOver(available, value) ? available - value : 0));
  }

  private join(kind: SharedKind, { product: { inputs } }: Item, takesPart = true): number[] {
    const [name, given] = [nameFor(kind, inputs), inputs[inputFor(kind)]];
    let tally = this.get(kind, name);
    if (!tally) {
      const length = { slot: slotCount(this.horizon), period: periodCount(this.horizon), horizon: 1 }[SHARED[kind]];
      tally = { kind, name, products: 0, given, used: new Array<number>(length).fill(0) };
      this.tallies.set(sharedKey(kind, name), tally);
    }
    if (takesPart) tally.products++;
    if (given !== undefined) tally.given = (isSuppliers(kind) ? Math.min : Math.max)(tally.given ?? given, given);
    return tally.used;
  }

  add(item: Item, sources: readonly Source[], closing: readonly number[]): void {
    const { horizon } = this;
    const [value, space] = [this.join("total stock value", item), this.join("total space", item)];
    const spacePerUnit = item.product.inputs["space per unit"] ?? 0;
    for (let period = 0; period < value.length; period++) {
      const slot = (period + 1) * horizon.slotsPerPeriod - 1;
      value[period] += closing[slot] * item.terms[slot].listCost;
      space[period] += closing[slot] * spacePerUnit;
    }
    this.join("total green budget", item)[0] += item.greenSpend;
    const carbon = this.join("total carbon", item);
    for (let slot = 0; item.plant.carbon && slot < closing.length; slot++)
      carbon[0] += emittedIn(item, sources, slot, closing[slot]) / (closing.length * item.slotLength);

    const spent = this.join("purchase budget", item, sources[sources.length - 1].item.plant.supply !== "made");
    // Any row may give the terms of the line or the supplier that it names.
    for (const kind of SHARED_KINDS) if (nameFor(kind, item.product.inputs) !== undefined) this.join(kind, item, false);
    for (const source of sources) {
      if (source.item.plant.supply !== "bought") this.addRuns(source);
      if (source.item.plant.supply !== "made") this.addPurchases(source, spent);
    }
  }

  private addRuns({ item, lots }: Source): void {
    const [load, perUnit] = [this.join("line", item), lineTimeOf(item.plant, item.limits)];
    lots.forEach((lot, slot) => {
      if (lot > 0) load[slot] += (item.limits["setup time"] + perUnit * lot) / item.slotLength;
    });
  }

  private addPurchases({ item, lots }: Source, spent: number[]): void {
    const [delivered, count] = [this.join("minimum order value", item), this.join("shared order cost", item)];
    lots.forEach((lot, slot) => {
      if (lot === 0) return;
      const value = boughtOf(item, lot) * priceOf(item.terms[slot], lot).price;
      spent[periodOf(this.horizon, slot)] += value;
      delivered[slot] += value;
      count[slot]++;
    });
  }
}
