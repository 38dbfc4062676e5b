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
import type { MappedCells } from "./mappedCells";
import { placeOf } from "./feeds";
import type { Given } from "./figures";
import { ignoredIn, unusedReferences } from "./unused";

/** The cells to blame for a fault in an input. A fault in h may lie in the holding rate that it came from. */
function cellsBehind(name: InputName, product: number, mapped: MappedCells): Given | undefined {
  const standIn =
    name === "fixed demand" ? "current demand" : name === "fixed price" ? "current price" : OTHER_FORM[name];
  return givenFor(name, product, mapped) ?? (standIn && givenFor(standIn, product, mapped));
}

/** Names the cell, except for a typed pair such as "K", 50. A label that could be two inputs is quoted as it is. */
function errorIn({ feed, ...placed }: FeedFault, { address }: MappedCells): InputError {
  const isTyped = feed.block.isPair && feed.positions.length === 1 && placed.fault.kind !== "figures differ";
  const subject =
    placed.fault.kind === "unclear label" && placed.place
      ? `${quote(feed.field.label)} in ${address(placed.place)}`
      : undefined;
  return errorOf(placed, { address: isTyped ? undefined : address, subject });
}

/** Adds the best clue to a missing input: its blank cell, an ignored label like it, or else the unused columns. */
function missingFault(
  fault: Extract<Fault, { kind: "missing inputs" }>,
  product: number,
  mapped: MappedCells,
): PlacedFault {
  for (const name of fault.missing) {
    const given = cellsBehind(name, product, mapped);
    if (given === undefined || given.state === "value") continue;
    const found =
      given.state === "none" ? "none" : given.state === "blank" && !mapped.zeroMayBeBlank ? "blank" : "blank or 0";
    return { fault: { ...fault, found }, input: name, place: placeOf(given.feed, product) };
  }
  for (const input of fault.missing) {
    const alike = ignoredIn(mapped).find(({ field }) =>
      field.resembles?.names.some((name) => name === input || name === OTHER_FORM[input]),
    );
    if (alike) return { fault: { ...fault, lookAlike: alike.field.resembles?.label }, input, place: alike.place };
  }
  return { fault: { ...fault, unused: unusedReferences(mapped) }, input: fault.missing[0] };
}

/** A fault that the catalogue's rules found, with its cell. */
function located(error: InputError, product: number, mapped: MappedCells, leftOut: readonly FeedFault[]): InputError {
  const { fault, input } = error;
  if (fault === undefined || input === undefined) return error;
  if (fault.kind === "missing inputs") {
    // If demand is missing because current demand was left out, the fault in that cell is the one to report.
    const needed =
      fault.missing.some((name) => name.endsWith("demand")) && leftOut.find((each) => each.input === "current demand");
    return needed ? errorIn(needed, mapped) : errorOf(missingFault(fault, product, mapped), mapped);
  }
  const feed = cellsBehind(input, product, mapped)?.feed;
  return feed ? errorIn({ fault, input, feed, place: placeOf(feed, product) }, mapped) : error;
}

function addFault(draft: Draft, mapped: MappedCells, fault: RuleFault): void {
  const { feed } = givenFor(fault.input, draft.product, mapped) as Given;
  draft.faults.push({ fault, feed, input: fault.input, place: placeOf(feed, draft.product) });
}

/** Adds to the draft's faults those of the rules for optional inputs, and drops the inputs at fault. */
function dropUnusable(draft: Draft, mapped: MappedCells): void {
  const add = (fault: RuleFault): void => addFault(draft, mapped, fault);
  for (const input of mapped.optionalLimits) {
    const value = draft.inputs[input];
    const isPaper = draft.inputs.method === "paper" && value !== 0;
    if (value === undefined || (!isPaper && isInRange(input, value))) continue;
    add({ kind: isPaper ? "paper method" : "out of range", input, value });
    draft.inputs[input] = undefined;
  }
  if (!mapped.hasExtras) return;
  const { inputs, leftOut } = leaveOutUnusable(draft.inputs);
  leftOut.forEach(add);
  draft.inputs = inputs;
}

/**
 * Beside an Elasticity column, "Demand" and "Price" are read as today's. For a product whose elasticity is blank or
 * unusable, this reads them as its fixed demand and price instead.
 */
