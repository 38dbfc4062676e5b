// Other tables on the same sheet must not change the plan.
import { readInputs } from "../../src/inputs/read";
import { cellsOf, expectInputs, firstOf, padded, productsOf, readFile, sideBySide } from "./support";

const PRODUCTS = cellsOf("SKU,Demand,Order cost,Holding cost\nBolt,4800,50,2\nNut,1500,40,3");
const UNNAMED = cellsOf(",Demand,Order cost,Holding cost\n1001,4800,50,2\n1002,1500,40,3");
const INPUTS = [
  { "fixed demand": 4800, K: 50, h: 2 },
  { "fixed demand": 1500, K: 40, h: 3 },
];
const LIST = "Demand,4800\nOrder cost,50\nHolding cost,2";
const SUPPLIERS = cellsOf("Supplier,Pack size\nNorth,24\nSouth,48\nWest,12");

function expectProducts(cells, wanted) {
  // A formula may get its blanks as any of these.
  for (const blank of [null, "", 0]) {
    const rows = padded(cells).map((row) => row.map((cell) => cell || blank));
    const products = productsOf(readInputs([rows]));
    expect(products).toHaveLength(wanted.length);
    products.forEach(({ inputs }, index) => expectInputs(inputs, wanted[index]));
  }
}

describe("a table beside the products", () => {
  test.each([
    ["suppliers", "Supplier,Pack size\nNorth,24\nSouth,48\nWest,12"],
    ["lead times by region", "Region,Machine,Lead time (days)\nNorth,Press,11\nSouth,Press,13\nWest,Lathe,15"],
    ["a monthly log", "Month,Lead time (days)\nJan,30\nFeb,33\nMar,36"],
    ["a forecast", ",Forecast units\nJan,2100\nFeb,2310\nMar,2520"],
    ["months across", "Month,Jan,Feb,Mar\nHeadcount,12,14,16\nOvertime,3,4,5\nVisits,7,8,9"],
    ["a longer record by quarter", "Quarter,Revenue\nQ1,60000\nQ2,66000\nQ3,72000"],
    ["a shorter record by month", "Month,Revenue\nJan,60000"],
  ])("adds no product and makes no history: %s", (_, text) => {
    for (const products of [PRODUCTS, UNNAMED]) expectProducts(sideBySide(products, cellsOf(text)), INPUTS);
  });

  test("may stand on their left, and its inputs are said to be left out", () => {
    for (const cells of [sideBySide(SUPPLIERS, PRODUCTS), sideBySide(PRODUCTS, SUPPLIERS)]) {
      expectProducts(cells, INPUTS);
      expect(firstOf(cells).warnings).toEqual([expect.stringMatching(/^"Pack size" .* not have the same products/)]);
    }
  });

  test("is listed as ignored by column where it has no inputs, and cell by cell below the products", () => {
    const { ignored } = readFile(sideBySide(PRODUCTS, cellsOf("Quarter,Revenue\nQ1,60000\nQ2,66000\nQ3,72000")));
    expect(ignored.map(({ label, value }) => [label, value])).toEqual([
      ["Revenue", "60000"],
      ["Q3", "72000"],
    ]);
  });

  test("is part of their table where it ends with them", () => {
    const packed = INPUTS.map((inputs, index) => ({ ...inputs, "lot multiple": [24, 48][index] }));
    expectProducts(sideBySide(PRODUCTS, SUPPLIERS.slice(0, 3)), packed);
  });

  test.each([
    ["months", "Jan,Feb,Mar\n400,410,390\n125,130,120\n525,540,510"],
    ["one column", "Units sold\n4800\n1500\n6300"],
    ["two columns", "On hand,Units sold\n10,4800\n20,1500\n30,6300"],
  ])("is part of their table where only a total runs on: %s", (_, text) => {
    expectProducts(sideBySide(cellsOf("SKU,Order cost,Holding cost\nBolt,50,2\nNut,40,3"), cellsOf(text)), INPUTS);
  });

  test("an empty column inside a history leaves it a history", () => {
    const months = "Month,,Demand\nJan,,390\nFeb,,400\nMar,,410";
    for (const text of [months, `${months}\nSource: stores,,`])
      expect(firstOf(text, "K=50", "h=2").inputs["fixed demand"]).toBe(4800);
  });
});

describe("other figures around a list", () => {
  test.each([
    ["a log of machines", "Week,Machine,Lead time (weeks)\n1,Press,2\n2,Press,3\n3,Press,4"],
    ["a table with a column of years", "Region,Carbon tax,Year\nNorth,50,2026\nSouth,55,2027"],
  ])("%s makes no table of it", (_, text) => {
    const reading = readFile(`${LIST}\n\n${text}`);
    expect(reading.isTable).toBe(false);
    expectInputs(reading.product(0).inputs, INPUTS[0]);
  });

  test("a table of scenarios still does", () => {
    const reading = readFile(`${LIST}\n\nScenario,Pack size\nBase,24\nHigh,48`);
    expect(productsOf(reading).map(({ inputs }) => inputs["lot multiple"])).toEqual([24, 48]);
  });

  test("an elasticity that is left out leaves the demand and the price fixed", () => {
    const { inputs } = firstOf(`${LIST}\nUnit cost,12\nPrice,30\n\nRegion,Elasticity\nNorth,1.5\nSouth,2.5`);
    expectInputs(inputs, { ...INPUTS[0], tau1: 12, "fixed price": 30 });
  });

  test("a limit above a row of two costs is no price table", () => {
    const { inputs } = firstOf(`${LIST}\nUnit cost,12\nlot max,900\n\nLanded cost,14,7`);
    expectInputs(inputs, { ...INPUTS[0], tau1: 12, "lot max": 900 });
  });

  test("revenue is no sign that the Order cost after it is a result", () => {
    expectInputs(firstOf("Demand,4800\nPO cost,45\nRevenue,60000\nHolding cost,2\nOrder cost,50").inputs, INPUTS[0]);
  });
});
