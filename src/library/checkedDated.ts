// The library's arrays, checked and laid out on a horizon.
import { MAX_SHEET_PRODUCTS } from "../analysis/tableSizes";
import { counted } from "../model/figure";
import { describe, type InputName, type Inputs } from "../inputs/catalogue/catalogue";
import { isInRange } from "../inputs/catalogue/ranges";
import { toProblem } from "../inputs/catalogue/toProblem";
import { warningsAbout } from "../inputs/catalogue/warnings";
import { arrivalsOf } from "../inputs/dated/arrivals";
import { ONE_BUDGET } from "../inputs/dated/budgetCells";
import type { DatedProduct, DatedReading } from "../inputs/dated/datedReading";
import { undated } from "../inputs/dated/givenPeriods";
import { type Horizon, periodCount } from "../inputs/dated/horizon";
import { type Blame, HORIZON_INPUTS, type HorizonInputs, layOut } from "../inputs/dated/layOut";
import { needFewSlots } from "../inputs/dated/planSize";
import { withSteadyDemand } from "../inputs/dated/steadyDemand";
import { withoutReorderPoint } from "../inputs/extract/product";
import { meanOf } from "../inputs/extract/unevenness";
import { errorOf } from "../inputs/faults/faultWords";
import { InputError } from "../inputs/faults/inputError";
import { show } from "../inputs/faults/wording";
import { DAY, dateIn, isSerial } from "../inputs/text/dates";
import { SERIAL_OF_1970 } from "../inputs/text/serials";
import { checkNames, eachProduct, overShared } from "./checked";

/** Text such as "2026-01-31", a Date, whose day is taken in UTC, or Excel's serial number. */
export type DateInput = string | Date | number;

/** A figure for each period. A null is as a blank cell: no demand, or the cost of the period before. */
type ByPeriod = readonly (number | null)[];

export type DatedInputs = Omit<Inputs, "K" | "tau1" | "start date" | "due date"> & {
  /** Units in each period. Below 0 they are returns. */
  "demand by period"?: ByPeriod;
  K?: number | ByPeriod;
  tau1?: number | ByPeriod;
  "start date"?: DateInput;
  "due date"?: DateInput;
};

export type NamedDatedInputs = DatedInputs & { name?: string };

const DEMAND = "demand by period";
const BY_PERIOD = [DEMAND, "K", "tau1"] as const;
const DATES = ["start date", "due date"] as const;

const subjectOf = (name: InputName | typeof DEMAND): string => (name === DEMAND ? "Demand by period" : describe(name));
const blame: Blame = (input, words) =>
  new InputError(`${subjectOf(input === "fixed demand" ? DEMAND : input)} ${words}`, input);

function serialOf(input: InputName, date: unknown): number {
  const isIso = typeof date === "string" && /^\d{4}-\d\d(?:-\d\d(?:T.*)?)?$/.test(date);
  const day = date instanceof Date ? Math.floor(date.getTime() / DAY) : isIso ? dateIn(date)?.day : undefined;
  const serial = day === undefined ? date : day + SERIAL_OF_1970;
  if (typeof serial === "number" && isSerial(serial)) return Math.floor(serial);
  throw blame(input, `is ${show(date)}. Give a date from 1990 to 2099, such as "2026-01-31".`);
}

function withoutNulls(name: string, figures: ByPeriod): number[] {
  let before = figures.find((figure) => figure !== null) ?? null;
  return Array.from(
    figures,
    (figure) => (figure !== null ? (before = figure) : name === DEMAND ? 0 : before) as number,
  );
}

/** One value as the catalogue has it. An array stands for its mean, or for its first price, against which breaks are quoted. */
function checkedValue(name: InputName | typeof DEMAND, value: unknown, periods: number): unknown {
  if (DATES.some((date) => date === name)) return serialOf(name as InputName, value);
  const input = name === DEMAND ? "fixed demand" : name;
  if (name === "purchase budget" && Array.isArray(value)) throw blame(name, `is an array. ${ONE_BUDGET}`);
  if (!Array.isArray(value) || !BY_PERIOD.some((each) => each === name)) {
    if (name === DEMAND) throw blame(input, `is ${show(value)}. Give an array, with the units of each period.`);
    if (isInRange(input, value)) return value;
    throw errorOf({ fault: { kind: "out of range", input, value }, input });
  }
  if (value.length === 0) throw blame(input, "is empty. Give a figure for each period.");
  if (value.length !== periods)
    throw blame(
      input,
      `has ${counted(value.length, "figure")}, but the plan has ${periods} periods. Give one for each.`,
    );
  const figures = withoutNulls(name, value);
  const at = figures.findIndex((figure) => !isInRange(name === DEMAND ? "on hand" : name, figure));
  if (at < 0) return name === "tau1" ? figures[0] : meanOf(figures);
  const found: unknown = figures[at];
  const fault = Number.isFinite(found)
    ? name === DEMAND
      ? ({ kind: "too large", found } as const)
      : ({ kind: "out of range", input, value: found } as const)
    : ({ kind: "not a number", found } as const);
  throw errorOf({ fault, input }, { subject: `${subjectOf(name)} in period ${at + 1}` });
}

