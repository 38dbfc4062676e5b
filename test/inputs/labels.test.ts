import { CATALOGUE, INPUT_NAMES } from "../../src/inputs/catalogue/catalogue";
import { helpOn } from "../../src/inputs/catalogue/help";
import { labelOf } from "../../src/inputs/text/labels";
import { resemblanceOf } from "../../src/inputs/text/lookAlikes";
import { inputNamed } from "../../src/inputs/text/names";
import { LABELLED_INPUTS, splitList } from "../../src/inputs/text/vocabulary";
import { errorFrom } from "./support";

describe("an input is known", () => {
  test.each(LABELLED_INPUTS)("%s by its name, symbol, label and synonyms", (name) => {
    const { label, symbol = name, unit } = CATALOGUE[name];
    const { otherSymbols, synonyms, looseSynonyms, weakSynonyms } = CATALOGUE[name];
    const exact = [name, symbol, label, label.toUpperCase(), `${label} (${name})`, `${label} (${unit})`];
    for (const text of [...exact, ...splitList(otherSymbols)]) expect([text, inputNamed(text)]).toEqual([text, name]);
    for (const text of [...splitList(synonyms), ...splitList(weakSynonyms)])
      expect([text, labelOf(text).meaning?.name]).toEqual([text, name]);
    for (const text of splitList(looseSynonyms))
      expect([text, labelOf(text).meaning]).toEqual([text, { name, by: "loose" }]);
  });

  test.each([
    ["production rate (unit/year)", "P"],
    ["setup cost (in-house) ($/setup)", "K"],
    ["energy cost for in-house setup formation ($/setup)", "Ke"],
    ["cost of holding products ($/unit/unit time)", "h"],
    ["energy cost for holding the products per holding ($/unit)", "he"],
    ["holding cost of each reworked good ($/unit/unit time)", "hr"],
    ["energy cost for holding reworked products per holding ($/unit)", "her"],
    ["scaling parameter of raw material cost for manufacturing system", "tau1"],
    ["scaling parameter of the development cost for the product during manufacturing", "tau2"],
    ["scaling parameter of tool/die cost", "tau3"],
    ["reworking cost ($/unit)", "MR"],
    ["energy cost for reworking the products ($/unit)", "MeR"],
    ["constant type of outsourcing cost ($/unit)", "supplier order cost"],
    ["unit outsourcing cost ($/unit)", "supplier unit price"],
    ["reworking rate (units/year)", "R1"],
    ["outsourcing portion of the lot size item (0<π<1)", "pi"],
    ["connecting variable between K, Aπ, where Aπ=[(1+α1)K] and −1≤α1≤0", "alpha1"],
    ["connection of C and Nπ, Nπ=[(1+α2)C], and α2≥0", "alpha2"],
    ["expected value of x", "E[x]"],
    ["lot size goods (units)", "current lot"],
    ["investment for greening product ($/year)", "current green"],
  ])("by the paper's %j", (text, name) => expect(inputNamed(text)).toBe(name));

  test.each([
    ["\u00a0Set-up\u00a0 cost\u200b:", "K"],
    ["Setup\ncost", "K"],
    ["3. Setup costs*", "K"],
    ["a) Ordering cost per order", "K"],
    ["Setup cost¹", "K"],
    ["Setup cost [1]", "K"],
    ["SetupCost", "K"],
    ["Setup cost FY27", "K"],
    ["Setup cost (excl. energy)", "K"],
    ["Production rate (per 12 months)", "P"],
    ["setup_cost_usd", "K"],
    ["Cost per set up (£)", "K"],
    ["Changeover cost per run", "K"],
    ["K – setup cost", "K"],
    ["Setup cost K", "K"],
    ["K ($/setup)", "K"],
    ["Ordering cost (S)", "K"],
    ["Fixed cost per order", "K"],
    ["Fixed cost per setup", "K"],
    ["Ｋ", "K"],
    ["K_e", "Ke"],
    ["Kₑ", "Ke"],
    ["Setup cost (energy)", "Ke"],
    ["Energy cost (Ke)", "Ke"],
    ["Carrying cost per unit per year", "h"],
    ["Annual holding cost per unit", "h"],
    ["Holding cost (H)", "h"],
    ["Holding cost (h), €/unit/yr", "h"],
    ["Inventory carrying cost ($/unit-year)", "h"],
    ["Unit holding cost", "h"],
    ["Carrying rate", "holding rate"],
    ["Carrying cost %", "holding rate"],
    ["Holding cost (% of unit cost p.a.)", "holding rate"],
    ["Holding cost as % of unit cost", "holding rate"],
    ["Annual carrying rate (i)", "holding rate"],
    ["Holding cost (hr)", "hr"],
    ["Holding cost – rework", "hr"],
    ["hr ($/unit/year)", "hr"],
    ["Cost per unit", "tau1"],
    ["Raw materials cost per unit", "tau1"],
    ["Materials per unit", "tau1"],
    ["Unit cost (C)", "tau1"],
    ["$\\tau_{1}$", "tau1"],
    ["𝜏1", "tau1"],
    ["Tau 2", "tau2"],
    ["Unit rework cost", "MR"],
    ["Rework cost / unit", "MR"],
    ["Annual production rate", "P"],
    ["Production rate (p)", "P"],
    ["Production rate (units p.a.)", "P"],
    ["R₁", "R1"],
    ["Defect %", "E[x]"],
    ["% defective", "E[x]"],
    ["Avg. defect rate (E[x])", "E[x]"],
    ["Expected defect rate, E(x)", "E[x]"],
    ["Defect rate (std dev)", "x sd"],
    ["Defect rate (max)", "x max"],
    ["% outsourced", "pi"],
    ["Outsourcing percentage", "pi"],
    ["Fraction outsourced", "pi"],
    ["s_max", "smax"],
    ["Maximum price (smax)", "smax"],
    ["Minimum price (price floor)", "price floor"],
    ["Max. batch size", "lot max"],
    ["Maximum cycle time (years)", "cycle max"],
    ["cycle_max", "cycle max"],
    ["Today's price", "current price"],
    ["Selling price (p)", "current price"],
    ["Vendor price per unit", "supplier unit price"],
    ["Scaling parameter σ2", "sigma2"],
  ])("as %j", (text, name) => expect(inputNamed(text)).toBe(name));
});

