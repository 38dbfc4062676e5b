import { CATALOGUE, isExtra, kindOf, type InputName, type Inputs, type Topic } from "../catalogue/catalogue";
import { inputFields, type Block } from "../mapping";

const MAY_BE_BLANK: Topic[] = ["Defects and rework", "Outsourcing", "Green investment"];

/**
 * Whether a blank cell means "none", because the product's other columns on the same topic are blank too. Otherwise it
 * was probably forgotten. A blank outsourced share is also allowed where a joint plan is asked to choose it.
 *
 *     Product | Defect rate | Rework cost | Rework rate
 *     Lid     | 2%          | 1.75        | 90,000
 *     Gasket  |             |             |                 has no defects
 *     Bracket |             | 3.20        | 35,000          is refused
 */
export function isInBlankTopic(input: InputName, block: Block, inputs: Inputs, faulty: InputName[]): boolean {
  const { topic } = CATALOGUE[input];
  if (block.positions.length < 2 || !MAY_BE_BLANK.includes(topic)) return false;
  if (input === "pi" && inputs.sourcing === "choose") return true;
  const columns = inputFields(block)
    .map(({ use }) => use as InputName)
    .filter((name) => !isExtra(name) && CATALOGUE[name].topic === topic && kindOf(name) === "number");
  return columns.length > 1 && columns.every((name) => inputs[name] === undefined && !faulty.includes(name));
}
