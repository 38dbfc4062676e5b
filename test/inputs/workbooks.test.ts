import { readInputs } from "../../src/inputs/read";
import {
  cellsOf,
  EXAMPLE,
  expectInputs,
  firstOf,
  inputsOf,
  pair,
  productsOf,
  readFile,
  refusal,
  refusalOf,
  ROWS,
  sideBySide,
  SMALL,
  SMALL_ROWS,
  turned,
} from "./support";

const LIST = "Annual demand,8000\nUnit cost,30\nCarrying rate,0.2\nOrder cost,80";
const INPUTS = { "fixed demand": 8000, tau1: 30, "holding rate": 0.2, K: 80 };
const beside = (text) => sideBySide(cellsOf(LIST), cellsOf(text));

describe("results beside inputs", () => {
  test.each([
    ["rows after the lot", `${LIST}\nEOQ,462\nOrdering cost,1386\nHolding cost,1386\nTotal cost,2771`],
    ["rows that lead up to a total", `${LIST}\n\nOrdering cost,1386\nCarrying cost,1386\nTotal annual cost,2771`],
    [
      "the plan's own lot and stock",
      `${LIST}\nOptimal order quantity (Q*),462\nOrder quantity,462\nMaximum inventory,462\nPurchase cost,240000`,
    ],
    ["a starred lot", `${LIST}\nQ*,462\nSetup cost,1386`],
    ["labels with their formulas", `${LIST}\nHolding cost = (Q/2) * H,1386\nOrder cost (D/Q x S),1386`],
    ["results first", `EOQ,462\nOrdering cost,1386\n\n${LIST}`],
    [
      "a result among the inputs",
      "Annual demand,8000\nProfit last year,9\nUnit cost,30\nCarrying rate,0.2\nOrder cost per order,80",
    ],
    ["results in a list of their own", beside("Economic order quantity,462\nOrdering cost,1386\nHolding cost,1386")],
    ["a weak label before the real one", "Consumption,3\nProfit,9\n" + LIST],
    [
      "a table of trial lots",
      `${LIST}\n\nOrder quantity,Holding cost,Ordering cost,Total cost\n200,600,3200,3800\n400,1200,1600,2800\n600,1800,1067,2867`,
    ],
    ["trial lots beside", beside("Q,Total cost\n200,3800\n400,2800\n600,2867")],
    ["trial lots across", `${LIST}\n\nLot size,200,400,600\nHolding cost,600,1200,1800\nTotal cost,3800,2800,2867`],
    ["a what-if on one input", beside("Order cost,EOQ\n70,432\n80,462\n90,490")],
    ["named trials", `${LIST}\n\nScenario,Annual demand,EOQ\nLow,6000,400\nHigh,9000,490`],
    ["a two-way grid beside", beside(",,Order cost\nUnit cost,2771,70,80,90\n,25,2366,2530,2683\n,30,2592,2771,2939")],
    [
      "a two-way grid below",
      `${LIST}\n\n,,Annual demand\n,462,7000,8000,9000\nOrder cost,70,404,432,458\n,80,432,462,490\n,90,458,490,520`,
    ],
    [
      "a grid with its label beside the middle",
      beside(",,,Unit cost\n,462,25,30,35\n,70,473,432,400\nOrder cost,80,506,462,428\n,90,537,490,454"),
    ],
  ])("%s are not inputs", (_, cells) => {
    const reading = readFile(cells);
    expect(reading.isTable).toBe(false);
    expectInputs(reading.product(0).inputs, INPUTS);
    expect(reading.product(0).warnings).toEqual([]);
  });

  test("columns after a result are results too, and later inputs are still read", () => {
    const reading = readFile(
      "SKU,Demand,Order cost,Holding cost,EOQ,Order cost,Holding cost,Lead time (weeks)\nA,800,80,6,146,438,438,13",
    );
    expectInputs(reading.product(0).inputs, { "fixed demand": 800, K: 80, h: 6, "lead time": 0.25 });
    expect(reading.notes).toContainEqual('"Order cost" (F2) was taken for a result, and not for Setup cost (K).');
  });

  test("a cost after a result that nothing else gives is read, with a warning", () => {
    expect(firstOf("Demand,800\nHolding cost,6\nEOQ,146\nOrdering cost,438").warnings).toEqual([
      expect.stringContaining("follows a result"),
    ]);
  });

  test("the blank green term of a fitted curve changes nothing", () => {
    const fit = [
      ["sigma1", 20],
      ["sigma2", ""],
      ["Lowest price seen", 420],
      ["Elasticity at the mean price", 3],
      ["Mean price seen", 500],
      ["Error of fitted demand", 2],
    ];
    const rows = ROWS.filter(([name]) => !["sigma2", "sigma3"].includes(name as string));
    expect(readInputs([rows, fit]).product(0)).toMatchObject({
      inputs: { sigma2: undefined, "lowest price seen": 420 },
      warnings: [],
    });
    expect(inputsOf([ROWS, fit])).toEqual({ ...EXAMPLE, "lowest price seen": 420 });
  });
});

