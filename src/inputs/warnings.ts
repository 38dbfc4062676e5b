import { describe, type Inputs, type NumberName } from "./catalogue";
import { type Block, contentAt } from "./layout";
import { unitOf } from "./units";
import { show } from "./wording";

/** Doubts about inputs that can be solved as they stand, but may not be what was meant. */
export function warningsAbout(inputs: Inputs): string[] {
  const warnings: string[] = [];
  const ifZero = (name: NumberName, value: number | undefined): void => {
    if (value === 0) warnings.push(`${describe(name)} is 0. If its cell was left blank, fill it in.`);
  };
  const reworks = (inputs["E[x]"] ?? 0) > 0 && inputs.pi !== 1;
  ifZero("K", inputs.pi === 1 && inputs["supplier order cost"] !== undefined ? undefined : inputs.K);
  ifZero("tau1", inputs.pi === 1 && inputs["supplier unit price"] !== undefined ? undefined : inputs.tau1);
  ifZero("h", inputs.h);
  ifZero("holding rate", inputs["holding rate"]);
  if (reworks) ifZero("MR", inputs.MR);
  if (reworks) ifZero("hr", inputs.hr);
  if (inputs.sigma2 && inputs["fixed demand"] === undefined) ifZero("sigma3", inputs.sigma3);
  if (inputs.pi) ifZero("supplier order cost", inputs["supplier order cost"]);
  if (inputs.pi) ifZero("supplier unit price", inputs["supplier unit price"]);

  // An input under a label that resembles nothing is ignored, but its companions give it away.
  const ifAlone = (name: NumberName, companion: NumberName, left: boolean): void => {
    if (left) warnings.push(`${describe(companion)} is given but ${describe(name)} is not, so that is taken as 0.`);
  };
  ifAlone("E[x]", "MR", inputs["E[x]"] === undefined && inputs.MR !== undefined);
  ifAlone("pi", "alpha2", inputs.pi === undefined && inputs.alpha2 !== undefined);
  ifAlone("pi", "supplier unit price", inputs.pi === undefined && inputs["supplier unit price"] !== undefined);
  ifAlone("sigma2", "sigma3", inputs.sigma2 === undefined && inputs.sigma3 !== undefined && !inputs["fixed demand"]);

  const ifLarge = (name: NumberName, value: number | undefined, usualMost: number): void => {
    if (value === undefined || value <= usualMost) return;
    warnings.push(
      `${describe(name)} is ${show(value)}, which means ${show(value * 100)}%. For ${show(value)}%, enter ${show(value / 100)}.`,
    );
  };
  ifLarge("holding rate", inputs["holding rate"], 1);
  if (inputs.pi) ifLarge("alpha2", inputs.alpha2, 4);
  if (reworks && inputs.R1 !== undefined && inputs.R1 < 1) {
    warnings.push(
      `${describe("R1")} is ${show(inputs.R1)} units a year. The share that needs rework is the defect rate.`,
    );
  }
  return warnings;
}

const CURRENCY_SIGNS: [sign: string, written: RegExp][] = [
  ["$", /\$|\bUSD\b/],
  ["€", /€|\bEUR\b/],
  ["£", /£|\bGBP\b/],
  ["¥", /¥|\b(?:JPY|CNY|RMB)\b/],
  ["₹", /₹|\bINR\b/],
];

/** Nothing is converted, so labels, units and values that name different currencies deserve a word. */
export function currencyWarnings(blocks: readonly Block[]): string[] {
  let text = "";
  for (const { frame, entries, positions } of blocks) {
    for (const { labels, notes, line } of entries) {
      const value = contentAt(frame, line, positions[0]);
      for (const each of [...labels, ...notes.filter((note) => unitOf(note).pure), value]) {
        if (typeof each === "string") text += ` ${each}`;
      }
    }
  }
  const signs = CURRENCY_SIGNS.filter(([, written]) => written.test(text)).map(([sign]) => sign);
  return signs.length < 2
    ? []
    : [`The inputs name more than one currency (${signs.join(", ")}). Nothing was converted.`];
}
