// From a product's draft to its checked inputs, or to the error that names the cell at fault.
import type { Problem } from "../../model/problem";
import { leavesAPlan } from "../../solver/lotRange";
import { type InputName, type Inputs, OTHER_FORM } from "../catalogue/catalogue";
import { isInRange } from "../catalogue/ranges";
import { toProblem } from "../catalogue/toProblem";
import { leaveOutUnusable } from "../catalogue/unusable";
import { warningsAbout } from "../catalogue/warnings";
import type { Fault, PlacedFault } from "../faults/fault";
import { errorOf, wordLeftOut } from "../faults/faultWords";
import { InputError } from "../faults/inputError";
import { wordRemark } from "../faults/remarks";
import type { RuleFault } from "../faults/ruleFaults";
import { quote } from "../faults/wording";
import type { Product } from "../reading";
import { assemble, type Draft, type FeedFault, givenFor } from "./assemble";
import type { Bound } from "./bound";
import { placeOf } from "./feeds";
import type { Given } from "./figures";
import { ignoredIn, unusedReferences } from "./unused";

/** The cells behind an input, which may be those of its other form or of a label that stood in for it. */
function cellsBehind(name: InputName, product: number, bound: Bound): Given | undefined {
  const standIn =
    name === "fixed demand" ? "current demand" : name === "fixed price" ? "current price" : OTHER_FORM[name];
  return givenFor(name, product, bound) ?? (standIn && givenFor(standIn, product, bound));
}

/** A name typed before its value needs no cell to be found by, and an unclear label goes by its own words. */
function errorIn({ feed, ...placed }: FeedFault, { address }: Bound): InputError {
  const isTyped = feed.block.isPair && feed.positions.length === 1 && placed.fault.kind !== "figures differ";
  const subject =
    placed.fault.kind === "unclear label" && placed.place
      ? `${quote(feed.field.label)} in ${address(placed.place)}`
      : undefined;
  return errorOf(placed, { address: isTyped ? undefined : address, subject });
}

/** Says where the first missing input was blank, or else which ignored label looks like it, or else what is unused. */
function missingFault(fault: Extract<Fault, { kind: "missing inputs" }>, product: number, bound: Bound): PlacedFault {
  for (const name of fault.missing) {
    const given = cellsBehind(name, product, bound);
    if (given === undefined || given.state === "value") continue;
    const found =
      given.state === "none" ? "none" : given.state === "blank" && !bound.zeroMayBeBlank ? "blank" : "blank or 0";
    return { fault: { ...fault, found }, input: name, place: placeOf(given.feed, product) };
  }
  for (const input of fault.missing) {
    const alike = ignoredIn(bound).find(({ field }) =>
      field.resembles?.names.some((name) => name === input || name === OTHER_FORM[input]),
    );
    if (alike) return { fault: { ...fault, lookAlike: alike.field.resembles?.label }, input, place: alike.place };
  }
  return { fault: { ...fault, unused: unusedReferences(bound) }, input: fault.missing[0] };
}

/** A fault that the catalogue's rules found, with its cell. */
function located(error: InputError, product: number, bound: Bound, leftOut: readonly FeedFault[]): InputError {
  const { fault, input } = error;
  if (fault === undefined || input === undefined) return error;
  if (fault.kind === "missing inputs") {
    // An input that was left out is no longer an extra where it was all that spoke of demand.
    const needed =
      fault.missing.some((name) => name.endsWith("demand")) && leftOut.find((each) => each.input === "current demand");
    return needed ? errorIn(needed, bound) : errorOf(missingFault(fault, product, bound), bound);
  }
  const feed = cellsBehind(input, product, bound)?.feed;
  return feed ? errorIn({ fault, input, feed, place: placeOf(feed, product) }, bound) : error;
}

function addFault(draft: Draft, bound: Bound, fault: RuleFault): void {
  const { feed } = givenFor(fault.input, draft.product, bound) as Given;
  draft.faults.push({ fault, feed, input: fault.input, place: placeOf(feed, draft.product) });
}

/** Adds to the draft's faults those of the rules for optional inputs, and drops the inputs at fault. */
function dropUnusable(draft: Draft, bound: Bound): void {
  const add = (fault: RuleFault): void => addFault(draft, bound, fault);
  for (const input of bound.optionalLimits) {
    const value = draft.inputs[input];
    const isPaper = draft.inputs.method === "paper" && value !== 0;
    if (value === undefined || (!isPaper && isInRange(input, value))) continue;
    add({ kind: isPaper ? "paper method" : "out of range", input, value });
    draft.inputs[input] = undefined;
  }
  if (!bound.hasExtras) return;
  const { inputs, leftOut } = leaveOutUnusable(draft.inputs);
  leftOut.forEach(add);
  draft.inputs = inputs;
}