describe("one input in two forms", () => {
  test.each([
    ["Daily demand,21.92", {}],
    ["Monthly demand,667", {}],
    ["Demand (000s),8", {}],
    ["Daily demand,32\nWorking days,250", { "working days": 250 }],
    ["Holding cost per unit,6", {}],
    ["Holding cost per unit per month,0.5", {}],
  ])("%j agrees with the list", (rows, changes) => {
    expectInputs(firstOf(`${LIST}\n${rows}`).inputs, { ...INPUTS, ...changes });
    expect(firstOf(`${rows}\n${LIST}`).warnings).toEqual([]);
  });

  test.each([18, 0.18])("a holding cost of %d beside the cost that it gives is the rate", (rate) => {
    const { inputs } = firstOf(`Demand,80\nK,5\nUnit cost,80\nHolding cost,${rate}\nHolding cost per unit,14.4`);
    expectInputs(inputs, { "fixed demand": 80, K: 5, tau1: 80, "holding rate": 0.18 });
  });

  test("a rate that is rounded from the holding cost gives way to it", () => {
    expect(firstOf("Demand,80\nK,5\nUnit cost,30\nHolding rate,0.17\nHolding cost,5.05").inputs).toMatchObject({
      h: 5.05,
      "holding rate": undefined,
    });
  });

  test.each([
    ["Daily demand,32", /8000 in B1 and as 11680 \(32 per day\) in B5, in units a year. Give working days/],
    ["Monthly demand,700", /8400 \(700 per month\).*give ignore as "\[Monthly demand\]"/],
    ["Holding cost per unit,7.2", /is 7.2 and Holding rate in B3 is 0.2, and the share comes to 6\./],
  ])("%j is refused, with both in one unit", (row, message) =>
    expect(refusalOf(`${LIST}\n${row}`).message).toMatch(message),
  );
});

