// Runs on the solver's thread, in the pane and in Node alike.
import type { CallbackData, Highs, Model } from "highs";
import type { Ending, Reply, Task } from "../dated/together/host";

/** A higher bound is passed on at most this often. */
const MILLISECONDS_BETWEEN_BOUNDS = 250;

function load(highs: Highs, { programme }: Task): Model {
  const { offset, cost, lower, upper, isWhole, rowLower, rowUpper, starts, indices, values } = programme;
  const size = { numCols: cost.length, numRows: rowLower.length };
  return highs.createModel({
    ...size,
    offset,
    colCost: cost,
    colLower: lower,
    colUpper: upper,
    integrality: isWhole,
    rowLower,
    rowUpper,
    matrix: { format: "csr", ...size, starts, indices, values },
  });
}

function endingOf({ constants: { modelStatus } }: Highs, status: number): Ending {
  if (status === modelStatus.optimal) return "optimal";
  // No cost is below 0, so a programme that is "unbounded or infeasible" is infeasible.
  return status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible ? "infeasible" : "cut short";
}

function solve(highs: Highs, model: Model, task: Task, reply: (reply: Reply) => void): Reply {
  const { callbackType, solutionStatus } = highs.constants;
  const isLinear = !task.programme.isWhole.includes(1);
  model.options.set({ output_flag: false, time_limit: task.seconds, ...task.options });
  if (task.start) model.setSolution(task.start);

  let [passedOn, passedAt] = [-Infinity, 0];
  const passOnBound = ({ mip_dual_bound: bound = -Infinity }: CallbackData): undefined => {
    if (bound <= passedOn || Date.now() < passedAt + MILLISECONDS_BETWEEN_BOUNDS) return;
    [passedOn, passedAt] = [bound, Date.now()];
    reply({ kind: "found", bound });
  };
  model.run({
    [callbackType.mipImprovingSolution]: ({ data }) => void reply({ kind: "found", solution: data.mip_solution }),
    [callbackType.mipInterrupt]: ({ data }) => passOnBound(data),
  });

  const ending = endingOf(highs, model.getModelStatus());
  const hasSolution = model.info.get("primal_solution_status") === solutionStatus.feasible;
  const { colValue, rowDual } = model.getSolution();
  const linearBound = ending === "optimal" ? model.getObjectiveValue() : undefined;
  return {
    kind: "ended",
    ending,
    solution: hasSolution ? colValue : undefined,
    duals: isLinear && ending === "optimal" ? rowDual : undefined,
    bound: isLinear ? linearBound : Number(model.info.get("mip_dual_bound")),
  };
}

/** Solves one task. An error in HiGHS, such as running out of memory, becomes the reply "failed". */
export function answerTask(highs: Highs, task: Task, reply: (reply: Reply) => void): void {
  try {
    const model = load(highs, task);
    const ended = solve(highs, model, task, reply);
    model.dispose();
    reply(ended);
  } catch (error) {
    reply({
      kind: "failed",
      reason: `HiGHS stopped with an error: ${error instanceof Error ? error.message : error}.`,
    });
  }
}
