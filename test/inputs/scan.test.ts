import { CATALOGUE } from "../../src/inputs/catalogue/catalogue";
import { helpOn } from "../../src/inputs/catalogue/help";
import { proposeLinks } from "../../src/inputs/detect/scan";
import { EXAMPLE, padded, ROWS, turned } from "./support";

const sheet = (name, cells, row = 0, column = 0) => ({ name, row, column, cells: padded(cells, "" as never) });
const scan = (...sheets) =>
  Object.fromEntries(proposeLinks(sheets).map(({ input, candidates }) => [input, candidates]));
const best = (...sheets) =>
  Object.fromEntries(Object.entries(scan(...sheets)).map(([input, [first]]) => [input, first.value]));

test("inputs scattered among other figures are found, at their places on the sheet", () => {
  const costs = [
    ["Cost build-up"],
    ["Labour rate", 31, "$/hr"],
    ["Changeover cost", null, 4950, "$"],
    ["Total setup cost", null, 59400],
    ["Carrying cost", "% p.a.", 0.22],
  ];
  const plant = [
    ["Line", "Production rate", "Shifts"],
    [null, "units/year", null],
    ["A", 315, 2],
  ];
  expect(scan(sheet("Notes", [["Read me"]]), sheet("Costs", costs, 4, 1), sheet("Plant", plant))).toEqual({
    K: [{ sheet: 1, row: 6, column: 3, label: "Changeover cost", value: 4950 }],
    "holding rate": [{ sheet: 1, row: 8, column: 3, label: "Carrying cost", value: 0.22 }],
    P: [{ sheet: 2, row: 2, column: 1, label: "Production rate", value: 315 }],
  });
});

test.each([
  ["names", ROWS],
  ["names across", turned(ROWS)],
  ["values first", ROWS.map(([name, value]) => [value, name])],
  [
    "numbered labels, symbols and units",
    ROWS.map(([name, value], index) => [
      index + 1,
      CATALOGUE[name].label,
      name,
      value,
      CATALOGUE[name].unit,
      helpOn(name),
    ]),
  ],
])("a list of %s is proposed whole, with no cautions", (_, rows) => {
  expect(best(sheet("Model", rows))).toEqual(EXAMPLE);
  expect(
    Object.values(scan(sheet("Model", rows)))
      .flat()
      .filter(({ caution }) => caution),
  ).toEqual([]);
});

test.each([
  [[["Production rate", 1.2, "per day"]], "P", '"per day"'],
  [[["Budget ($000)"], ["Setup cost", 4.95]], "K", '"$000"'],
  [
    [
      [null, "£m"],
      ["Development cost", 0.01],
    ],
    "tau2",
    '"£m"',
  ],
  [[["Defect rate", 20]], "E[x]", "fraction"],
  [[["Rework %", 0.2]], "E[x]", "only looks like Defect rate"],
  [[["Maximum price", 900]], "price cap", "smax"],
  [[["Setup cost", "#REF!"]], "K", "#REF!"],
  [[["Setup cost", "4.950"]], "K", "4.95 or 4950"],
])("%j is proposed with a caution", (rows, input, caution) => {
  expect(scan(sheet("Model", rows))[input][0].caution).toContain(caution);
});

test("each of several value columns is a candidate, named by its heading", () => {
  const { K } = scan(
    sheet("Model", [
      [null, "Note", 2026, 2027],
      ["Setup cost", 3, 4950, 5200],
    ]),
  );
  expect(K.map(({ value }) => value)).toEqual([4950, 5200]);
  expect(K[1].caution).toBe('Several values stand beside this label. This one is under "2027".');
});

test("an exact label on a sheet of assumptions comes first, and a look-alike last", () => {
  const { K } = scan(
    sheet("History", [["Setup cost last year", 1]]),
    sheet("Calc", [["Setup cost", 2]]),
    sheet("Assumptions", [["Setup cost", 3]]),
  );
  expect(K.map(({ value }) => value)).toEqual([3, 2, 1]);
});

test("results are not proposed, nor is demand where there is a curve", () => {
  expect(best(sheet("Model", [["sigma1", 20], ["Demand", 143], [], ["Results"], ["Holding cost", 3329]]))).toEqual({
    sigma1: 20,
  });
  expect(
    best(
      sheet("Model", [
        ["Annual demand", 143],
        ["Method", "paper"],
      ]),
    ),
  ).toEqual({ "fixed demand": 143, method: "paper" });
});

test("a heading does not take the row number under it, nor a blank input the figure of its neighbour", () => {
  expect(best(sheet("Model", [["Setup cost"], [1, "Labour", 30], ["Lot max", null, null, "Tax", 0.2]]))).toEqual({});
});

test("odd content is passed over", () => {
  const cells = [[], [true, {}, { type: "Entity" }, NaN, "x".repeat(40_000), "(((", "__proto__"], [undefined, "K"]];
  expect(
    proposeLinks([
      { name: "", row: 0, column: 0, cells },
      { name: "Empty", row: 0, column: 0, cells: [] },
    ]),
  ).toEqual([]);
});

test("an input below a long ledger is found", () => {
  const ledger = Array.from({ length: 20_000 }, (_, index) => [`Invoice ${index}`, index]);
  expect(best(sheet("Ledger", [...ledger, [null, null, "Setup cost", 4950]]))).toEqual({ K: 4950 });
});
