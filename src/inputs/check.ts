import { listed } from "../model/figure";
import { LIMIT_NAMES } from "../model/problem";
import {
  CATALOGUE,
  type ChoiceName,
  describe,
  type InputName,
  type Inputs,
  isFraction,
  NUMBER_NAMES,
  type NumberName,
  type Range,
  TWO_FORMS,
} from "./catalogue";
import { InputError } from "./inputError";
import { show } from "./wording";

type NumberRange = Extract<Range, string>;

/** Both ends are allowed, so an open end is the nearest number inside it. */
const BOUNDS: Record<NumberRange, { lowest: number; highest: number; words: string }> = {
  "zero or more": { lowest: 0, highest: Number.MAX_VALUE, words: "0 or more" },
  "above zero": { lowest: Number.MIN_VALUE, highest: Number.MAX_VALUE, words: "above 0" },
  share: { lowest: 0, highest: 1, words: "from 0 to 1" },
  "share below one": { lowest: 0, highest: 1 - Number.EPSILON / 2, words: "at least 0 and below 1" },
  premium: { lowest: -1, highest: Number.MAX_VALUE, words: "-1 or more" },
};
const RULES = NUMBER_NAMES.map((name) => ({ name, ...BOUNDS[CATALOGUE[name].range as NumberRange] }));

/** Lets a standard deviation that is exactly at its bound pass, in spite of rounding. */
const ROUNDING = 1e-12;

function refuse(name: InputName, value: unknown, rest: string): never {
  throw new InputError(`${describe(name)} is ${show(value)}, ${rest}`, name);
}

function missing(name: InputName, reason = ""): never {
  throw new InputError(`${describe(name)} is missing. ${reason}${reason && " "}Add it to the inputs.`, name);
}

function refuseRange({ name, lowest, highest, words }: (typeof RULES)[number], value: number): never {
  if (!Number.isFinite(value)) refuse(name, value, "which is not a finite number. Enter a number.");
  const { group } = CATALOGUE[name];
  let cure = "Correct the value.";
  if (isFraction(name) && value / 100 >= lowest && value / 100 <= highest) {
    cure = `For ${show(value)}%, enter ${show(value / 100)} or ${show(value)}%.`;
  } else if (group === "Limits") cure = "For no limit, write none.";
  else if (name === "fixed demand") cure = "To use the demand curve, write none.";
  else if (value < 0 && lowest >= 0) cure = "Enter it without a minus sign or brackets.";
  refuse(name, value, `but must be ${words}. ${cure}`);
}

function checkChoice(name: ChoiceName, value: string | undefined): void {
  const choices = CATALOGUE[name].range as readonly string[];
  if (value !== undefined && !choices.includes(value)) refuse(name, value, `but must be ${listed(choices, "or")}.`);
}

function checkRanges(inputs: Inputs): void {
  for (const rule of RULES) {
    const value = inputs[rule.name];
    if (value === undefined) continue;
    if (!(typeof value === "number" && value >= rule.lowest && value <= rule.highest)) refuseRange(rule, value);
  }
  checkChoice("method", inputs.method);
  checkChoice("green basis", inputs["green basis"]);
  for (const [first, second] of TWO_FORMS) {
    if (inputs[second] !== undefined && inputs[first] !== undefined) {
      const other = `${describe(second)} is ${show(inputs[second])}`;
      refuse(first, inputs[first], `and ${other}. They are two forms of one input: keep only one.`);
    }
  }
}

function checkProduction(inputs: Inputs): void {
  if (inputs.K === undefined) missing("K");
  if (inputs.tau1 === undefined) missing("tau1");
  if (inputs.h === undefined && inputs["holding rate"] === undefined) missing("h", "A holding rate would also do.");
  if (inputs.P === undefined) {
    if (inputs.pi !== 1) missing("P", "It is needed unless everything is bought in (pi is 1).");
    if (inputs.tau2 || inputs.tau3) missing("P", "The unit cost depends on it while tau2 or tau3 is above 0.");
  }
  if (!inputs.pi) return;
  if (inputs.alpha1 === undefined && inputs["supplier order cost"] === undefined) {
    missing("alpha1", "With pi above 0, it or supplier order cost is needed.");
  }
  if (inputs.alpha2 === undefined && inputs["supplier unit price"] === undefined) {
    missing("alpha2", "With pi above 0, it or supplier unit price is needed.");
  }
}

function checkDefects(inputs: Inputs): void {
  const { "E[x]": mean = 0, "x sd": spread = 0, "x max": worst } = inputs;
  if (worst !== undefined && worst < mean) {
    refuse("x max", worst, `below the average ${describe("E[x]")} of ${show(mean)}. Raise it, or write none.`);
  }
  if (spread > 0) {
    if (worst === undefined) missing("x max", "It is needed when x sd is above 0.");
    const widest = Math.sqrt(mean * (worst - mean));
    if (spread > widest + ROUNDING) {
      const rate = `a rate that averages ${show(mean)} and never passes ${show(worst)} (x max)`;
      refuse("x sd", spread, `but for ${rate} it is at most ${widest.toPrecision(4)}. Lower it, or raise x max.`);
    }
  }
  if (inputs.pi === 1) return;
  const reason = "It is needed when there are defects.";
  if (mean > 0 && inputs.MR === undefined) missing("MR", reason);
  if (mean > 0 && inputs.hr === undefined) missing("hr", reason);
  if ((worst ?? mean) > 0 && inputs.R1 === undefined) missing("R1", reason);
}

function checkOnCurve(name: NumberName, price: number | undefined, smin: number, smax: number): void {
  if (price === undefined || (price > smin && price <= smax)) return;
  const curve = `above smin (${show(smin)}) and up to smax (${show(smax)})`;
  refuse(name, price, `but the demand curve holds only for prices ${curve}. Change the price or the curve.`);
}

function checkDemand(inputs: Inputs): void {
  const hasCurve = inputs["fixed demand"] === undefined;
  if (hasCurve) {
    const { smin, smax } = inputs;
    const reason = "The demand curve needs it, unless fixed demand is given.";
    if (inputs.sigma1 === undefined) missing("sigma1", reason);
    if (smin === undefined) missing("smin", reason);
    if (smax === undefined) missing("smax", reason);
    if (smin >= smax) refuse("smin", smin, `but must be below ${describe("smax")}, which is ${show(smax)}.`);
    checkOnCurve("fixed price", inputs["fixed price"], smin, smax);
    checkOnCurve("current price", inputs["current price"], smin, smax);
  }
  if (inputs.sigma3 !== undefined) return;
  if (hasCurve && inputs.sigma2) missing("sigma3", "It is needed when sigma2 is above 0.");
  if (inputs["green min"]) missing("sigma3", "It is needed when green min is above 0.");
  if (inputs["current green"]) missing("sigma3", "It is needed when current green is above 0.");
}

function checkMethod(inputs: Inputs): void {
  if (inputs.method !== "paper") return;
  for (const limit of LIMIT_NAMES) {
    const value = inputs[limit];
    const isLowerLimit = limit === "lot min" || limit === "price floor" || limit === "green min";
    if (value === undefined || (value === 0 && isLowerLimit)) continue;
    refuse(limit, value, "but the paper method ignores limits. Set method to best, or write none for this limit.");
  }
}

/** Throws an InputError that names the first input that is out of range, missing, or at odds with another. */
export function checkInputs(inputs: Inputs): void {
  checkRanges(inputs);
  checkProduction(inputs);
  checkDefects(inputs);
  checkDemand(inputs);
  checkMethod(inputs);
}
