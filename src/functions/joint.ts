/* eslint-disable @typescript-eslint/no-explicit-any -- Excel's metadata is made from these types, and knows only `any`. */
import { finish } from "../analysis/work";
import { planReading, type Together } from "../joint/planReading";
import { MAX_FORMULA_JOINT_PRODUCTS } from "../joint/result";
import { jointLimitsTable, jointTable, scheduleTable } from "../report/joint/spills";
import { spill, type Spill, type Table } from "../report/kit";
import { guarded, read } from "./call";

function spillOf(tableOf: (together: Together) => Table, inputs: any[][][]): Spill {
  return guarded(() => spill(tableOf(finish(planReading(read(inputs), MAX_FORMULA_JOINT_PRODUCTS)))));
}

/**
 * A row for each product of a table, planned together so that they fit their lines and budgets.
 * @customfunction OPTIMUM_JOINT
 * @helpurl https://localhost:3000/help/optimum_joint.html
 * @param inputs Labelled ranges, or a name followed by its value. Later ones override earlier ones.
 */
export function optimumJoint(inputs: any[][][]): any[][] {
  return spillOf(jointTable, inputs);
}

/**
 * A joint plan's total profit and its bound, and for each line and total what is used, available and worth adding.
 * @customfunction OPTIMUM_JOINT_LIMITS
 * @helpurl https://localhost:3000/help/optimum_joint_limits.html
 * @param inputs Labelled ranges, or a name followed by its value. Later ones override earlier ones.
 */
export function optimumJointLimits(inputs: any[][][]): any[][] {
  return spillOf(jointLimitsTable, inputs);
}

/**
 * Every run of a joint plan until its schedule repeats, with the start and end in days.
 * @customfunction OPTIMUM_SCHEDULE
 * @helpurl https://localhost:3000/help/optimum_schedule.html
 * @param inputs Labelled ranges, or a name followed by its value. Later ones override earlier ones.
 */
export function optimumSchedule(inputs: any[][][]): any[][] {
  return spillOf(scheduleTable, inputs);
}