/** With no elasticity, a plain Demand and Price are what they would be without that column. */
function fallBack(draft: Draft, bound: Bound): void {
  if (draft.inputs.elasticity !== undefined || !(bound.slots.has("elasticity") || bound.slots.has("current demand")))
    return;
  const inputs = draft.inputs as Record<InputName, unknown>;
  for (const name of ["current demand", "current price"] as const) {
    const other = givenFor(name, draft.product, bound)?.feed.field.withoutElasticity;
    if (other === undefined || inputs[name] === undefined) continue;
    inputs[other] ??= inputs[name];
    inputs[name] = undefined;
  }
  dropUnusable(draft, bound);
}

/**
 * Leaves out an input that the cells may hold by chance, if no plan is possible with it. So a "Pack size" of 500 beside
 * a "Largest lot" of 300 is left out with a warning. Typed as a name and a value it is meant, and the limits conflict.
 */
function withoutConflict(draft: Draft, problem: Problem, bound: Bound): Problem {
  const found = bound.givingWay.filter((name) => draft.inputs[name] !== undefined);
  if (found.length === 0 || leavesAPlan(problem)) return problem;
  const optional = found.filter((name) => givenFor(name, draft.product, bound)?.feed.field.isOptional);
  for (const names of [...optional.map((name) => [name]), optional]) {
    const inputs = { ...draft.inputs, ...Object.fromEntries(names.map((name) => [name, undefined])) };
    const eased = toProblem(inputs);
    if (!leavesAPlan(eased)) continue;
    for (const input of names) addFault(draft, bound, { kind: "leaves no plan", input, value: draft.inputs[input] });
    draft.inputs = inputs;
    return eased;
  }
  return problem;
}

/** An input that the user named is refused if its own value is bad. One that only lacks a companion is left out. */
function stops({ feed, fault }: FeedFault): boolean {
  const { isOptional } = feed.field;
  return !isOptional && !["needs companion", "clash", "demand is fixed"].includes(fault.kind);
}

/** The warning and the error for an input that is left out. A fault of a whole column is worded once. */
function leftOutWords(found: FeedFault, bound: Bound): { error: InputError; warning: string } {
  const { field, block } = found.feed;
  const isOfField = found.fault === field.fault || found.fault.kind === "needs hours";
  const words = (isOfField && bound.leftOut.get(field)) || {
    error: errorIn(found, bound),
    warning: wordLeftOut(block.isPair ? { ...found, place: undefined } : found, bound.address),
  };
  if (isOfField) bound.leftOut.set(field, words);
  return words;
}

/** A history's spread was not asked for, so nothing is said of a safety stock that nobody asked for either. */
function withoutUnaskedSpread(inputs: Inputs, { slots }: Bound): Inputs {
  const isUnasked = slots.get("demand sd")?.feeds[0].series && inputs["service level"] === undefined;
  return isUnasked ? { ...inputs, "demand sd": undefined } : inputs;
}

export function productAt(bound: Bound, product: number): Product {
  const draft = assemble(bound, product);
  dropUnusable(draft, bound);
  fallBack(draft, bound);
  const { faults, remarks } = draft;
  const fatal = faults.find(stops);
  if (fatal) throw errorIn(fatal, bound);
  let problem: Problem;
  try {
    problem = withoutConflict(draft, toProblem(draft.inputs), bound);
  } catch (error) {
    throw error instanceof InputError ? located(error, product, bound, faults) : error;
  }
  const { inputs } = draft;
  const warnings = warningsAbout(withoutUnaskedSpread(inputs, bound));
  if (remarks.length + faults.length + bound.warnings.length === 0) return { inputs, problem, warnings };

  const leftOut = faults.map((found) => leftOutWords(found, bound));
  const kept = remarks.filter(({ input }) => !faults.some((found) => found.input === input));
  const own = [...kept.map((remark) => wordRemark(remark, bound.address)), ...leftOut.map(({ warning }) => warning)];
  const all = [...new Set([...warnings, ...own, ...bound.warnings])];
  return { inputs, problem, warnings: all, ...(leftOut.length > 0 && { leftOut: leftOut.map(({ error }) => error) }) };
}
