// HiGHS is slow where deliveries, setups and packs must all be whole at once, and quick with one level at a time. So a
// programme is mostly solved in stages: each keeps what the one before chose, and lets the levels after it be fractions.
// The first stage is a relaxation, so its bound holds for the programme.
import type { Terms } from "./builder";
import { type Formulation, type Level, LEVELS } from "./formulation";
import type { Programme, Task } from "../host";

/** In a short solve, restarts and strong branching cost more time than they save. */
export const QUICK: Task["options"] = {
  mip_allow_restart: false,
  mip_detect_symmetry: false,
  mip_pscost_minreliable: 0,
  mip_heuristic_run_feasibility_jump: false,
};

/** With a good plan to beat, so do HiGHS's own heuristics. */
export const LEAN: Task["options"] = {
  ...QUICK,
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_allow_cut_separation_at_nodes: false,
};

export interface Stage {
  /** This level and those before it are whole numbers. */
  level: Level;
  /** Columns that are held at these values. */
  fixed?: Terms;
  /** Choices of 0 and 1 that a solution must differ from. */
  excluded?: Terms[];
}

const upTo = ({ levels }: Formulation, level: Level): Terms =>
  LEVELS.slice(0, LEVELS.indexOf(level) + 1).flatMap((each) => levels[each]);

/** What a solution chose at a level and before it. */
export const chosenIn = (formulation: Formulation, level: Level, solution: Float64Array): Terms =>
  upTo(formulation, level).map(([column]) => [column, Math.round(solution[column])]);

/** For a programme of the whole group. */
export const costIn = ({ programme: { cost, offset }, base, money }: Formulation, solution: Float64Array): number =>
  base + money * solution.reduce((total, value, column) => total + value * cost[column], offset);

/** What the plan so far chose. A lot may be larger than any that is of use, and HiGHS refuses a start outside its bounds. */
export function startAt(formulation: Formulation, level: Level): Task["start"] {
  const { lower, upper } = formulation.programme;
  const terms = upTo(formulation, level);
  return {
    indices: terms.map(([column]) => column),
    values: terms.map(([column, value]) => Math.max(lower[column], Math.min(value, upper[column]))),
  };
}

/** For each choice, a row that says that at least one of its 0s is 1, or one of its 1s is 0. */
function excluding(programme: Programme, choices: Terms[]): Programme {
  const { rowLower, rowUpper, starts, indices, values } = programme;
  let end = indices.length;
  return {
    ...programme,
    rowLower: Float64Array.from([
      ...rowLower,
      ...choices.map((terms) => 1 - terms.filter(([, value]) => value).length),
    ]),
    rowUpper: Float64Array.from([...rowUpper, ...choices.map(() => Infinity)]),
    starts: Int32Array.from([...starts, ...choices.map((terms) => (end += terms.length))]),
    indices: Int32Array.from([...indices, ...choices.flat().map(([column]) => column)]),
    values: Float64Array.from([...values, ...choices.flat().map(([, value]) => (value ? -1 : 1))]),
  };
}

export function programmeAt(formulation: Formulation, { level, fixed = [], excluded = [] }: Stage): Programme {
  const { programme } = formulation;
  const [lower, upper, isWhole] = [programme.lower.slice(), programme.upper.slice(), programme.isWhole.slice()];
  for (const [column] of upTo(formulation, level)) isWhole[column] = 1;
  for (const [column, value] of fixed) lower[column] = upper[column] = value;
  const staged = { ...programme, lower, upper, isWhole };
  return excluded.length > 0 ? excluding(staged, excluded) : staged;
}
