// Where no plan keeps a group's limits: which one is short, when and by how much, and how far it would have to move.
import { DAYS_A_YEAR } from "../../model/cycle";
import { capitalised, counted, figure, listed, percent, roundedUp } from "../../model/figure";
import { sum } from "../../model/sum";
import { also, peakOf, periodsShort } from "../overruns";
import { SHARED } from "../sharedUse";
import { type Aim, formulate } from "./programme/formulation";
import { type Group, type GroupPlan, judged, limitsIn, optionsIn } from "./group";
import type { Ending } from "./host";
import type { Limit, Shortage } from "./result";
import type { Solver } from "./search/solver";
import { programmeAt, startAt } from "./programme/stages";
import type { Tie } from "./ties";

const MOST_NAMED = 3;
/** With more, HiGHS would not improve on the closest plan that the search found. */
const MOST_OPTIONS = 3_000;

export interface Conflict {
  /** The plan that is short by least in all. Undefined where even that was not found. */
  closest: GroupPlan | undefined;
  isLeast: boolean;
  /** The plan that needs the limits raised least. It spreads the shortage over the periods. */
  level: GroupPlan | undefined;
}

export const limitOf = ({ kind, name, figure, products }: Tie): Limit => ({
  kind: kind as Limit["kind"],
  name,
  per: SHARED[kind],
  available: figure,
  products: products.length,
});

const worstIn = (plan: GroupPlan, tie: Tie): number => Math.max(0, ...plan.shared.shortfalls(tie, tie.figure));

/** `known` is the closest plan so far. The two solves share `seconds`. */
export async function conflictIn(
  group: Group,
  known: GroupPlan | undefined,
  solver: Solver,
  seconds: number,
): Promise<Conflict> {
  async function least(from: GroupPlan | undefined, slack: Aim["slack"]): Promise<[GroupPlan | undefined, Ending]> {
    if (solver.left === 0 || sum(group.members, optionsIn) > (from ? 1 : 5) * MOST_OPTIONS) return [from, "cut short"];
    const formulation = await solver.host.run(formulate(group, { scale: 1, from, slack }));
    const [programme, start] = [programmeAt(formulation, { level: "packs" }), from && startAt(formulation, "packs")];
    let found = from;
    const { ending } = await solver.solve({ programme, start, seconds: seconds / 2 }, ({ solution }) => {
      found = (solution && judged(group, formulation.lotsIn(solution))) ?? found;
    });
    return [found, ending];
  }

  // A later shortage counts for less, so that it shows in the period whose demand cannot be met, and not before.
  const [closest, ending] = await least(
    known,
    (builder) => (_, at, count) => builder.column({ cost: 1.1 - (0.1 * at) / count }),
  );
  const conflict = { closest, isLeast: ending === "optimal", level: undefined };
  if (!closest || closest.excess === 0) return conflict;
  const [level] = await least(closest, (builder) => {
    const short = limitsIn(group.ties).filter((tie) => worstIn(closest, tie) > 0);
    const columns = new Map(short.map((tie) => [tie, builder.column({ cost: 1 })]));
    return (tie) => columns.get(tie);
  });
  return { ...conflict, level };
}

export const shortagesIn = ({ ties }: Group, { shared }: GroupPlan): Shortage[] =>
  limitsIn(ties).flatMap((tie) =>
    shared.shortfalls(tie, tie.figure).flatMap((short, at) => (short > 0 ? { ...limitOf(tie), at, short } : [])),
  );

/** Rounded up, but not for the noise of arithmetic: 32.000000001 is 32. */
const upTo = (amount: number): number => roundedUp(Number(amount.toPrecision(10)));

const lineInWords = ({ name, products }: Tie): string =>
  name === undefined
    ? `the line${products.length > 1 ? ` that ${counted(products.length, "product")} share` : ""}`
    : /\bline\b/i.test(name)
      ? name
      : `the line ${name}`;

