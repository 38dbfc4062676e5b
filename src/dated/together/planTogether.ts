// One plan for a table whose products share lines, suppliers or budgets. Those that share nothing keep their exact plans.
import { asPart, type Work } from "../../analysis/work";
import type { DatedReading } from "../../inputs/dated/datedReading";
import { periodOf } from "../../inputs/dated/horizon";
import { counted } from "../../model/figure";
import { sum, sumOf } from "../../model/sum";
import { overrunsOf } from "../overruns";
import { planByDate } from "../planByDate";
import { Planner } from "../planner";
import { type DatedPlan, hasPlan } from "../result";
import { compareWithRules } from "../rules";
import { comparison } from "./comparison";
import { gather } from "./gather";
import { chargesIn } from "./group";
import { GroupSearch } from "./search/groupSearch";
import { type Host, type SearchOptions, USUAL_SECONDS } from "./host";
import { purchaseOrdersOf } from "./purchaseOrders";
import type { Together } from "./result";
import { searchGroups } from "./search/searchGroups";
import { enterPlan, failureOf, totalsOf } from "./settle";
import { type Conflict, shortagesIn } from "./shortages";
import { Solver } from "./search/solver";
import { type Ties, tiesOf } from "./ties";

/** A table as it stands before the search, and after it. */
interface Table {
  ties: Ties;
  planner: Planner;
  searches: GroupSearch[];
  /** Of the products that are not tied. */
  untiedCost: number;
  messages: string[];
}

/** Each product has the message of its own group. */
const inBrief = ([first, ...others]: string[]): string | undefined =>
  others.length > 0
    ? `${first} There is no plan for ${counted(others.length, "other group")} of products either.`
    : first;

function* prepare(reading: DatedReading, ties: Ties, solver: Solver, onChange: () => void): Work<Table> {
  const planner = new Planner(reading, compareWithRules);
  const tied = new Set(ties.groups.flat());
  yield* asPart(
    0,
    0.5,
    planner.planAlone((index) => !tied.has(index)),
  );
  const untiedCost = sum(planner.products.filter(hasPlan), ({ cost }) => cost);
  const { groups, unplanned, messages } = yield* asPart(0.5, 1, gather(reading, ties));
  for (const [index, product] of unplanned) planner.products[index] = product;
  const searches: GroupSearch[] = [];
  for (const group of groups) {
    searches.push(new GroupSearch(group, solver, (solver.seconds * group.members.length) / tied.size, onChange));
    yield 1;
  }
  return { ties, planner, searches, untiedCost, messages };
}

function* conclude(
  reading: DatedReading,
  table: Table,
  conflicts: Map<GroupSearch, Conflict>,
  solver: Solver,
): Work<DatedPlan> {
  const { ties, searches, messages } = table;
  const ending = solver.ending!;
  const fellBack = ending === "solver failed" && searches.some(({ standing }) => !standing.plan);
  const planner = fellBack ? new Planner(reading, compareWithRules) : table.planner;
  const shortages: Together["shortages"] = [];
  if (fellBack) yield* planner.planAlone();
  for (const search of fellBack ? [] : searches) {
    yield 0;
    if (search.standing.plan) {
      enterPlan(planner, search, search.standing.plan);
      continue;
    }
    const failure = failureOf(search, conflicts.get(search), ending);
    for (const { index, named } of search.group.members) planner.products[index] = { ...named, ...failure };
    if (!messages.includes(failure.message)) messages.push(failure.message);
    const closest = search.standing.isInfeasible && (conflicts.get(search)?.closest ?? search.standing.working);
    if (closest) shortages.push(...shortagesIn(search.group, closest));
  }

  const { budget, shared } = planner;
  const all = [...ties.all.values()];
  const charges = chargesIn(all, shared);
  charges.forEach((charge, slot) => {
    for (const line of [budget.setupsAndOrders, budget.cashPaid]) line[periodOf(reading.horizon, slot)] += charge;
  });
  for (const [index, more] of ties.warnings)
    planner.products[index].warnings = [...planner.products[index].warnings, ...more];
  const plan = yield* planner.conclude();
  const cost = plan.cost + sumOf(charges);
  const orders = plan.orders.sort((a, b) => a.orderBy - b.orderBy || a.product - b.product);
  const members = fellBack ? [] : searches.flatMap(({ standing, group }) => (standing.plan ? group.members : []));
  const compared = comparison(all, members, planner, table.untiedCost);
  const overruns = overrunsOf(shared);
  const { shortOfBound, changeable, gap } = totalsOf(fellBack ? [] : searches);
  const together: Together = {
    ending,
    failure: solver.failure,
    fellBack,
    seconds: solver.seconds,
    costBound: fellBack
      ? table.untiedCost + sum(searches, ({ standing }) => (standing.isInfeasible ? 0 : standing.bound))
      : cost - shortOfBound,
    changeable,
    gap,
    sharedOrderCost: sumOf(charges),
    alone: fellBack ? { cost, overruns } : compared.alone,
    limits: compared.limits,
    purchaseOrders: purchaseOrdersOf(orders, ties),
    shortages,
    message: fellBack ? undefined : inBrief(messages),
  };
  return {
    ...plan,
    status: fellBack ? "none found" : plan.status,
    cost,
    orders,
    overruns,
    hasLotOverruns: fellBack && plan.hasLotOverruns,
    together,
  };
}

/**
 * It starts HiGHS only where the separate plans are not already the answer. It rejects with an InputError where rows
 * disagree on what they share, or too many are tied.
 */
export async function planTogether(reading: DatedReading, host: Host, options: SearchOptions = {}): Promise<DatedPlan> {
  const { seconds = USUAL_SECONDS, stop, onProgress } = options;
  const ties = await host.run(tiesOf(reading));
  if (ties.groups.length === 0 && ties.warnings.size === 0 && !ties.sharesSupplier)
    return host.run(planByDate(reading));

  const solver = new Solver(host, seconds, stop);
  const report = (): void => {
    const { cost, gap } = totalsOf(table.searches);
    const isWhole =
      table.searches.every(({ standing }) => standing.plan || standing.isInfeasible) &&
      table.searches.some(({ standing }) => standing.plan);
    const figures = isWhole ? { cost: table.untiedCost + cost, gap } : { cost: undefined, gap: undefined };
    onProgress?.({ ...figures, elapsed: solver.elapsed, seconds });
  };
  const table = await host.run(prepare(reading, ties, solver, () => solver.elapsed > 0 && report()));
  let conflicts = new Map<GroupSearch, Conflict>();
  try {
    if (!table.searches.every(({ standing }) => standing.isOptimal)) {
      report();
      await solver.start();
      report();
      conflicts = await searchGroups(table.searches, solver);
    }
  } finally {
    solver.end("finished");
  }
  return host.run(conclude(reading, table, conflicts, solver));
}