test.each([
  "Setup cost (last year)",
  "Total setup cost",
  "Annual ordering cost",
  "Revenue (k)",
  "Labour rate ($/hr)",
  "$/hr",
  "$k",
  "Product K",
  "Line P",
  "Optimal lot size",
  "Cycle time",
  "Price increase",
  "Price (competitor)",
  "Demand growth",
  "Cost",
  "constructor",
  "production rate of the defective items",
  "maximum inventory level of perfect products when outsourcing goods received",
  ...INPUT_NAMES.flatMap((name) => [helpOn(name), CATALOGUE[name].unit].filter((text) => text !== name)),
])("%j names no input", (text) => expect(labelOf(text).meaning).toBeUndefined());

test.each([
  ["sigam2", "sigma2"],
  ["Defects (avg)", "E[x]"],
  ["Defcet rate", "E[x]"],
  ["Rework %", "E[x]"],
  ["Share we buy from subcontractors", "pi"],
  ["Max lot size allowed by the kiln", "lot max"],
  ["cylce max", "cycle max"],
  ["Electricity cost", "Ke"],
  ["Energy", "Ke"],
  ["Development", "tau2"],
  ["External share", "pi"],
  ["t2", "tau2"],
])("%j looks like %s", (text, name) => expect(resemblanceOf(text).names).toContain(name));

test.each([
  "Profit last year",
  "Tax rate",
  "Discount rate",
  "Headcount",
  "Year",
  "Total outsourcing cost",
  "MAX",
  "MIN",
  "Imax",
  "Tmax",
  "σL",
  "Link",
  "Tool no.",
  "reject_code",
  "Energy rating",
  "Life",
  "Sales tax",

  "S1",
  "u2",
  "Unit",
])("%j looks like nothing", (text) => expect(resemblanceOf(text).names).toEqual([]));

test.each([
  ["sigam2", /"sigam2" is not the name of an input. Did you mean Green demand scale \(sigma2\)/],
  ["colour", /"colour" is not the name of an input. Use a name such as K/],
  ["p", /Production rate \(P\), fixed price or current price/],
  ["H", /peak stock.*Write h/],
  ["maximum price", /smax or price cap/],
  ["demand", /fixed demand/],
  ["price", /fixed price or current price/],
  ["Production rate per day", /"per day".*units a year/],
  ["Setup cost (h)", /could be Setup cost \(K\) or Holding cost \(h\)/],
])("the single name %j is refused", (text, message) => {
  expect(errorFrom(() => inputNamed(text)).message).toMatch(message);
});