/** A share of a slot as "3.7 days", or as "29 hours" where `hours per day` is given. */
function timeInWords({ members }: Group, tie: Tie, share: number): string {
  const { product, slotLength } = members.find(({ index }) => index === tie.products[0])!.item;
  const { "working days": days = DAYS_A_YEAR, "hours per day": hours } = product.inputs;
  return `${figure(upTo(Number(share.toFixed(8)) * slotLength * days * (hours ?? 1)))} ${hours ? "hours" : "days"}`;
}

const wholePercent = (share: number): string => percent(Math.ceil(share * 1000 - 1e-6) / 1000);

function shortageInWords(group: Group, tie: Tie, shortfalls: number[]): string {
  const { kind, name = "the supplier", figure: limit } = tie;
  const at = peakOf(shortfalls);
  const short = figure(upTo(shortfalls[at]));
  if (SHARED[kind] === "horizon") return `Emissions a year are ${short} above ${kind} of ${figure(limit)}.`;
  const { worst, others } = periodsShort(group.horizon, kind, shortfalls);
  const words =
    kind === "line"
      ? `${lineInWords(tie)} is ${timeInWords(group, tie, shortfalls[at])} short${limit < 1 ? `, at line availability of ${percent(limit)}` : ""}`
      : kind === "minimum order value"
        ? `the order from ${name} is ${short} short of minimum order value of ${figure(limit)}`
        : `${kind} of ${figure(limit)} is ${short} short`;
  return `In ${worst}, ${words}.${also("short", others)}`;
}

function cureOf(tie: Tie, short: number): string {
  const { kind, name, figure: limit } = tie;
  const of = name === undefined ? "" : ` of ${name}`;
  if (kind === "minimum order value") return `lower ${kind}${of} to ${figure(-upTo(short - limit))}`;
  if (kind !== "line") return `raise ${kind} to ${figure(upTo(limit + short))}`;
  if (limit + short <= 1) return `raise line availability${of} to ${wholePercent(limit + short)}`;
  return `give ${name ?? "the line"} ${wholePercent(short / limit)} more time`;
}

/** "In Mar 2026, purchase budget of 89,700 is 4,120 short. Raise purchase budget to 91,760." */
export function conflictInWords(group: Group, { closest, isLeast, level = closest }: Conflict): string {
  const opening = "No plan keeps every limit.";
  if (!closest) return `${opening} Time ran out before it was known which is short. Allow more time to find out.`;
  const short = limitsIn(group.ties).filter((tie) => worstIn(closest, tie) > 0);
  const named = short.slice(0, MOST_NAMED);
  const sentences = named.map((tie) => shortageInWords(group, tie, closest.shared.shortfalls(tie, tie.figure)));
  if (short.length > named.length)
    sentences.push(
      `So ${short.length - named.length > 1 ? "are" : "is"} ${counted(short.length - named.length, "other limit")}.`,
    );
  if (!isLeast) sentences.push("That is in the closest plan that was found in the time.");
  const cures = named.flatMap((tie) => (worstIn(level!, tie) > 0 ? cureOf(tie, worstIn(level!, tie)) : []));
  if (short.length > named.length) cures.push("ease the others too");
  const isSpread = named.some((tie) => worstIn(level!, tie) < 0.99 * worstIn(closest, tie));
  if (cures.length > 0)
    sentences.push(`${capitalised(listed(cures))}${isSpread ? ", so that other periods can make it up" : ""}.`);
  if (group.leftOut && short.some(({ kind }) => kind === "minimum order value"))
    sentences.push(`Or first mend ${group.leftOut}, which has no plan and so adds nothing to the orders.`);
  const lines = short.filter(({ kind }) => kind === "line");
  if (lines.some(({ name, products }) => name === undefined && products.length > 1))
    sentences.push("Made products that name no line share one. If they run on separate lines, name each one's.");
  else if (lines.length > 0 && group.members.every(({ routes }) => routes.length === 1))
    sentences.push("Or give a supplier's price and set sourcing to choose, to buy the overflow.");
  return [opening, ...sentences].join(" ");
}