function fallBack(draft: Draft, mapped: MappedCells): void {
  if (
    draft.inputs.elasticity !== undefined ||
    !(mapped.byInput.has("elasticity") || mapped.byInput.has("current demand"))
  )
    return;
  const inputs = draft.inputs as Record<InputName, unknown>;
  for (const name of ["current demand", "current price"] as const) {
    const other = givenFor(name, draft.product, mapped)?.feed.field.withoutElasticity;
    if (other === undefined || inputs[name] === undefined) continue;
    inputs[other] ??= inputs[name];
    inputs[name] = undefined;
  }
  dropUnusable(draft, mapped);
}

/**
 * Leaves out an input that the cells may hold by chance, if no plan is possible with it. So a "Pack size" of 500 beside
 * a "Largest lot" of 300 is left out with a warning. Typed as a name and a value it is meant, and the limits conflict.
 */
function withoutConflict(draft: Draft, problem: Problem, mapped: MappedCells): Problem {
  const found = mapped.givingWay.filter((name) => draft.inputs[name] !== undefined);
  if (found.length === 0 || leavesAPlan(problem)) return problem;
  const optional = found.filter((name) => givenFor(name, draft.product, mapped)?.feed.field.isOptional);
  for (const names of [...optional.map((name) => [name]), optional]) {
    const inputs = { ...draft.inputs, ...Object.fromEntries(names.map((name) => [name, undefined])) };
    const eased = toProblem(inputs);
    if (!leavesAPlan(eased)) continue;
    for (const input of names) addFault(draft, mapped, { kind: "leaves no plan", input, value: draft.inputs[input] });
    draft.inputs = inputs;
    return eased;
  }
  return problem;
}

/**
 * Whether a fault stops the product. It does not in an optional field. Nor does it where the value itself is sound and
 * only does not fit the other inputs, as an elasticity with no current price: that input is left out.
 */
function stops({ feed, fault }: FeedFault): boolean {
  const { isOptional } = feed.field;
  return !isOptional && !["needs companion", "clash", "demand is fixed"].includes(fault.kind);
}

/** The warning and the error for an input that is left out. A fault of a whole column is worded once. */
function leftOutWords(found: FeedFault, mapped: MappedCells): { error: InputError; warning: string } {
  const { field, block } = found.feed;
  const isOfField = found.fault === field.fault || found.fault.kind === "needs hours";
  const words = (isOfField && mapped.leftOut.get(field)) || {
    error: errorIn(found, mapped),
    warning: wordLeftOut(block.isPair ? { ...found, place: undefined } : found, mapped.address),
  };
  if (isOfField) mapped.leftOut.set(field, words);
  return words;
}

/** Every history gives a `demand sd`. Hiding it from the warnings saves asking for an unwanted service level. */
function withoutUnaskedSpread(inputs: Inputs, { byInput }: MappedCells): Inputs {
  const isUnasked = byInput.get("demand sd")?.feeds[0].series && inputs["service level"] === undefined;
  return isUnasked ? { ...inputs, "demand sd": undefined } : inputs;
}

export function productAt(mapped: MappedCells, product: number): Product {
  const draft = assemble(mapped, product);
  dropUnusable(draft, mapped);
  fallBack(draft, mapped);
  const { faults, remarks } = draft;
  const fatal = faults.find(stops);
  if (fatal) throw errorIn(fatal, mapped);
  let problem: Problem;
  try {
    problem = withoutConflict(draft, toProblem(draft.inputs), mapped);
  } catch (error) {
    throw error instanceof InputError ? located(error, product, mapped, faults) : error;
  }
  const { inputs } = draft;
  const warnings = warningsAbout(withoutUnaskedSpread(inputs, mapped), mapped.hasExtras);
  if (remarks.length + faults.length + mapped.warnings.length === 0) return { inputs, problem, warnings };

  const leftOut = faults.map((found) => leftOutWords(found, mapped));
  const kept = remarks.filter(({ input }) => !faults.some((found) => found.input === input));
  const own = [...kept.map((remark) => wordRemark(remark, mapped.address)), ...leftOut.map(({ warning }) => warning)];
  const all = [...new Set([...warnings, ...own, ...mapped.warnings])];
  return { inputs, problem, warnings: all, ...(leftOut.length > 0 && { leftOut: leftOut.map(({ error }) => error) }) };
}
