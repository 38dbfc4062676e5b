import { type InputName, OTHER_FORM } from "./catalogue";
import { type Content, isNone, isValue } from "./cells";
import { InputError } from "./inputError";
import { type Block, contentAt, type Entry, type Frame, placeAt, type Search } from "./layout";
import { inputNamed, unclearFault } from "./names";
import { says, unitFault } from "./unitFault";
import { quote } from "./wording";

/** One place where an input is given, for one product or for each of a table's. */
export interface Field {
  name: InputName;
  label: string;
  frame: Frame;
  line: number;
  /** One position for each product, or a single one that they all share. */
  positions: readonly number[];
  isPair: boolean;
  /** Its label or unit calls it a percentage. */
  percent: boolean;
  /** It is the green budget, and its label or unit says that it is for a year. */
  isYearlyBudget: boolean;
  /** Why no value here can be used, worded to follow the input's name and cell. */
  fault: string | undefined;
  /** It is the label that is at fault, and not the unit. */
  isUnclear: boolean;
}

interface Placed {
  entry: Entry;
  block: Block;
  positions: readonly number[];
}

/** How many products are looked at to tell whether a line has values. */
const SAMPLE = 50;
const CURVE: readonly InputName[] = ["sigma1", "smin", "smax"];

const itemOf = ({ block }: Placed): number => block.frame.item;

function firstValue({ entry, block }: Placed): { value: Content; position: number } | undefined {
  for (const position of block.positions.slice(0, SAMPLE)) {
    const value = contentAt(block.frame, entry.line, position);
    if (value !== 0 && isValue(value) && !isNone(String(value))) return { value, position };
  }
  return undefined;
}

function hasCurve(all: readonly Placed[]): boolean {
  return all.some((each) => CURVE.includes(each.entry.meaning.name) && firstValue(each) !== undefined);
}

/** `p` beside `P` is today's price and `H` beside `h` is a result. Alone, each is the other in another case. */
function nameOfLetter(placed: Placed, all: readonly Placed[], search: Search): InputName | undefined {
  const { meaning, line } = placed.entry;
  const rivals = all.filter(
    (other) =>
      other.entry.meaning.letter !== meaning.letter &&
      other.entry.meaning.by !== "loose" &&
      (other.entry.meaning.name === meaning.name || other.entry.meaning.name === OTHER_FORM[meaning.name]) &&
      itemOf(other) <= itemOf(placed),
  );
  const isBeside = rivals.some((other) => itemOf(other) === itemOf(placed));
  if (meaning.letter === "x") return isBeside ? undefined : meaning.name;
  if (rivals.length === 0) return meaning.name;
  const place = placeAt(placed.block.frame, line, placed.block.positions[0]);
  if (meaning.letter === "H") {
    if (isBeside) return undefined;
    const message = `"H" (${search.address(place)}) could be Holding cost (h) or the peak stock. Label it h, or leave it out.`;
    throw new InputError(message, "h", place);
  }
  const withPlan = all.some((other) => itemOf(other) === itemOf(placed) && other.entry.meaning.name === "current lot");
  if (!isBeside && !withPlan) {
    search.layout.warnings.push(
      `"p" (${search.address(place)}) was read as the current price. For Production rate, write P.`,
    );
  }
  return "current price";
}

/** A loose label such as "Demand" or "Price" depends on the curve, and gives way to an exact label in its range. */
function nameOfLoose(placed: Placed, all: readonly Placed[]): InputName | undefined {
  const { entry, block } = placed;
  let { name } = entry.meaning;
  if (name === "current price" && !hasCurve(all)) name = "fixed price";
  if (name === "current price" && block.isPair) name = inputNamed(entry.labels[0]);
  if (name === "fixed demand" && hasCurve(all)) {
    if (!block.isPair) return undefined;
    const cure = "Write fixed demand to replace the curve, or sigma1 to scale it.";
    throw new InputError(`${quote(entry.labels[0])} is a result where there is a demand curve. ${cure}`, name);
  }
  if (block.isPair) return name;
  const isExact = (other: Placed): boolean =>
    other.entry.meaning.by !== "loose" &&
    (other.entry.meaning.name === name || other.entry.meaning.name === OTHER_FORM[name]) &&
    itemOf(other) === itemOf(placed) &&
    firstValue(other) !== undefined;
  return all.some(isExact) || !firstValue(placed) ? undefined : name;
}

function toField({ entry, block, positions }: Placed, settled: InputName): Field {
  const percent = says("percent", settled, entry);
  const name = settled === "h" && percent ? "holding rate" : settled;
  const isUnclear = entry.meaning.by === "unclear";
  const fault = isUnclear ? unclearFault(entry.meaning) : unitFault(name, entry);
  const label = entry.labels[0].trim();
  return {
    name,
    label,
    frame: block.frame,
    line: entry.line,
    positions,
    isPair: block.isPair,
    percent,
    isYearlyBudget: name === "green budget" && says("yearly", name, entry),
    fault,
    isUnclear,
  };
}

/** Settles which input each labelled line is, now that all of them are known. Those that are none become strays. */
export function fieldsOf(search: Search, positionsOf: (block: Block) => readonly number[]): Field[] {
  const all = search.layout.blocks.flatMap((block) => {
    const positions = positionsOf(block);
    return block.entries.map((entry) => ({ entry, block, positions }));
  });
  const fields: Field[] = [];
  for (const placed of all) {
    const { entry, block } = placed;
    let name: InputName | undefined = entry.meaning.name;
    if (entry.meaning.letter) name = nameOfLetter(placed, all, search);
    else if (entry.meaning.by === "loose") name = nameOfLoose(placed, all);
    if (name !== undefined) {
      fields.push(toField(placed, name));
      continue;
    }
    const first = firstValue(placed);
    if (first === undefined) continue;
    const place = placeAt(block.frame, entry.line, first.position);
    search.layout.strays.push({ label: entry.labels[0], nearby: [], value: first.value as number | string, place });
  }
  return fields;
}
