// Words that bear on how every label is read. Each input's own synonyms are in its entry in the catalogue.
import type { InputName } from "../catalogue/catalogue";

/** Words that name an input only beside a period, as in "Weekly sales" and "Annual units". They are weak. */
export const WITH_A_PERIOD: Record<string, InputName> = {
  sale: "fixed demand",
  unit: "fixed demand",
  volume: "fixed demand",
  quantity: "fixed demand",
  requirement: "fixed demand",
  forecast: "fixed demand",
  production: "P",
  output: "P",
};

/** Labels that could be an end of the demand curve or a limit, unless a symbol beside them says which. */
export const UNCLEAR: readonly (readonly [words: string, first: InputName, second: InputName])[] = [
  ["min price; min selling price; min sales price", "smin", "price floor"],
  ["max price; max selling price; max sales price", "smax", "price cap"],
];

/** Words that mean the same in a label. */
export const SAME_WORDS: Record<string, string> = {
  batch: "lot",
  cap: "ceiling",
  carbon: "co2 co2e emission ghg",
  cost: "charge fee expense",
  current: "today todays existing present",
  defect: "defective faulty",
  energy: "electricity power",
  green: "greening",
  holding: "carrying carry storage",
  max: "maximum highest largest longest",
  min: "minimum lowest smallest",
  order: "ordering",
  outsource: "outsourced outsourcing subcontract subcontracted subcontracting",
  premium: "markup surcharge uplift",
  production: "manufacturing prod",
  quantity: "qty",
  rework: "reworking reworked remanufacturing",
  scale: "scaling coefficient factor",
  sd: "stdev stddev std",
  setup: "changeover",
  share: "fraction proportion portion ratio",
  stock: "inventory",
  supplier: "vendor subcontractor",
  tool: "tooling",
  working: "operating business",
};

/** Words that add nothing to a label. */
export const FILLER_WORDS =
  "a an as one the of for in to and per on is s inhouse average avg mean expected estimated assumed allowed parameter";

/** A label with one of these words is a result, and never an input or a look-alike. */
export const RESULT_WORDS =
  "total subtotal profit revenue margin tep optimal optimum best result seen observed eoq epq economic perfect fitted";

/** With one of these words added, an input's label names something else. */
export const CHANGING_WORDS =
  "last prior previous old ly py change growth increase variance difference saving time duration energy supplier outsource rework max min sd limit cap floor budget target competitor";
