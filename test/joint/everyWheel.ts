import { optimalDuals } from "../../src/joint/bound/totalDuals";
import { finish } from "../../src/analysis/work";
import { instanceOf } from "../../src/joint/instance";
import { keyOf, itemPlan, canonical } from "../../src/joint/wheel/candidate";
import { optimise } from "../../src/joint/wheel/interiorPoint/optimise";
import { rowsOf } from "./support";

const K_AND_OFFSET = [1, 2, 4].flatMap((k) => Array.from({ length: k }, (_, offset) => [k, offset]));

/** The best profit over every source, every k up to 4 and every choice of periods, each optimised to the end. */
export function bestOfEveryWheel(table) {
  const instance = finish(instanceOf(rowsOf(table)));
  const context = { instance, duals: finish(optimalDuals(instance)) };
  const choices = instance.items.map((item) =>
    item.options.flatMap((option) =>
      (option.onWheel ? K_AND_OFFSET : [[1, 0]]).map((place) => itemPlan(item, option, option.relaxed, ...place)),
    ),
  );
  const all = choices.reduce((lists, plans) => lists.flatMap((list) => plans.map((plan) => [...list, plan])), [[]]);
  const distinct = new Map(all.map(canonical).map((plans) => [keyOf(plans), plans]));
  const candidates = [...distinct.values()].map((plans) => finish(optimise(plans, context, -Infinity)));
  return Math.max(...candidates.filter(({ feasible }) => feasible).map(({ score }) => score));
}
