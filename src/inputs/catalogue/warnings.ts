import { show } from "../faults/wording";
import { describe, type Inputs, type NumberName } from "./catalogue";
import { idleInputWarnings } from "./idleInputs";
import { supplyOf } from "./kinds";

/** Warnings about inputs that can be solved as they stand, but may not be what was meant. */
export function warningsAbout(inputs: Inputs, mayHaveExtras = true): string[] {
  const warnings: string[] = [];
  const ifZero = (name: NumberName, value: number | undefined): void => {
    if (value === 0) warnings.push(`${describe(name)} is 0. If its cell was left blank, fill it in.`);
  };
  const supply = supplyOf(inputs);
  const buys = supply !== "made";
  const hasFixedDemand = inputs["fixed demand"] !== undefined;
  const reworks = (inputs["E[x]"] ?? 0) > 0 && supply !== "bought";
  ifZero("K", supply === "bought" && inputs["supplier order cost"] !== undefined ? undefined : inputs.K);
  ifZero("tau1", supply === "bought" && inputs["supplier unit price"] !== undefined ? undefined : inputs.tau1);
  ifZero("h", inputs.h);
  ifZero("holding rate", inputs["holding rate"]);
  if (reworks) ifZero("MR", inputs.MR);
  if (reworks) ifZero("hr", inputs.hr);
  if (inputs.sigma2 && !hasFixedDemand) ifZero("sigma3", inputs.sigma3);
  if (buys) ifZero("supplier order cost", inputs["supplier order cost"]);
  if (buys) ifZero("supplier unit price", inputs["supplier unit price"]);

  // A rework cost with no defect rate suggests that the defect rate is there, under a label that was not recognised.
  const ifAlone = (name: NumberName, companion: NumberName, left: boolean): void => {
    if (left) warnings.push(`${describe(companion)} is given but ${describe(name)} is not, so that is taken as 0.`);
  };
  ifAlone("E[x]", "MR", inputs["E[x]"] === undefined && inputs.MR !== undefined);
  const isUnsourced = !buys && inputs.pi === undefined && inputs.sourcing !== "choose";
  ifAlone("pi", "alpha2", isUnsourced && inputs.alpha2 !== undefined);
  ifAlone("pi", "supplier unit price", isUnsourced && inputs["supplier unit price"] !== undefined);
  const sigma2 = inputs.sigma2 ?? inputs["green pilot demand"];
  ifAlone("sigma2", "sigma3", sigma2 === undefined && inputs.sigma3 !== undefined && !hasFixedDemand);
  if (hasFixedDemand && inputs["lowest price seen"] !== undefined) {
    warnings.push(
      "The fitted demand curve is not used, because fixed demand is given. To use it, write none for that.",
    );
  }

  const ifLarge = (name: NumberName, value: number | undefined, usualMost: number): void => {
    if (value === undefined || value <= usualMost) return;
    warnings.push(
      `${describe(name)} is ${show(value)}, which means ${show(value * 100)}%. For ${show(value)}%, enter ${show(value / 100)}.`,
    );
  };
  ifLarge("holding rate", inputs["holding rate"], 1);
  ifLarge("price change max", inputs["price change max"], 1);
  if (buys) ifLarge("alpha2", inputs.alpha2, 4);
  if (reworks && inputs.R1 !== undefined && inputs.R1 < 1) {
    warnings.push(
      `${describe("R1")} is ${show(inputs.R1)} units a year. The share that needs rework is the defect rate.`,
    );
  }
  if (mayHaveExtras) warnings.push(...idleInputWarnings(inputs));
  return warnings;
}