describe("price breaks", () => {
  const BASE = "Annual demand,5000\nOrdering cost,30\nHolding rate,25%";
  const BREAKS = {
    "fixed demand": 5000,
    K: 30,
    "holding rate": 0.25,
    tau1: 4,
    "break 1 quantity": 400,
    "break 1 price": 3.9,
    "break 2 quantity": 2500,
    "break 2 price": 3.85,
  };

  test.each([
    "Quantity,Price\n0,4\n400,3.9\n2500,3.85",
    "min_qty,unit_price\n1,4\n400,3.9\n2500,3.85",
    "Order size,Cost per unit\n0 to 399,$4.00\n400 to 2499,$3.90\n2500 or more,$3.85",
    "Qty range,Unit price\n< 400,4\n400 – 2499,3.9\n≥ 2500,3.85",
    "Units ordered,Price each\nunder 400,4\n400-2499,3.9\nover 2499,3.85",
    "Tier,From,To,Price\n1,1,399,4\n2,400,2499,3.9\n3,2500,,3.85",
    "Discount level,Min quantity,Discount,Unit cost,EOQ,Total cost\nA,1,0%,4,548,20548\nB,400,2.5%,3.9,555,20041\nC,2500,4%,3.85,558,20513",
    "Order at least,Price\n0,4\n400,3.9\n2500,3.85",
    "Ab Menge,Unit cost\n1,4\n400,3.9\n2500,3.85",
    "Up to,Price\n399,4\n2499,3.9\nand above,3.85",
    "Price,From quantity\n3.85,2500\n3.9,400\n4,1",
    "Order quantity,1,400,2500\nUnit price,4,3.9,3.85",
    "Unit cost,4\n\nBreak quantity,Price\n400,3.9\n2500,3.85",
    "Unit cost,4\n\nQuantity,Unit cost\n1,4\n400,3.9\n2500,3.85",
    "Unit cost,4\nBreak 1 qty,400\nBreak 1 price,3.9\nBreak 2 qty,2500\nBreak 2 price,3.85",
  ])("%j is read above, below or beside the list", (table) => {
    for (const cells of [`${BASE}\n\n${table}`, `${table}\n\n${BASE}`, sideBySide(cellsOf(BASE), cellsOf(table))]) {
      const { inputs, warnings } = firstOf(cells);
      expectInputs(inputs, BREAKS);
      expect(warnings).toEqual([]);
    }
  });

  test("a first price that starts above one unit sets the smallest lot", () => {
    expectInputs(firstOf(`${BASE}\n\nQuantity,Price\n50,4\n400,3.9\n2500,3.85`).inputs, { ...BREAKS, "lot min": 50 });
  });

  test("a table may be a range of its own, and a sixth break is left out with a warning", () => {
    const table = [["From", "Price"], ...[1, 10, 20, 30, 40, 50, 60].map((quantity) => [quantity, 100 - quantity])];
    const { inputs, warnings } = readInputs([cellsOf(BASE), table]).product(0);
    expect([inputs["break 5 quantity"], warnings]).toEqual([50, [expect.stringContaining("Only five")]]);
  });

  test.each([
    "Item,MOQ,Unit cost\nA,100,4\nB,400,3.9",
    "MOQ,Unit cost,Demand\n100,4,50\n400,3.9,60",
    "Artikel,MOQ,Unit cost\nSchraube,100,4\nMutter,400,3.9",
    ",Oak,Pine\nMOQ,100,400\nUnit cost,4,3.9",
  ])("%j is a table of products", (table) => {
    expect(productsOf(readInputs([cellsOf(BASE), cellsOf(table)])).map(({ inputs }) => inputs.tau1)).toEqual([4, 3.9]);
  });
});

describe("what is missing", () => {
  test("is asked for at once, with the columns that were not used", () => {
    const { message, fault } = refusalOf("Code,Usage per site,Fee,Unit cost,Total value\nA,75,40,3,225\nB,20,65,9,180");
    expect(fault).toMatchObject({ kind: "missing inputs", missing: ["fixed demand", "K", "h"] });
    expect(message).toMatch(/Demand a year.*order cost.*Holding cost.*Not used: \[Usage per site\], \[Fee\]\.$/);
  });

  test("a sheet in another language offers its columns", () => {
    expect(refusalOf("Article;Demande;Coût\nvis;12000;45\njoint;3000;80").message).toMatch(
      /^No inputs.*\[Demande\], \[Coût\]/,
    );
  });

  test("a label that only looks like the production rate does not make the item bought", () => {
    expect(refusalOf(`${LIST}\nProduction rate of line 2,20000`).fault.kind).toBe("look-alike");
  });

  test.each(["Annual production", "Line speed", "Units per hour", "Parts per minute"])(
    "an ignored %j gets a warning where the item counts as bought",
    (label) => {
      expect(firstOf(`${LIST}\n${label},20000`).warnings).toEqual([
        expect.stringContaining("looks like Production rate"),
      ]);
    },
  );

  test("the price in a purchasing file is the unit cost, and a selling price is not", () => {
    const file = (label) => `Demand,800\nOrder cost,80\nHolding rate,0.2\n${label},30`;
    expect(firstOf(file("Unit price")).inputs.tau1).toBe(30);
    expect(refusalOf(file("Selling price")).input).toBe("tau1");
  });
});

