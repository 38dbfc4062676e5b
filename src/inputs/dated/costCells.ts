// Costs that differ by period, so that a plan can buy ahead of a price rise.
import { describe, type InputName } from "../catalogue/catalogue";
import { isInRange } from "../catalogue/ranges";
import { errorIn } from "../extract/blame";
import { givenFor } from "../extract/assemble";
import { inOwnUnit } from "../extract/counted";
import { feedOf, placeOf, positionOf } from "../extract/feeds";
import { readFeed } from "../extract/figures";
import type { CellPlace } from "../faults/inputError";
import { indexAt } from "./calendar";
import type { DatedDraft } from "./demandCells";
import type { PeriodFeed, PeriodTable } from "./periodTable";

export const BY_PERIOD = ["K", "tau1"] as const;
/** These may differ by period in the cells too, but a plan takes the latest. */
const HELD_STEADY = ["h", "holding rate", "fixed price", "current price"] as const;
const isPlanned = (name: string): boolean => BY_PERIOD.some((each) => each === name);

interface Figure {
  period: number;
  value: number;
  place: CellPlace;
}

/** The product's figures, earliest first, each with its period. Blanks are left out. */
function figuresOf({ feed, timeline, offset = 0 }: PeriodFeed, { draft, mapped }: DatedDraft): Figure[] {
  const { block, field, input } = feed;
  const figures: Figure[] = [];
  for (const { period, index, position } of timeline.cellsAt(positionOf(feed, draft.product), field)) {
    const own = feedOf({ block, field: index === field.index ? field : { ...field, index } }, [position]);
    const given = inOwnUnit(readFeed(own, draft.product, mapped), draft.product, mapped);
    const { value } = given;
    if (given.mayBeBlank || (given.fault ?? value) === undefined) continue;
    const fault =
      given.fault ?? (isInRange(input, value) ? undefined : { kind: "out of range" as const, input, value });
    if (fault && !isPlanned(input)) continue;
    if (fault) throw errorIn({ feed: own, fault, input, place: placeOf(own, 0) }, mapped);
    figures.push({ period: period + offset, value: value as number, place: placeOf(own, 0) });
  }
  return figures;
}

/** The cells by period that give a product this cost. In a list of sales a cost is that of one sale, and not a period's. */
function sourceOf(name: InputName, table: PeriodTable, { draft, mapped }: DatedDraft): PeriodFeed | undefined {
  const feeds = mapped.byInput.get(name)?.feeds;
  const feed = feeds && (feeds.length > 1 ? givenFor(name, draft.product, mapped)?.feed : feeds[0]);
  const source = feed && table.periodsOf(feed);
  return source?.timeline.daysApart === undefined ? source : undefined;
}

/** A cost in each period of the horizon, as it stands when that opens. Undefined where it is the same in all. */
export function costByPeriod(name: InputName, table: PeriodTable, reading: DatedDraft): number[] | undefined {
  const { draft, mapped, layout, warnings } = reading;
  const source = sourceOf(name, table, reading);
  const figures = source ? figuresOf(source, reading) : [];
  if (!source || figures.length === 0) return undefined;
  // Past prices are no forecast. The latest is the best guess.
  if (layout.isPast) return undefined;
  const differs = figures.some(({ value }) => value !== figures[0].value);
  if (source.offset === undefined || !isPlanned(name)) {
    const why =
      source.offset === undefined ? "its periods are not those of the demand" : "only K and tau1 can be planned so";
    if (differs)
      warnings.push(`${describe(name)} differs by period, but ${why}. Its latest figure is used throughout.`);
    return undefined;
  }
  const free = differs && figures.find(({ value }) => value === 0);
  if (free)
    warnings.push(
      `${describe(name)} in ${mapped.address(free.place)} is 0, so it is free in that period. If it is not, clear the cell.`,
    );
  const periods = figures.map(({ period }) => period);
  const costs: number[] = [];
  for (const { given, period } of layout.shares) costs[period] ??= figures[Math.max(0, indexAt(periods, given))].value;
  const isSteady = costs.every((cost) => cost === costs[0]);
  // Price breaks are quoted against the first period's price.
  if (isSteady || name === "tau1") draft.inputs[name as "K" | "tau1"] = costs[0];
  return isSteady ? undefined : costs;
}

export function warnOfHeldSteady(table: PeriodTable, reading: DatedDraft): void {
  for (const name of HELD_STEADY) costByPeriod(name, table, reading);
}
