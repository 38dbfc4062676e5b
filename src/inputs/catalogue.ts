/** The values that an input may take. A list is a choice between words. */
export type Range = "zero or more" | "above zero" | "share" | "share below one" | "premium" | readonly string[];

export interface InputSpec {
  /** The paper's symbol, where it differs from the name. */
  symbol?: string;
  label: string;
  /** In words, with no currency assumed. */
  unit: string;
  range: Range;
  /** What stands in when the input is left out. */
  fallback?: number | string;
  /** When it must be given, for the manual and for messages. Absent for an optional input. */
  needed?: string;
  group: Group;
  help: string;
}

export const GROUPS = [
  "Production",
  "Holding",
  "Defects and rework",
  "Outsourcing",
  "Demand",
  "Green investment",
  "Limits",
  "Today's plan",
  "Past sales",
  "Method",
] as const;
export type Group = (typeof GROUPS)[number];

const PER_UNIT = "money per unit";
const PER_UNIT_YEAR = "money per unit a year";
const PER_YEAR = "units a year";
const WITH_DEFECTS = "when there are defects";
const WITH_CURVE = "unless fixed demand is given";

// prettier-ignore
const SPECS = {
  "K": { group: "Production", label: "Setup cost", unit: "money per setup", range: "zero or more", needed: "always",
    help: "Cost of setting the line up for one lot." },
  "Ke": { group: "Production", label: "Setup energy cost", unit: "money per setup", range: "zero or more", fallback: 0,
    help: "Energy used by one setup." },
  "tau1": { group: "Production", symbol: "τ1", label: "Material cost", unit: PER_UNIT, range: "zero or more", needed: "always",
    help: "Material and other variable cost of making one unit." },
  "tau2": { group: "Production", symbol: "τ2", label: "Development cost", unit: "money a year", range: "zero or more", fallback: 0,
    help: "Adds this amount divided by the production rate to each unit's cost." },
  "tau3": { group: "Production", symbol: "τ3", label: "Tool cost", unit: "coefficient", range: "zero or more", fallback: 0,
    help: "Adds this amount times the production rate to each unit's cost." },
  "P": { group: "Production", label: "Production rate", unit: PER_YEAR, range: "above zero",
    needed: "unless pi is 1 and tau2 and tau3 are 0", help: "What the line would make if it ran all year." },

  "h": { group: "Holding", label: "Holding cost", unit: PER_UNIT_YEAR, range: "zero or more",
    needed: "unless holding rate is given", help: "Cost of keeping one unit in stock for a year." },
  "holding rate": { group: "Holding", label: "Holding rate", unit: "share of unit cost a year", range: "zero or more",
    help: "Yearly cost of holding stock as a share of its unit cost, in place of h." },
  "he": { group: "Holding", label: "Holding energy cost", unit: PER_UNIT_YEAR, range: "zero or more", fallback: 0,
    help: "Energy for keeping one unit in stock for a year." },

  "E[x]": { group: "Defects and rework", symbol: "ζ", label: "Defect rate", unit: "share", range: "share below one", fallback: 0,
    help: "Average share of the units you make that need rework." },
  "x sd": { group: "Defects and rework", label: "Defect rate standard deviation", unit: "share", range: "share below one",
    help: "How much the defect rate varies from lot to lot. Needs x max." },
  "x max": { group: "Defects and rework", label: "Worst defect rate", unit: "share", range: "share below one",
    help: "Stock must last even at this defect rate." },
  "MR": { group: "Defects and rework", label: "Rework cost", unit: PER_UNIT, range: "zero or more", needed: WITH_DEFECTS,
    help: "Cost of repairing one defective unit." },
  "MeR": { group: "Defects and rework", label: "Rework energy cost", unit: PER_UNIT, range: "zero or more", fallback: 0,
    help: "Energy for repairing one defective unit." },
  "hr": { group: "Defects and rework", label: "Rework holding cost", unit: PER_UNIT_YEAR, range: "zero or more", needed: WITH_DEFECTS,
    help: "Cost of keeping one unit in the rework queue for a year." },
  "her": { group: "Defects and rework", label: "Rework holding energy cost", unit: PER_UNIT_YEAR, range: "zero or more", fallback: 0,
    help: "Energy for keeping one unit in the rework queue for a year." },
  "R1": { group: "Defects and rework", label: "Rework rate", unit: PER_YEAR, range: "above zero", needed: WITH_DEFECTS,
    help: "What rework would repair if it ran all year." },

  "pi": { group: "Outsourcing", symbol: "π", label: "Outsourced share", unit: "share", range: "share", fallback: 0,
    help: "Share of each lot that you buy in: 0 makes it all, 1 buys it all." },
  "alpha1": { group: "Outsourcing", symbol: "α1", label: "Supplier fixed premium", unit: "share of setup cost", range: "premium",
    needed: "when pi is above 0, unless supplier order cost is given",
    help: "How much more an order costs than your own setup; negative if it costs less." },
  "alpha2": { group: "Outsourcing", symbol: "α2", label: "Supplier unit premium", unit: "share of unit cost", range: "premium",
    needed: "when pi is above 0, unless supplier unit price is given",
    help: "How much more a bought unit costs than one you make; negative if it costs less." },
  "supplier order cost": { group: "Outsourcing", symbol: "Aπ", label: "Supplier order cost", unit: "money per order", range: "zero or more",
    help: "The supplier's fixed charge for one order, in place of alpha1." },
  "supplier unit price": { group: "Outsourcing", symbol: "Nπ", label: "Supplier unit price", unit: PER_UNIT, range: "zero or more",
    help: "The supplier's price for one unit, in place of alpha2." },

  "sigma1": { group: "Demand", symbol: "σ1", label: "Price demand scale", unit: PER_YEAR, range: "above zero", needed: WITH_CURVE,
    help: "Demand at the price halfway between smin and smax, with no green investment." },
  "smin": { group: "Demand", label: "Demand curve low price", unit: PER_UNIT, range: "zero or more", needed: WITH_CURVE,
    help: "Demand grows without end as the price falls towards this. It is not a price limit." },
  "smax": { group: "Demand", label: "Zero-demand price", unit: PER_UNIT, range: "above zero", needed: WITH_CURVE,
    help: "At this price nobody buys on price alone." },
  "fixed demand": { group: "Demand", label: "Fixed demand", unit: PER_YEAR, range: "above zero",
    help: "A constant demand, in place of the demand curve." },
  "fixed price": { group: "Demand", label: "Fixed price", unit: PER_UNIT, range: "above zero",
    help: "Holds the price here, so that only the lot and the green level are chosen." },

  "sigma2": { group: "Green investment", symbol: "σ2", label: "Green demand scale", unit: "units a year per level", range: "zero or more", fallback: 0,
    help: "Extra demand from each green level." },
  "sigma3": { group: "Green investment", symbol: "σ3", label: "Green cost scale", unit: "money per level squared", range: "zero or more",
    needed: "when sigma2 or the green level is above 0", help: "Green level gc costs this amount times gc squared, halved." },
  "green basis": { group: "Green investment", label: "Green basis", unit: "cycle or year", range: ["cycle", "year"], fallback: "cycle",
    help: "Whether the green spend falls once a cycle, as in the paper, or once a year." },

  "lot min": { group: "Limits", label: "Smallest lot", unit: "units", range: "zero or more", help: "The lot is at least this." },
  "lot max": { group: "Limits", label: "Largest lot", unit: "units", range: "above zero", help: "The lot is at most this." },
  "price floor": { group: "Limits", label: "Price floor", unit: PER_UNIT, range: "zero or more", help: "The price is at least this." },
  "price cap": { group: "Limits", label: "Price cap", unit: PER_UNIT, range: "above zero", help: "The price is at most this." },
  "green min": { group: "Limits", label: "Lowest green level", unit: "level", range: "zero or more", help: "The green level is at least this." },
  "green max": { group: "Limits", label: "Highest green level", unit: "level", range: "zero or more", help: "The green level is at most this." },
  "green budget": { group: "Limits", label: "Green budget", unit: "money", range: "zero or more",
    help: "The green spend is at most this, a cycle or a year as green basis says." },
  "cycle max": { group: "Limits", label: "Longest cycle", unit: "years", range: "above zero", help: "A lot lasts at most this long." },
  "demand cap": { group: "Limits", label: "Demand cap", unit: PER_YEAR, range: "above zero", help: "Sales are at most this." },
  "stock max": { group: "Limits", label: "Stock limit", unit: "units", range: "above zero",
    help: "Units on hand, defective ones included, are at most this." },

  "current lot": { group: "Today's plan", label: "Current lot", unit: "units", range: "above zero",
    help: "The lot you make today, to compare against. It limits nothing." },
  "current price": { group: "Today's plan", label: "Current price", unit: PER_UNIT, range: "above zero", help: "The price you charge today." },
  "current green": { group: "Today's plan", label: "Current green level", unit: "level", range: "zero or more", help: "Your green level today." },

  "lowest price seen": { group: "Past sales", label: "Lowest price seen", unit: PER_UNIT, range: "above zero",
    help: "The demand curve was fitted to prices from here up. A plan below it gets a warning." },
  "highest price seen": { group: "Past sales", label: "Highest price seen", unit: PER_UNIT, range: "above zero",
    help: "The demand curve was fitted to prices up to here. A plan above it gets a warning." },

  "method": { group: "Method", label: "Method", unit: "best or paper", range: ["best", "paper"], fallback: "best",
    help: "best finds the proven best plan; paper reproduces the published stationary point." },
} as const satisfies Record<string, InputSpec>;