function checkedValues(given: DatedInputs, periods: number): Inputs & { [DEMAND]?: number } {
  const values: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given))
    if (value !== undefined) values[name] = checkedValue(name as InputName, value, periods);
  if (values[DEMAND] !== undefined && values["fixed demand"] !== undefined)
    throw blame("fixed demand", "and fixed demand are both given. Keep one.");
  return values;
}

/** The length of the shared arrays, or else the one that most products have, so that an odd one fails alone. */
function commonLength(products: readonly DatedInputs[], shared: DatedInputs): number | undefined {
  const lengthOf = (inputs: DatedInputs): number | undefined =>
    BY_PERIOD.map((name) => inputs[name]).find(Array.isArray)?.length || undefined;
  const votes = new Map<number, number>();
  for (const length of products.map(lengthOf)) if (length) votes.set(length, (votes.get(length) ?? 0) + 1);
  return lengthOf(shared) ?? [...votes].sort((first, second) => second[1] - first[1])[0]?.[0];
}

function horizonInputs(products: readonly DatedInputs[], shared: DatedInputs): HorizonInputs {
  const inputs: Record<string, unknown> = {};
  for (const name of HORIZON_INPUTS) {
    if (name === "working days" && inputs.period !== "day") continue;
    const given = new Set(products.map((own) => own[name] ?? shared[name]).filter((value) => value !== undefined));
    const values = new Set([...given].map((value) => checkedValue(name, value, 0)));
    if (values.size > 1)
      throw blame(name, "differs between products, which share one horizon. Give it once, in shared.");
    [inputs[name]] = values;
  }
  return inputs;
}

/** How figures that may be slips were taken. */
function readingWarnings(units: DatedInputs[typeof DEMAND] = [], onHand = 0): string[] {
  const [blank, returned] = [units.indexOf(null), units.findIndex((figure) => figure! < 0)];
  return [
    blank >= 0 && `Demand in period ${blank + 1} is null, which was taken for no demand.`,
    returned >= 0 &&
      `Demand in period ${returned + 1} is below 0, which was taken for returns that go back into stock.`,
    onHand < 0 && "On hand is below 0, which was taken for demand that is already owed.",
  ].filter((warning) => warning !== false);
}

function datedProduct(own: DatedInputs, shared: DatedInputs, common: Inputs, horizon: Horizon): DatedProduct {
  const units = own[DEMAND] ?? (own["fixed demand"] === undefined ? shared[DEMAND] : undefined);
  const values = overShared(common, checkedValues({ ...own, name: undefined } as DatedInputs, periodCount(horizon)));
  const { [DEMAND]: mean, ...given } = values as ReturnType<typeof checkedValues>;
  const demand = units && { units: withoutNulls(DEMAND, units), yearly: mean! / horizon.years };
  if (demand) delete given["fixed demand"];
  const inputs = demand ? withSteadyDemand(given, demand.yearly, blame) : given;
  const [problem, warnings] = [toProblem(inputs), warningsAbout(withoutReorderPoint(inputs))];
  warnings.push(...readingWarnings(units, given["on hand"]));
  const [K, tau1] = [own.K ?? shared.K, own.tau1 ?? shared.tau1].map((value) =>
    typeof value === "object" ? withoutNulls("K", value) : undefined,
  );
  const onOrder = { units: given["on order"], due: given["due date"] };
  return {
    inputs,
    problem,
    warnings,
    isUnsold: demand && demand.yearly <= 0,
    demand,
    K,
    tau1,
    arrivals: arrivalsOf(onOrder, horizon, blame, warnings),
  };
}

/** A wrong shape, an unknown key or a fault in `shared` throws at once. A product's bad value fails it alone. */
export function checkedDated(products: readonly NamedDatedInputs[], shared: DatedInputs = {}): DatedReading {
  const names = eachProduct(products, shared, (own, name) => (checkNames(own, [DEMAND]), name));
  checkNames(shared, [DEMAND]);
  const length = commonLength(products, shared);
  const inputs = { ...horizonInputs(products, shared) };
  const period = (inputs.period ??= "month");
  const { horizon } = layOut(length ? undated(period, length) : undefined, inputs, blame);
  const common = checkedValues(shared, periodCount(horizon));
  needFewSlots({ horizon, count: products.length }, MAX_SHEET_PRODUCTS, "solveDated");
  return {
    horizon,
    count: products.length,
    notes: [],
    name: (index) => names[index],
    product: (index) => datedProduct(products[index], shared, common, horizon),
  };
}
