import { answerTo, isPlanned, NEEDS_A_PRICE, type Answer } from "../analysis/answer";
import { NoAnswer, orBadInput } from "../analysis/failure";
import { InputError } from "../inputs/faults/inputError";
import type { Grid } from "../inputs/reading";
import type { Spill } from "../report/kit";
import { indexes, numberPerRow, read } from "./call";

interface Remembered {
  isTable: boolean;
  answers: Answer[];
}

/** Keeps the latest values, up to a total weight. A value that is used again counts as new. */
export class RecentCache<Value> {
  private readonly entries = new Map<string, { value: Value; weight: number }>();
  private weight = 0;

  constructor(
    private readonly capacity: number,
    private readonly weigh: (key: string, value: Value) => number,
  ) {}

  get(key: string, make: () => Value): Value {
    const known = this.entries.get(key);
    const value = known ? known.value : make();
    const weight = known?.weight ?? this.weigh(key, value);
    if (!this.entries.delete(key)) this.weight += weight;
    this.entries.set(key, { value, weight });
    for (const [oldest, entry] of this.entries) {
      if (this.weight <= this.capacity) break;
      this.entries.delete(oldest);
      this.weight -= entry.weight;
    }
    return value;
  }
}

/** In bytes, roughly: room for a few of the largest tables, or for some twenty thousand single products. */
const cache = new RecentCache<Remembered>(32e6, (key, { answers }) => 2 * key.length + 300 * answers.length);

function solveEach(items: Grid[] | null): Remembered {
  const reading = read(items);
  const answers = indexes(reading).map((index) => orBadInput(() => answerTo(reading.product(index).problem)));
  return { isTable: reading.isTable, answers };
}

/** One figure of the plan. The formulas for different figures of the same inputs share one solve. */
export function planFigure(items: Grid[] | null, name: "lot" | "price" | "green" | "profit" | "cost"): Spill {
  const { isTable, answers } = cache.get(JSON.stringify(items), () => solveEach(items));
  return numberPerRow({ isTable, count: answers.length }, (index) => {
    const answer = answers[index];
    if (answer.status === "bad input") throw new InputError(answer.message);
    if (!isPlanned(answer)) throw new NoAnswer(answer.message);
    if (!answer.priced && (name === "price" || name === "profit")) throw new NoAnswer(NEEDS_A_PRICE);
    return answer[name];
  });
}