test.each(["Interest rate", "Cost of capital", "Weeks per year"])(
  "an ignored %j beside a holding cost gets a warning",
  (label) => {
    expect(firstOf([...SMALL_ROWS, [label, 0.1]]).warnings).toEqual([expect.stringContaining("does not plan")]);
  },
);

test.each([
  ["Backorder cost", "backorders"],
  ["shortage_cost_per_unit", "shortages"],
  ["StockoutPenalty", "shortages"],
  ["Quantity discount %", "discounts"],
  ["Freight cost per shipment", "freight"],
  ["Spoilage rate", "spoils"],
])("an ignored %j gets a warning", (label, topic) => {
  const rows = cellsOf(`${LIST}\n${label},3`);
  for (const cells of [rows, turned(rows)])
    expect(firstOf(cells).warnings).toEqual([expect.stringMatching(`"${label}".*does not plan.*${topic}`)]);
});

describe("the extra inputs", () => {
  test.each([
    ["case_pack", 12, { "lot multiple": 12 }],
    ["Order multiple (units)", 12, { "lot multiple": 12 }],
    ["Units per pallet", 480, { "lot multiple": 480 }],
    ["MinOrderQty", 50, { "lot min": 50 }],
    ["shelf_life_days", 73, { "cycle max": 0.2 }],
    ["lead_weeks", 13, { "lead time": 0.25 }],
    ["LeadTimeMonths", 3, { "lead time": 0.25 }],
    ["Lead time std dev (weeks)", 13, { "lead time sd": 0.25 }],
    ["demand_std_monthly", 2, { "demand sd": 2 * Math.sqrt(12) }],
    ["Target service level", "95%", { "service level": 0.95 }],
    ["Scrap %", 0.02, { "scrap rate": 0.02 }],
    ["CO2 per setup (kg)", 40, { "carbon per setup": 40 }],
    ["Emissions per unit held", 1, { "carbon per unit held": 1 }],
    ["Carbon tax ($/t)", 80, { "carbon price": 80 }],
    ["Changeover days", 3.65, { "setup time": 0.01 }],
    ["Machine", "Press 2", { line: "Press 2" }],
    ["work_center", 7, { line: "7" }],
    ["Space per unit (m3)", 2, { "space per unit": 2 }],
    ["Total green budget", 500, { "total green budget": 500 }],
    ["Sourcing", "Choose", { sourcing: "choose" }],
  ])("%j is read in a list and in a table", (label, value, changes) => {
    const rows = [["Product", "Bolt"], ...SMALL_ROWS, [label, value]];
    for (const cells of [rows, turned(rows)]) expectInputs(firstOf(cells).inputs, { ...SMALL, ...changes });
  });

  test.each([
    [["Lead time", 14], "lead time", /Lead time in B6 was left out. It has no unit/],
    [["Shelf life", 30], "cycle max", /no unit/],
    [["Setup time (hours)", 4], "setup time", /hours per day/],
    [["Service level", 95], "service level", /enter 0.95/],
    [["Pack size", "12 x 6"], "lot multiple", /not a number/],
    [["Elasticity", 2], "elasticity", /fixed demand/i],
    [["Sourcing", "China"], "sourcing", /given or choose/],
  ])("%j is left out with a warning", (row, input, warning) => {
    const { inputs, warnings, leftOut } = firstOf([...SMALL_ROWS, row]);
    expect(inputs).toEqual(SMALL);
    expect(warnings).toEqual([expect.stringMatching(warning)]);
    expect(leftOut.map((error) => error.input)).toEqual([input]);
  });

  test("the paper's method leaves out a shelf life and a pack size", () => {
    const { inputs, leftOut } = firstOf([...ROWS, ["method", "paper"], ["Shelf life (weeks)", 3], ["Pack size", 12]]);
    expect([inputs, leftOut.length]).toEqual([{ ...EXAMPLE, method: "paper" }, 2]);
  });

  test("a table of them counts only for the products that the other inputs have", () => {
    const products = cellsOf("SKU,Demand,K,h\nA,5,5,5\nB,5,5,5");
    const suppliers = cellsOf("Supplier,Lead time (weeks)\nAcme,13\nBolt,26");
    for (const main of [products, SMALL_ROWS]) {
      const reading = readInputs([main, suppliers]);
      expect(reading.isTable).toBe(main === products);
      expect(reading.product(0).warnings).toEqual([expect.stringContaining("does not have the same products")]);
    }
    expect(readInputs([products, cellsOf("SKU,Pack size\nb,6\na,12")]).product(0).inputs["lot multiple"]).toBe(12);
  });

  test("one that is given by name must be sound", () => {
    expect(refusal([SMALL_ROWS, ...pair("service level", 95)]).input).toBe("service level");
  });

  test("beside an elasticity, plain demand and price are today's, and fixed where it is blank", () => {
    const [bolt, nut] = productsOf(
      readFile("Product,Monthly demand,Price,Elasticity,Unit cost,K,h\nBolt,400,12,-1.8,5,50,1\nNut,100,9,,5,50,1"),
    );
    expectInputs(bolt.inputs, { "current demand": 4800, "current price": 12, elasticity: -1.8, tau1: 5, K: 50, h: 1 });
    expectInputs(nut.inputs, { "fixed demand": 1200, "fixed price": 9, tau1: 5, K: 50, h: 1 });
    expect(firstOf(`${LIST}\nPrice,50`, "elasticity=2").inputs).toMatchObject({
      "current demand": 8000,
      "current price": 50,
    });
  });

  test("a column Line that numbers the rows names no machine", () => {
    expect(firstOf("Line,Product,Demand,K,h\n1,A,5,5,5\n2,B,5,5,5").inputs.line).toBeUndefined();
    expect(firstOf("Line,Product,Demand,K,h\n1,A,5,5,5\n1,B,5,5,5").inputs.line).toBe("1");
  });
});

