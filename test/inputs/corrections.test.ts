import { withChoices } from "../../src/inputs/choices";
import { detect } from "../../src/inputs/detect/detect";
import { extract } from "../../src/inputs/extract/extract";
import { readInputs } from "../../src/inputs/read";
import { reviewMapping } from "../../src/inputs/review";
import {
  address,
  cellsOf,
  expectInputs,
  firstOf,
  itemsOf,
  pair,
  productsOf,
  readFile,
  refusalOf,
  turned,
} from "./support";

const FOREIGN = cellsOf("Réf;Besoin;Frais;Garde\nvis;75;40;3\njoint;20;65;9");
const CORRECTIONS = ["product=[Réf]", "demand=[Besoin] per week", "K=[frais]", "h=[ Garde ]"];
const ENGLISH = "SKU,Demand,Forecast 2027,Order cost,Holding cost,Fee\nA,100,900,50,2,7\nB,200,800,60,3,8";
const review = (cells, ...settings) =>
  withChoices(reviewMapping(itemsOf(cells, ...settings), { address, trueBlanks: true }));

test.each([
  ["a table", FOREIGN],
  ["products across", turned(FOREIGN)],
  [
    "a title and an inserted column",
    [["Achats"], [], ...FOREIGN.map(([name, ...rest], at) => [name, at ? 1 : "Rang", ...rest])],
  ],
])("corrections read %s in another language", (_, cells) => {
  const reading = readFile(cells, ...CORRECTIONS);
  expect([reading.count, reading.name(1)]).toEqual([2, "joint"]);
  expectInputs(reading.product(1).inputs, { "fixed demand": 1040, K: 65, h: 9 });
});

test("corrections read a list in another language", () => {
  const reading = readFile("Paramètre;Valeur\nBesoin;75\nTVA;20\nFrais;40\nGarde;3", ...CORRECTIONS.slice(1));
  expectInputs(reading.product(0).inputs, { "fixed demand": 3900, K: 40, h: 3 });
  expect(reading.ignored.map(({ label }) => label)).toEqual(["TVA"]);
});

test.each([
  [["demand=[Forecast 2027]"], { "fixed demand": 900 }],
  [["monthly demand=[Demand]"], { "fixed demand": 1200 }],
  [["demand=[Demand] thousands per month"], { "fixed demand": 1_200_000 }],
  [["K=[Fee]", "K=9"], { K: 9 }],
  [["K=9", "K=[Fee]"], { K: 7 }],
  [["K=[Fee]", "tau1=[Fee]", "K=[Order cost]"], { tau1: 7 }],
  [["K=[Holding cost]", "h=[Order cost]"], { K: 2, h: 50 }],
  [["holding rate=[Fee] %", "tau1=5"], { h: undefined, "holding rate": 0.07, tau1: 5 }],
  [["K=[Order cost]:[Fee]", "h=1"], { K: 59, h: 1 }],
  [["line=[Fee]"], { line: "7" }],
])("%j amends what was detected", (settings, changes) => {
  expectInputs(firstOf(ENGLISH, ...settings).inputs, { "fixed demand": 100, K: 50, h: 2, ...changes });
});

test("a heading keeps the part of its unit that a correction leaves unsaid", () => {
  const file = "SKU,Monthly offtake (000s),K,h\nA,2,5,5";
  const demand = (unit) => firstOf(file, `demand=[Monthly offtake (000s)] ${unit}`).inputs["fixed demand"];
  expect(["", "per week", "millions", "units per week", "units a year"].map(demand)).toEqual([
    24_000, 104_000, 24e6, 104, 2,
  ]);
});

test("ignoring a column mends a clash or a look-alike", () => {
  const file = "SKU,Demand,Order cost,Setup cost,h,Defects (avg)\nA,100,50,60,2,0.1";
  expect(refusalOf(file).fault.kind).toBe("look-alike");
  expect(refusalOf(file, "ignore=[Defects (avg)]").fault.kind).toBe("figures differ");
  expect(firstOf(file, "ignore=[Defects (avg)]", "ignore=[Setup cost]").inputs.K).toBe(50);
});

test("twin headings are told apart by number, and a heading may hold brackets", () => {
  const file = "SKU,Usage [pcs],Cost,Cost\nA,100,50,2";
  expect(refusalOf(file, "K=[Cost]").fault.kind).toBe("twin headings");
  expectInputs(firstOf(file, "demand=[Usage [pcs]]", "K=[Cost #1]", "h=[Cost #2]").inputs, {
    "fixed demand": 100,
    K: 50,
    h: 2,
  });
});

test("a sum may run down a list", () => {
  const reading = readFile("Janv;10\nFévr;20\nMars;30\nK;5\nh;2", "demand=[Janv]:[Mars] per quarter");
  expect([reading.product(0).inputs["fixed demand"], reading.ignored]).toEqual([240, []]);
});

