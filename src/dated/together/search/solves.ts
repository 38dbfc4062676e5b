// Has HiGHS solve a group's programme, and passes all that it finds to the group's standing.
import { type Aim, formulate, type Formulation, type Level } from "../programme/formulation";
import { chosenIn, costIn, programmeAt, QUICK, type Stage, startAt } from "../programme/stages";
import type { Task } from "../host";
import type { Solved, Solver } from "./solver";
import { OPTIMAL_GAP, type Standing } from "./standing";

/** A stage that is no proof may end this close to its bound. */
const STAGE_GAP = 1e-3;

interface Solve extends Stage, Pick<Task, "seconds" | "options" | "start"> {
  /** Solutions that cost this much are of no use. Only for a programme of the whole group, as is `onBound`. */
  toBeat?: number;
  /** Takes each bound, as a cost. */
  onBound?: (cost: number) => void;
}

export interface Whole extends Pick<Aim, "isPlain">, Pick<Task, "options"> {
  level: Level;
}

export class Solves {
  constructor(
    readonly standing: Standing,
    readonly solver: Solver,
  ) {}

  /** Over many slots, an interior-point method solves the whole relaxation in a third of the simplex method's time. */
  get relaxation(): Task["options"] {
    return { mip_lp_solver: this.standing.group.members[0].needed.length > 26 ? "ipm" : "choose" };
  }

  formulate(aim: Omit<Aim, "scale">): Promise<Formulation> {
    const { group, changeable } = this.standing;
    return this.solver.host.run(formulate(group, { ...aim, scale: changeable }));
  }

  /** Every solution is judged as a plan, even one with fractions, which may round well. */
  async solve(
    formulation: Formulation,
    { toBeat = Infinity, onBound, options, start, seconds, ...stage }: Solve,
  ): Promise<Solved> {
    const { base, money, lotsIn } = formulation;
    const cutOff = toBeat < Infinity && { objective_bound: (toBeat - base) / money };
    const programme = programmeAt(formulation, stage);
    const task = { programme, start, seconds, options: { mip_rel_gap: STAGE_GAP, ...options, ...cutOff } };
    const solved = await this.solver.solve(task, ({ solution, bound = -Infinity }) => {
      if (solution) this.standing.consider(lotsIn(solution));
      if (Number.isFinite(bound)) onBound?.(Math.min(toBeat, base + bound * money));
    });
    if (solved.ending === "infeasible") onBound?.(toBeat);
    return solved;
  }

  /** Keeps the setups of a solution, and makes its packs whole. It is false where they do not fit. */
  async round(formulation: Formulation, solution: Float64Array, seconds: number): Promise<boolean> {
    const { levels, margin } = formulation;
    if ((levels.packs.length === 0 && margin === undefined) || this.standing.isOptimal) return true;
    const fixed = chosenIn(formulation, "setups", solution);
    if (margin !== undefined) fixed.push([margin, 1]);
    return !!(await this.solve(formulation, { level: "packs", fixed, seconds, options: QUICK })).solution;
  }

  /** Whether HiGHS solved it to the end. */
  async whole({ level, isPlain, options }: Whole, seconds: number): Promise<boolean> {
    const { standing } = this;
    const from = standing.plan;
    const formulation = await this.formulate({ from, isPlain });
    const { ending, solution } = await this.solve(formulation, {
      level,
      seconds,
      start: from && startAt(formulation, level),
      options: { mip_rel_gap: 0.9 * OPTIMAL_GAP, ...this.relaxation, ...options },
      onBound: (cost) => standing.raise(cost),
    });
    const hasFractions = level !== "packs" || formulation.margin !== undefined;
    if (solution && hasFractions && costIn(formulation, solution) < standing.toBeat) {
      if (!(await this.round(formulation, solution, seconds / 4))) standing.mend([formulation.lotsIn(solution)]);
    }
    return ending !== "cut short";
  }
}