describe("scenarios", () => {
  const table = (corner, names) => [[corner, "K", "h", "Demand"], ...names.map((name) => [name, 5, 5, 5])];

  test.each([
    ["Scenario", ["Base", "High"]],
    ["Case", ["Case A", "Case B"]],
    ["Year", [2001, 2002]],
    ["Product", ["FY26", "FY27"]],
  ])("under %j, %j are views of one product", (corner, names) => {
    for (const cells of [table(corner, names), turned(table(corner, names))])
      expect(readFile(cells).scenarios).toBe(true);
  });

  test.each([
    ["SKU", [2001, 2002]],
    ["Product", ["Case A", "Case B"]],
    ["Item", ["Case A", "Case B"]],
    ["Part number", ["2001", "2002"]],
    ["Product", ["Budget", "Mid", "Max"]],
    ["Scenario", ["Base", "Widget"]],
  ])("under %j, %j are products", (corner, names) => {
    for (const cells of [table(corner, names), turned(table(corner, names))])
      expect(readFile(cells)).toMatchObject({ count: names.length, scenarios: false });
  });
});

describe("a decimal mark that is asked for", () => {
  const read = (text, decimalMark) => readInputs([cellsOf(text)], { decimalMark, trueBlanks: true });

  test("settles what the figures leave open, and never a name", () => {
    const reading = read("SKU;Demand;K;h\n10.200;22.125;5;2", ",");
    expect([reading.name(0), reading.product(0)]).toMatchObject([
      "10.200",
      { inputs: { "fixed demand": 22_125 }, warnings: [] },
    ]);
  });

  test("gives way to the figures' own evidence, with a warning", () => {
    const { inputs, warnings } = read("SKU;Demand;K;h\nA;900;22.125;5.25", ",").product(0);
    expect([inputs.K, warnings]).toEqual([22.125, [expect.stringContaining("decimal point")]]);
  });

  test("where a range uses both marks, a column goes by its own", () => {
    expect(read("SKU;Demand;K;h\nA;900;22.125;1,5\nB;900;5.25;2,5", ",").product(0).inputs.K).toBe(22.125);
  });
});
