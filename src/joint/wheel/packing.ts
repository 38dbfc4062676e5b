import type { Effort } from "../effort";
import { sum } from "../rates";
import { MAX_K, itemPlan, type ItemPlan } from "./candidate";
import { overloadScale, kChoices, PeriodLoads, netCostCurve, nearestK, runShare } from "./estimates";

/** Crowding costs these multiples of its unit, pass by pass. While it is cheap, long runs can still move. */
const STIFFNESSES = [2, 15, 100];
/** A run is offered a swap of periods with this many of the next shorter runs. */
const SWAPS = 12;
/** Base periods are tried four to a doubling, or fewer where that would make more than this many. */
const MAX_PERIODS_TRIED = 24;
/** The most packings that are worth tuning. */
const PACKINGS_KEPT = 6;

/** One of a seat's choices of k, with its loss apart from crowding. */
interface Choice {
  k: number;
  run: number;
  loss: number;
}

interface Place {
  plan: ItemPlan;
  choices: Choice[];
  chosen: Choice;
  offset: number;
}

function placeBest(place: Place, loads: PeriodLoads): void {
  let least = Infinity;
  for (const choice of place.choices) {
    for (let offset = 0; offset < choice.k && choice.loss < least; offset++) {
      const cost = choice.loss + loads.costOf(choice.run, choice.k, offset);
      if (cost >= least) continue;
      least = cost;
      place.chosen = choice;
      place.offset = offset;
    }
  }
  loads.add(place.chosen.run, place.chosen.k, place.offset);
}

function swapIfBetter(one: Place, other: Place, loads: PeriodLoads): void {
  const { k, run } = one.chosen;
  const { chosen, offset } = other;
  if (chosen.k !== k || offset === one.offset) return;
  const moved = run - chosen.run;
  if (loads.costOf(moved, k, offset) + loads.costOf(-moved, k, one.offset) >= 0) return;
  loads.add(moved, k, offset);
  loads.add(-moved, k, one.offset);
  other.offset = one.offset;
  one.offset = offset;
}

/** Packs the seats of one line, with their demands as they stand. */
export class Packer {
  private readonly curves: ((cycle: number) => number)[];
  private readonly unit: number;

  constructor(
    private readonly wheel: ItemPlan[],
    private readonly available: number,
    private readonly lineDual: number,
    totalDuals: number[],
  ) {
    this.curves = wheel.map((plan) => netCostCurve(plan, totalDuals));
    this.unit = overloadScale(wheel, lineDual);
  }

  /**
   * Gives each seat the k and the periods that cost least beside the others. Those that run every period go first, and
   * then the longest runs. In each later pass every seat is taken out and placed again, and runs of the same k swap
   * periods. Gives the seats with a guess at their loss, or nothing if that could not be below `toBeat`.
   */
  pack(period: number, periods: number, toBeat = Infinity): { plans: ItemPlan[]; loss: number } | undefined {
    let floor = 0;
    const places = this.wheel.map((plan, i): Place => {
      let least = Infinity;
      const choices = kChoices(plan.cycle / period, periods).map((k) => {
        const run = runShare(plan, k, period);
        const loss = this.curves[i](k * period) + (this.lineDual * run) / k;
        least = Math.min(least, loss);
        return { k, run, loss };
      });
      floor += least;
      return { plan, choices, chosen: choices[0], offset: 0 };
    });
    if (floor >= toBeat) return undefined;

    // Tuning brings a full line back to full, so there it is unevenness that costs, more than the mean load.
    const mean = sum(places, ({ chosen }) => chosen.run / chosen.k);
    const loads = new PeriodLoads(periods, 0, this.lineDual > 0 ? mean + 1 - this.available : 1);
    const size = ({ chosen: { k, run } }: Place): number => (k === 1 ? MAX_K : run);
    STIFFNESSES.forEach((stiffness, pass) => {
      loads.stiffness = stiffness * this.unit;
      if (pass < 2) places.sort((a, b) => size(b) - size(a));
      for (const place of places) {
        if (pass > 0) loads.add(-place.chosen.run, place.chosen.k, place.offset);
        placeBest(place, loads);
      }
      for (let i = 0; i < places.length; i++) {
        for (let j = i + 1; j <= i + SWAPS && j < places.length; j++) swapIfBetter(places[i], places[j], loads);
      }
    });

    let loss = 0;
    for (const { chosen, offset } of places) {
      loss += chosen.loss - loads.costOf(-chosen.run, chosen.k, offset);
      loads.add(-chosen.run, chosen.k, offset);
    }
    if (loss >= toBeat) return undefined;
    const plans = places.map(({ plan: { item, option, demand, green }, chosen: { k }, offset }) =>
      itemPlan(item, option, { demand, green, cycle: k * period }, k, offset),
    );
    return { plans, loss };
  }

  /** Packings on many base periods, the most promising first. */
  *packings(): Effort<ItemPlan[][]> {
    const cycles = this.wheel.map(({ cycle }) => cycle);
    const [shortest, longest] = [Math.min(...cycles), Math.max(...cycles)];
    const ratio = Math.max(2 ** 0.25, ((2 * longest) / shortest) ** (1 / MAX_PERIODS_TRIED));
    const kept: { plans: ItemPlan[]; loss: number }[] = [];
    // A few long cycles leave holes that nothing can fill, so a shorter turn often packs better. It is also easier to run.
    for (const periods of [8, 16, 4, 32, 2, 64]) {
      for (let period = shortest / Math.SQRT2; nearestK((1.5 * longest) / period) >= periods; period *= ratio) {
        const packed = this.pack(period, periods, kept[PACKINGS_KEPT - 1]?.loss);
        yield this.wheel.length / 10;
        if (!packed) continue;
        packed.loss += 2e-5 * periods * this.unit;
        kept.push(packed);
        kept.sort((a, b) => a.loss - b.loss).splice(PACKINGS_KEPT);
      }
    }
    return kept.map(({ plans }) => plans);
  }
}
