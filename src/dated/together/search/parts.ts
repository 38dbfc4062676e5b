// Fix and optimise: HiGHS solves a few products or periods of the working plan at a time. While that plan breaks limits,
// they may be broken at a price, which rises until they are kept.
import type { GroupPlan } from "../group";
import { chosenIn, LEAN, startAt } from "../programme/stages";
import type { Neighbourhoods } from "./neighbourhoods";
import type { Solves } from "./solves";
import { OPTIMAL_GAP } from "./standing";

/** The time limit of each stage, while parts still bring gains. */
const SECONDS = 0.8;

async function solvePart(
  solves: Solves,
  neighbourhoods: Neighbourhoods,
  from: GroupPlan,
  isPlain: boolean,
  idle: number,
): Promise<void> {
  const { standing, solver } = solves;
  const began = solver.elapsed;
  const { level, ...part } = neighbourhoods.next(from);
  const penalty = from.excess > 0 ? standing.penalty * standing.changeable : undefined;
  const formulation = await solves.formulate({ from, part, penalty, isPlain });
  // Proving that a part can gain no more takes most of the time. It is worth more as the plan nears its bound, and as
  // the parts before it have been `idle`.
  const gap = Math.min(
    2e-3,
    Math.max(OPTIMAL_GAP, (from.cost - standing.bound) / standing.changeable / 8 / (1 + idle)),
  );
  const common = { seconds: SECONDS * Math.min(4, 1 + idle / 4), options: { ...LEAN, mip_rel_gap: gap } };
  let { ending, solution } = await solves.solve(formulation, { ...common, level, start: startAt(formulation, level) });
  if (level === "deliveries" && solution) {
    const fixed = chosenIn(formulation, level, solution);
    ({ ending, solution } = await solves.solve(formulation, { ...common, level: "setups", fixed }));
  }
  if (solution) await solves.round(formulation, solution, SECONDS / 2);

  if (ending === "cut short") neighbourhoods.shrink();
  else if (standing.working === from && solver.elapsed - began < common.seconds / 2) neighbourhoods.grow();
  if (standing.working!.excess > 0.95 * from.excess) standing.penalty = Math.min(1e4, 1.5 * standing.penalty);
}

/** Each step solves one part. It ends once `patience` in a row have brought nothing. */
export async function* solveParts(
  solves: Solves,
  neighbourhoods: Neighbourhoods,
  patience: number,
  isPlain: boolean,
): AsyncGenerator<void> {
  const { standing } = solves;
  for (let idle = 0; standing.working && idle < patience; yield) {
    const from = standing.working;
    await solvePart(solves, neighbourhoods, from, isPlain, idle);
    idle = standing.working === from ? idle + 1 : 0;
  }
}
