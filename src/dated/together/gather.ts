// Reads the tied products into groups, and sets aside those that a product with no plan rules out.
import { asPart, type Work } from "../../analysis/work";
import type { DatedReading } from "../../inputs/dated/datedReading";
import { sum } from "../../model/sum";
import { boundsOf } from "../bounds";
import { conflictMessage } from "../conflict";
import { deadEnd } from "../deadEnd";
import { readItem } from "../planner";
import type { Unplanned } from "../result";
import { isSuppliers } from "../sharedUse";
import type { Group } from "./group";
import { type Member, memberOf } from "./member";
import type { Tie, Ties } from "./ties";

export interface Gathered {
  groups: Group[];
  /** By index in the table. */
  unplanned: Map<number, Unplanned>;
  /** Why products that have plans by themselves have none together. */
  messages: string[];
}

export function ownConflictOf(member: Member, { horizon }: Pick<Group, "horizon">): Unplanned {
  const { named, item } = member;
  return { ...named, status: "limits conflict", message: conflictMessage(item, boundsOf(item), horizon) };
}

/** On a line that is shared, a lack of time is the line's conflict, and not the product's own. */
function hasOwnConflict({ alone, routes }: Member, sharesLine: boolean): boolean {
  if (alone !== "no plan") return false;
  const most = sum(routes, ({ bounds, mostOnLine }) =>
    sharesLine ? bounds.most : Math.round(mostOnLine / bounds.pack),
  );
  return deadEnd({ ...routes[0].bounds, most }) !== undefined;
}

export const stopsThePlan = ({ name, message }: Unplanned): string => `${name} stops the plan together. ${message}`;

/** Unlike a supplier's minimum, a line, a budget or a total cannot be kept without knowing what every product takes. */
const isCapacity = ({ kind, products }: Tie): boolean => !isSuppliers(kind) && (kind !== "line" || products.length > 1);

export function* gather(reading: DatedReading, ties: Ties): Work<Gathered> {
  const { horizon } = reading;
  const gathered: Gathered = { groups: [], unplanned: new Map(), messages: [] };
  const { groups, unplanned, messages } = gathered;
  const groupOf = new Map(ties.groups.flatMap((indexes, at) => indexes.map((index) => [index, at])));
  const tiesBy = ties.groups.map((): Tie[] => []);
  for (const tie of ties.all.values()) tiesBy[groupOf.get(tie.products[0])!]?.push(tie);
  const unread = ties.unread.length > 0 ? (readItem(reading, ties.unread[0])[1] as Unplanned) : undefined;

  for (const [at, indexes] of ties.groups.entries()) {
    const members: Member[] = [];
    const capacities = tiesBy[at].filter(isCapacity);
    const onSharedLines = new Set(capacities.flatMap(({ kind, products }) => (kind === "line" ? products : [])));
    for (const index of indexes) {
      const [named, item] = readItem(reading, index);
      const done = at / ties.groups.length;
      const member = "status" in item ? item : yield* asPart(done, done, memberOf(index, named, item, horizon));
      if ("status" in member) unplanned.set(index, member);
      else if (hasOwnConflict(member, onSharedLines.has(index))) unplanned.set(index, ownConflictOf(member, reading));
      else members.push(member);
      yield done;
    }
    const failed = capacities.flatMap(({ products }) => products).find((index) => unplanned.has(index));
    const cause = unplanned.get(failed!) ?? (capacities.length > 0 ? unread : undefined);
    if (cause) {
      const message = stopsThePlan(cause);
      const status = cause.status === "limits conflict" ? cause.status : "none found";
      for (const { index, named } of members) unplanned.set(index, { ...named, status, message });
      if (!messages.includes(message)) messages.push(message);
    } else if (members.length > 0) {
      const planned = (tie: Tie): Tie => ({ ...tie, products: tie.products.filter((index) => !unplanned.has(index)) });
      const leftOut = indexes.find((index) => unplanned.has(index));
      const own = tiesBy[at].map(planned).filter(({ products }) => products.length > 0);
      groups.push({ horizon, members, ties: own, leftOut: unplanned.get(leftOut!)?.name });
    }
  }
  return gathered;
}
