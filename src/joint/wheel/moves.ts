import { sum } from "../rates";
import { withWholeLot } from "../options";
import {
  isFarFromRelaxed,
  MAX_K,
  periodsOf,
  itemPlan,
  wheelsOf,
  type Candidate,
  type SearchContext,
  type ItemPlan,
} from "./candidate";
import { overloadScale, kChoices, PeriodLoads, netCostCurve, runShare } from "./estimates";
import { Packer } from "./packing";

/** The most changes to one draft that are kept for trying. */
const MOVES_KEPT = 60;

/** A change to a draft: the seats that it replaces, and a guess at what it gains. */
interface Move {
  plans: ItemPlan[];
  gain: number;
}

/** A tuned wheel as the guesses see it. */
interface Timetable {
  period: number;
  loads: PeriodLoads;
  /** What the whole of each period of its turn is worth. */
  duals: number[];
}

/** A product at the best plan of each of its other ways, and of its own if it is astray. And with a lot multiple, at a few multiples more or fewer. */
function otherOptions(plan: ItemPlan): ItemPlan[] {
  const { item, option, demand, green } = plan;
  const others = item.options.flatMap((other) =>
    other.relaxed && (other.problem !== option.problem || isFarFromRelaxed(plan))
      ? itemPlan(item, withWholeLot(other, other.relaxed), other.relaxed)
      : [],
  );
  const multiple = option.problem.lotMultiple;
  if (!option.lot || !multiple) return others;
  for (const multiples of new Set([1, Math.ceil((0.05 * option.lot) / multiple)])) {
    for (const lot of [option.lot - multiples * multiple, option.lot + multiples * multiple]) {
      const point = { demand, green, cycle: lot / demand };
      if (lot > multiple / 2) others.push(itemPlan(item, withWholeLot(option, point), point));
    }
  }
  return others;
}

/** What a seat's runs would cost in line time and crowding, at this k and offset. */
function timeCost({ period, loads, duals }: Timetable, plan: ItemPlan, k: number, offset: number): number {
  const run = runShare(plan, k, period);
  let cost = loads.costOf(run, k, offset);
  for (let at = offset; at < loads.periods; at += k)
    cost += (run * duals[at % duals.length] * duals.length) / loads.periods;
  return cost;
}

/** One product with another k, period or way. Its own runs must have been taken out of the timetable. */
function movesOf(plan: ItemPlan, totalDuals: number[], timetable: Timetable | undefined): Move[] {
  const moves: Move[] = [];
  const present =
    netCostCurve(plan, totalDuals)(plan.cycle) + (timetable ? timeCost(timetable, plan, plan.k, plan.offset) : 0);
  for (const other of [plan, ...otherOptions(plan)]) {
    const lossAt = netCostCurve(other, totalDuals);
    if (!(timetable && other.option.onWheel)) {
      if (other !== plan) moves.push({ plans: [other], gain: present - lossAt(other.cycle) });
      continue;
    }
    for (const k of kChoices(other.cycle / timetable.period, timetable.loads.periods)) {
      const point = { demand: other.demand, green: other.green, cycle: k * timetable.period };
      const costs: number[] = [];
      for (let offset = 0; offset < k; offset++) costs.push(timeCost(timetable, other, k, offset));
      // Periods that cost the same are as good as one, and only the cheapest few are worth a try.
      for (const cost of [...new Set(costs)].sort((a, b) => a - b).slice(0, 4)) {
        const offset = costs.indexOf(cost);
        if (other === plan && k === plan.k && offset === plan.offset) continue;
        moves.push({
          plans: [itemPlan(plan.item, other.option, point, k, offset)],
          gain: present - lossAt(point.cycle) - cost,
        });
      }
    }
  }
  return moves;
}

/** The changes to a draft that are worth tuning, the most promising last. The first is every wheel packed afresh. */
export function movesFrom({ plans, periodDuals, totalDuals }: Candidate, { instance }: SearchContext): ItemPlan[][] {
  const timetables = new Map<number, Timetable>();
  const repacked = [...wheelsOf(plans)].flatMap(([line, wheel]) => {
    const duals = periodDuals.get(line)!;
    const lineDual = sum(duals, (dual) => dual);
    const [period, periods] = [wheel[0].cycle / wheel[0].k, periodsOf(wheel)];
    const loads = new PeriodLoads(Math.min(MAX_K, 2 * periods), 10 * overloadScale(wheel, lineDual));
    for (const plan of wheel) loads.add(runShare(plan, plan.k, period), plan.k, plan.offset);
    timetables.set(line, { period, loads, duals });
    return new Packer(wheel, instance.lines[line].available, lineDual, totalDuals).pack(period, periods)?.plans ?? [];
  });
  const moves = plans.flatMap((plan) => {
    const timetable = timetables.get(plan.item.line);
    const run = timetable ? runShare(plan, plan.k, timetable.period) : 0;
    timetable?.loads.add(-run, plan.k, plan.offset);
    const found = movesOf(plan, totalDuals, timetable);
    timetable?.loads.add(run, plan.k, plan.offset);
    return found;
  });
  moves.sort((a, b) => a.gain - b.gain);
  return [...moves.slice(-MOVES_KEPT).map((move) => move.plans), repacked];
}