test("a label under Results can be claimed", () => {
  expect(firstOf("Demand,80\nh,2\n\nResults\nSetup cost,9", "K=[Setup cost]").inputs.K).toBe(9);
});

test("products come from one range, and shared figures from another", () => {
  const items = [cellsOf("Code,Daily usage\nA,2\nB,4"), cellsOf("Order cost,50\nHolding cost,2\nWorking days,250")];
  for (const order of [items, [...items].reverse()]) {
    expect(productsOf(readInputs(order)).map(({ inputs }) => inputs["fixed demand"])).toEqual([500, 1000]);
  }
});

test.each([
  ["demand=[Usage]", { kind: "heading gone", reference: "[Usage]" }],
  ["demand=[Demand]:[Dec]", { kind: "heading gone" }],
  ["product=SKU", { kind: "not a reference" }],
  ["colour=[Fee]", { kind: "unknown name" }],
])("%j is refused", (setting, fault) => expect(refusalOf(ENGLISH, setting).fault).toMatchObject(fault));

test("a Mapping is plain data, and extract follows it without a guess of its own", () => {
  const items = itemsOf(ENGLISH);
  const mapping = JSON.parse(JSON.stringify(detect(items, {})));
  expect(JSON.stringify(mapping)).not.toContain("900");
  const [, demand, forecast] = mapping.blocks[0].fields;
  [demand.use, forecast.use, forecast.unit] = ["ignore", "fixed demand", { period: "week" }];
  expect(extract(items, mapping).product(1).inputs["fixed demand"]).toBe(800 * 52);
});

describe("the review", () => {
  test("lists each column with its sample, use, unit and converted value", () => {
    const { rows, isComplete, missing } = review(
      "SKU,Region,Monthly demand,K,h,EOQ,Order cost\nA,North,400,50,2,490,490",
    );
    expect(
      rows.map(({ reference, sample, use, unit, converted }) => [reference, sample, use, unit, converted]),
    ).toEqual([
      ["[SKU]", "A", "product", "", undefined],
      ["[Region]", "North", "ignore", "", undefined],
      ["[Monthly demand]", "400", "fixed demand", "per month", 4800],
      ["[K]", "50", "K", "money per setup", undefined],
      ["[h]", "2", "h", "money per unit a year", undefined],
      ["[EOQ]", "490", "ignore", "", undefined],
      ["[Order cost]", "490", "ignore", "", undefined],
    ]);
    expect([rows[6].remark, isComplete, missing]).toEqual(["It looks like a result.", true, []]);
  });

  test("lists the columns of a table in which nothing is known", () => {
    const { rows, missing, error } = review(FOREIGN);
    expect(rows.map(({ reference, use }) => `${reference} ${use}`)).toEqual([
      "[Réf] product",
      "[Besoin] ignore",
      "[Frais] ignore",
      "[Garde] ignore",
    ]);
    expect([missing, error.fault.kind]).toEqual([["fixed demand", "K", "h"], "no inputs"]);
  });

  test("copes with a row of words in a table of which nothing is known", () => {
    expect(review("Article;Besoin;Frais\nvis;1;2\n;pcs;EUR\njoint;3;4").rows).toHaveLength(3);
  });

  test("keeps its rows where a heading has gone, and what it read where a figure is bad", () => {
    expect(review(ENGLISH, "K=[Fee]", "demand=[Usage]")).toMatchObject({
      gone: [4],
      isComplete: false,
      rows: { length: 6 },
    });
    expect(review("Demand,80\nK,soon")).toMatchObject({
      values: { "fixed demand": 80 },
      missing: ["h"],
      recognised: ["fixed demand", "K"],
    });
  });

  test("shows month columns as one row, which reads the same as a correction", () => {
    const file = "Sku,Jan,Feb,Mar,Apr\nA,1,2,3,4";
    const [, row] = review(file).rows;
    expect(row).toMatchObject({ reference: "[Jan]:[Apr]", sample: 10, unit: "per 4 months", converted: 30 });
    expect(review(file, `demand=${row.reference} ${row.unit}`).values["fixed demand"]).toBe(30);
  });
});

describe("a very wide range", () => {
  test("is read with one label across all of a sheet's columns", () => {
    const wide = [Array(16_000).fill("K"), Array(16_000).fill(5)];
    expect(readInputs([wide, ...pair("h", 2), ...pair("demand", 9)]).product(0).inputs.K).toBe(5);
  });

  test("is refused if no sheet could hold it", () => {
    expect(refusalOf([Array(16_385).fill("K"), [5]]).fault.kind).toBe("too wide a range");
  });
});