export type InputName = keyof typeof SPECS;
export type ChoiceName = "method" | "green basis";
export type NumberName = Exclude<InputName, ChoiceName>;

/** The one list of inputs. The reader, the templates, the messages and the manual all draw on it. */
export const CATALOGUE: Record<InputName, InputSpec> = SPECS;
export const INPUT_NAMES = Object.keys(SPECS) as InputName[];
export const NUMBER_NAMES = INPUT_NAMES.filter((name) => typeof CATALOGUE[name].range === "string") as NumberName[];

/** The numbers that bear on the plan. The others are only there to hold it against. */
export const DRIVER_NAMES = NUMBER_NAMES.filter(
  (name) => !["Today's plan", "Past sales"].includes(CATALOGUE[name].group),
);

/** One product's inputs under their catalogue names. One that was left out is undefined. */
export type Inputs = { [Name in NumberName]?: number } & {
  method?: "best" | "paper";
  "green basis"?: "cycle" | "year";
};

/** "Setup cost (K)": how messages name an input. */
export function describe(name: InputName): string {
  const { label } = CATALOGUE[name];
  return label.toLowerCase() === name ? label : `${label} (${name})`;
}

/** Each input that can be stated in two ways, with the other way. One product takes only one of the two. */
export const TWO_FORMS = [
  ["h", "holding rate"],
  ["alpha1", "supplier order cost"],
  ["alpha2", "supplier unit price"],
] as const;

export const OTHER_FORM: Partial<Record<InputName, NumberName>> = Object.fromEntries(
  TWO_FORMS.flatMap(([first, second]) => [
    [first, second],
    [second, first],
  ]),
);

/** Whether the input is a fraction, which people also write as a percentage. */
export function isFraction(name: InputName): boolean {
  return CATALOGUE[name].unit.startsWith("share");
}

/** Whether the input is a cost for each setup, order or unit, so that a figure for a year is something else. */
export function isPerEvent(name: InputName): boolean {
  const { unit, group } = CATALOGUE[name];
  return /^money per (?:setup|order|unit)$/.test(unit) && !["Demand", "Limits", "Today's plan"].includes(group);
}

const NO_INPUTS: Inputs = Object.fromEntries(INPUT_NAMES.map((name) => [name, undefined]));

/** Inputs with every name present and none set. Copies of it share one shape, which keeps them quick to read. */
export function noInputs(): Inputs {
  return { ...NO_INPUTS };
}
