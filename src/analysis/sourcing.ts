import type { Inputs } from "../inputs/catalogue";
import { InputError } from "../inputs/inputError";
import { toProblem } from "../inputs/toProblem";
import { withInput } from "../inputs/withInput";
import { edgeOf, peakBetween } from "../solver/roots";
import { isPlanned, profitOf, resolve, type Answer } from "./answer";
import { evenSteps } from "./sweep";
import type { Work } from "./work";

export interface Sourced {
  share: number;
  answer: Answer;
}

export interface Sourcing {
  best: Sourced;
  makeAll: Sourced;
  buyAll: Sourced;
  /** Shares strictly between the ends. */
  curve: Sourced[];
  /** α2 below which some outsourcing beats making all, with the supplier's unit price that it stands for. */
  threshold: { premium: number; unitPrice: number } | "always" | "never";
}

/** How near to 0 and 1 a mix is tried. At the ends themselves a fixed cost drops out, so profit jumps. */
const EDGE = 1e-6;
const MIXES = [EDGE, ...evenSteps(0.02, 0.98, 49), 1 - EDGE];
const HIGHEST_PREMIUM = 1024;

function score({ answer }: Sourced): number {
  return answer.status === "unbounded" ? Infinity : (profitOf(answer) ?? -Infinity);
}

const better = (a: Sourced, b: Sourced): Sourced => (score(b) > score(a) ? b : a);
const at = (inputs: Inputs, share: number): Sourced => ({ share, answer: resolve(withInput(inputs, "pi", share)) });

/** Tries mixes across the range, then closes in on every peak among them. */
function bestMix(inputs: Inputs): { best: Sourced; curve: Sourced[] } {
  const curve = MIXES.map((share) => at(inputs, share));
  const peaks = curve.flatMap((here, i) => {
    const [before, after] = [curve[i - 1] ?? here, curve[i + 1] ?? here];
    const isPeak =
      score(here) >= Math.max(score(before), score(after)) && score(here) > Math.min(score(before), score(after));
    if (!isPeak) return [];
    const share = peakBetween((each) => score(at(inputs, each)), before.share, after.share, 30);
    return [at(inputs, share)];
  });
  return { best: [...curve, ...peaks].reduce(better), curve };
}

/** A dearer supplier never helps, so bisection finds the premium. */
function* threshold(inputs: Inputs, makeAll: Sourced, unitCost: number): Work<Sourcing["threshold"]> {
  const toBeat = score(makeAll) + (isPlanned(makeAll.answer) ? 1e-12 * makeAll.answer.cost : 0);
  const pays = (premium: number): boolean => {
    const offered = withInput(inputs, "alpha2", premium);
    return score(at(offered, 1)) > toBeat || score(bestMix(offered).best) > toBeat;
  };
  if (!pays(-1)) return "never";
  if (pays(HIGHEST_PREMIUM)) return "always";
  let [low, high] = [-1, 1];
  while (pays(high)) [low, high] = [high, high * 2];
  const rounds = 8;
  for (let round = 1; round <= rounds; round++) {
    const width = (high - low) / 2 ** 4;
    low = edgeOf(pays, low, high, 4);
    high = low + width;
    yield round / rounds;
  }
  return { premium: low, unitPrice: (1 + low) * unitCost };
}

/** The outsourced share, from 0 to 1, whose best plan earns most. Ties go to making all, then to buying all. */
export function* sourcing(given: Inputs): Work<Sourcing> {
  const inputs: Inputs = { ...given, method: "best" };
  let unitCost: number;
  try {
    unitCost = toProblem(withInput(inputs, "pi", 0.5)).plant.unitCost;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`Make or buy needs the figures for both. ${error.message}`, error.input);
  }
  const [makeAll, buyAll] = [at(inputs, 0), at(inputs, 1)];
  const mix = bestMix(inputs);
  const best = [makeAll, buyAll, mix.best].reduce(better);
  return { best, makeAll, buyAll, curve: mix.curve, threshold: yield* threshold(inputs, makeAll, unitCost) };
}
