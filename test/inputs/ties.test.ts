import { readByDate } from "../../src/inputs/dated/readByDate";
import { readInputs } from "../../src/inputs/read";
import { reviewMapping } from "../../src/inputs/review";
import { byDateLabel } from "../../src/inputs/text/byDateLabels";
import { checkedDated } from "../../src/library/checkedDated";
import { faultOf } from "./datedSupport";
import { address, cellsOf, errorFrom, itemsOf, productsOf, sideBySide } from "./support";

const PRODUCTS = `SKU,Supplier,Unit cost,Order cost,Holding cost,Jan,Feb,Mar
Bolt,Brix,5,20,1,10,20,30
Nut,acme  ltd,4,20,1,10,20,30
Pin,Brix,4,20,1,10,20,30`;
const MADE = `SKU,Line,Unit cost,Order cost,Holding cost,Production rate,Jan,Feb,Mar
Tray,Press,5,20,1,9000,10,20,30
Rod,Lathe,4,20,1,9000,10,20,30
Lid,press,4,20,1,9000,10,20,30`;
const COSTS = ["K=20", "h=1"];

const steadyOf = (items) => readInputs(items, { address, trueBlanks: true });
const read = (cells, ...settings: string[]) => readByDate(steadyOf(itemsOf(cells, ...settings)));
const each = (reading, name: string) => productsOf(reading).map(({ inputs }) => inputs[name]);
const doubtsOf = (reading) => reading.source.verify().doubts;
const seen = (reading): string[] => doubtsOf(reading).map((doubt) => doubt.seen);
const under = (text: string, table = PRODUCTS) => `${table}\n\n${text}`;
const withColumn = (...cells) =>
  PRODUCTS.split("\n")
    .map((row, at) => `${row},${cells[at]}`)
    .join("\n");

/** The cells read again with the likeliest cure of their only doubt. */
function cured(cells, ...settings: string[]) {
  const doubts = doubtsOf(read(cells, ...settings));
  expect(doubts).toHaveLength(1);
  const again = read(
    cells,
    ...settings,
    ...doubts[0].cures[0].corrections.map(({ name, value }) => `${name}=${value}`),
  );
  expect(seen(again)).toEqual([]);
  return again;
}

describe("labels", () => {
  test.each([
    [
      "minimum order value",
      "MOV; Minimum spend; Min. order amount; min_order_value; Min order value (£000); Min spend (MOV)",
    ],
    ["shared order cost", "Delivery charge; Freight per delivery ($); Major setup cost; Joint ordering cost"],
    ["purchase budget", "Open to buy; Open-to-buy; Monthly purchasing budget; Total purchase budget per week, €k"],
  ])("%s: %s", (name, labels) => {
    for (const label of labels.split("; ")) expect([label, byDateLabel(label)?.name]).toEqual([label, name]);
  });

  test.each(["Minimum order", "MOQ", "Freight per unit", "Freight %", "Annual freight", "Budget", "Green budget"])(
    "%s is none of them",
    (label) => expect(byDateLabel(label)).toBeUndefined(),
  );
});

describe("among the products", () => {
  test("a column is read with its scale, and leaves the steady plan as it was", () => {
    const cells = withColumn("MOV (£000)", 0.25, 0.5, "");
    expect(each(read(cells), "minimum order value")).toEqual([250, 500, undefined]);
    expect(productsOf(steadyOf(itemsOf(cells)))).toEqual(productsOf(steadyOf(itemsOf(PRODUCTS))));
  });

  test("a shared order cost is no doubt, and a steady plan says that it does not charge it", () => {
    const cells = withColumn("Shared order cost", 15, 40, 15);
    const [steady, dated] = [steadyOf(itemsOf(cells)), read(cells)];
    expect([steady.verify().doubts, seen(dated), dated.product(0).warnings]).toEqual([[], [], []]);
    expect(steady.product(0).warnings).toEqual([expect.stringMatching(/^"Shared order cost" \(I2\) is charged only/)]);
  });

  test("a bare Minimum order is a quantity", () => {
    const { inputs } = read(withColumn("Minimum order", 25, 50, 25)).product(0);
    expect([inputs["lot min"], inputs["minimum order value"]]).toEqual([25, undefined]);
  });

  test.each([
    ["MOQ (value)", "minimum order value"],
    ["Minimum order (£)", "minimum order value"],
    ["Freight", "shared order cost"],
    ["Budget", "purchase budget"],
  ])("%s is doubted, and its cure reads it as %s", (label, name) => {
    const cells = withColumn(label, 90, 90, 90);
    const { inputs } = read(cells).product(0);
    expect([inputs["lot min"], inputs[name]]).toEqual([undefined, undefined]);
    expect(each(cured(cells), name)).toEqual([90, 90, 90]);
  });

  test.each([
    [withColumn("Open to buy", 100, 200, 100), "purchase budget"],
    [under("Delivery charge,0.4,per unit"), "shared order cost"],
    [
      under("Minimum order value,500,250", "SKU,Colour,Size,Demand,K,h\nA,red,big,9,1,1\nB,red,big,9,1,1"),
      "minimum order value",
    ],
  ])("a figure that is not one for all is doubted: %#", (cells, name) => {
    const reading = read(cells);
    expect(reading.product(0).inputs[name]).toBeUndefined();
    expect(seen(reading)).toEqual([expect.stringContaining(`may be the ${name}`)]);
  });
});

describe("a table of suppliers", () => {
  const PLAIN = "Supplier,Minimum order value,Delivery charge\nAcme Ltd,500,40\nBrix,250,15";
  const FULL = "Vendor,MOV (£000),Freight,Lead time (days),Terms\nAcme Ltd,0.5,40,73,Net 30\nBrix,0.25,15,146,Net 60";
  const PLACES = {
    below: (table) => [cellsOf(under(table))],
    "just below": (table) => [cellsOf(`${PRODUCTS}\n${table}`)],
    above: (table) => [cellsOf(under(PRODUCTS, table))],
    "on another sheet": (table) => [cellsOf(PRODUCTS), cellsOf(table)],
    "on the right": (table) => [sideBySide(cellsOf(PRODUCTS), cellsOf(table))],
    "on the left": (table) => [sideBySide(cellsOf(table), cellsOf(PRODUCTS))],
    "further down": (table) => [sideBySide(cellsOf(PRODUCTS), cellsOf(`\n\n${table}`))],
  };

  test.each(Object.keys(PLACES))("%s, it is joined by name, and no steady plan takes anything from it", (place) => {
    for (const table of [PLAIN, FULL]) {
      const steady = steadyOf(PLACES[place](table));
      const dated = readByDate(steady);
      expect(each(dated, "minimum order value")).toEqual([250, 500, 250]);
      expect(each(dated, "shared order cost")).toEqual([15, 40, 15]);
      expect(dated.product(1).inputs["lead time"]).toBe(table === FULL ? 0.2 : undefined);
      expect(dated.product(0).inputs["payment days"]).toBe(table === FULL ? 60 : undefined);
      expect([seen(dated), dated.product(0).warnings]).toEqual([[], []]);
      expect(each(steady, "lead time")).toEqual([undefined, undefined, undefined]);
    }
  });

  test.each([
    [
      "a row for each date",
      "SKU,Month,Demand,Supplier\nA,Jan,1,Brix\nA,Feb,2,Brix\nB,Jan,3,Acme Ltd\nB,Feb,4,Acme Ltd",
    ],
    ["a column for each product", "Month,Kite,Yoyo\nJan,1,7\nFeb,2,1\nMar,3,4\nSupplier,Brix,Acme Ltd"],
  ])("it is joined to %s", (_, cells) =>
    expect(each(read(under(FULL, cells), ...COSTS), "minimum order value")).toEqual([250, 500]),
  );

  test.each([
    "Company,MOV\nAcme Ltd,500\nBrix,250",
    "Supplier ID,Supplier name,MOV\n1,Acme Ltd,500\n2,Brix,250",
    "Supplier,Minimum order ($)\nAcme Ltd,500\nBrix,250",
  ])("other headings: %j", (table) => expect(each(read(under(table)), "minimum order value")).toEqual([250, 500, 250]));

  test("columns beyond a gap stay the products' own where no other column names suppliers", () => {
    const steady = steadyOf(
      itemsOf("SKU,Demand,K,h,,Supplier,MOV,Lead time (days)\nA,9,1,1,,X1,7,73\nB,9,1,1,,Y1,8,146"),
    );
    expect([each(steady, "lead time"), each(readByDate(steady), "minimum order value")]).toEqual([
      [0.2, 0.4],
      [7, 8],
    ]);
  });

  test("a product's own lead time goes first, and its supplier's figure goes before one for all", () => {
    const reading = read(under(`Minimum order value,99\n\n${FULL}`, withColumn("Lead time (days)", 365, "", "")));
    expect([each(reading, "lead time"), each(reading, "minimum order value")]).toEqual([
      [1, 0.2, 0.4],
      [250, 500, 250],
    ]);
  });

  test.each([
    ["Supplier,MOV\nAcme Ltd,500", [undefined, 500, undefined], /\(A7\) has no row for "Brix"/],
    ["Supplier,MOV\nAcme Ltd,500\nBrix,250\nBRIX,9", [250, 500, 250], /\(A9\) lists "Brix" again/],
  ])("a supplier that is missing or listed twice is doubted: %j", (table, values, words) => {
    const reading = read(under(table));
    expect([each(reading, "minimum order value"), seen(reading)]).toEqual([values, [expect.stringMatching(words)]]);
  });

  test("it is never lined up in order with products that name no supplier", () => {
    const reading = read(under(`${PLAIN}\nCole,1,1`, PRODUCTS.replace("Supplier", "Colour")));
    expect(each(reading, "minimum order value")).toEqual([undefined, undefined, undefined]);
    expect(seen(reading)).toEqual([expect.stringContaining("no product names its supplier")]);
  });

  test.each([
    ["Minimum order", "minimum order value"],
    ["Order cost", "shared order cost"],
  ])("%s is doubted there", (label, name) => {
    const cells = under(`Supplier,${label}\nAcme Ltd,500\nBrix,250`);
    expect(read(cells).product(0).inputs).toMatchObject({ K: 20 });
    expect(read(cells).product(0).inputs["lot min"]).toBeUndefined();
    expect(doubtsOf(read(cells))[0].cures[0].corrections[0].name).toBe(name);
  });

  test("a note says what each product takes", () => {
    const reading = read(under("Supplier,Lead time (days)\nAcme Ltd,73\nBrix,146"));
    expect(each(reading, "lead time")).toEqual([0.4, 0.2, 0.4]);
    expect(reading.notes).toContainEqual(expect.stringMatching(/\(B7\) was taken for the lead time of each product/));
  });

  test("a lead time with no unit is doubted, and cured", () => {
    const cells = under("Supplier,Lead time\nAcme Ltd,73\nBrix,146");
    expect(each(cured(cells), "lead time")).toEqual([0.4, 0.2, 0.4]);
  });

  test("a bad figure fails only that supplier's products, and names its cell", () => {
    const reading = read(under("Supplier,MOV\nAcme Ltd,tbc\nBrix,250"));
    expect(faultOf(reading, 1)).toMatch(/^Minimum order value in B7 is "tbc"/);
    expect(reading.product(0).inputs["minimum order value"]).toBe(250);
  });

  test("a scale in its title is asked about", () =>
    expect(faultOf(read(under(`All figures in £000\n${PLAIN}`)))).toContain('marked "£000"'));

  test("the mapping shows what each of its columns is taken for", () => {
    const { rows } = reviewMapping(itemsOf(under(FULL)), { address });
    expect(rows.slice(-5).map(({ use }) => use)).toEqual([
      "ignore",
      "minimum order value",
      "shared order cost",
      "lead time",
      "payment days",
    ]);
  });
});

describe("the purchase budget", () => {
  const HISTORY = (...budgets) =>
    `SKU,Month,Demand,Purchase budget\n${["A,Jan", "A,Feb", "A,Mar", "B,Jan", "B,Feb", "B,Mar"].map((row, at) => `${row},5,${budgets[at % 3]}`).join("\n")}`;
  const BY_PERIOD = {
    "a row under the months": (...budgets) => `${PRODUCTS}\nPurchase budget,,,,,${budgets}`,
    "a row with months of its own": (...budgets) => under(`,Jan,Feb,Mar\nOpen to buy,${budgets}`),
    "a table of its own": (jan, feb, mar) => under(`Month,Purchase budget\nJan,${jan}\nFeb,${feb}\nMar,${mar}`),
    "a history": HISTORY,
    "beside a column for each product": (jan, feb, mar) =>
      `Month,Kite,Yoyo,Purchase budget\nJan,1,7,${jan}\nFeb,2,1,${feb}\nMar,3,4,${mar}`,
  };

  test.each([
    ["Purchase budget,5000", [], 5000, /5,000 a month for all purchases. If it is for another period/],
    ["Purchase budget,5000", ["period=quarter"], 5000, /5,000 a quarter/],
    ["Annual purchase budget,60000", [], 5000, /from 60,000 per year/],
    ["Purchase budget,60,£000 per year", [], 5000, /from 60 thousands per year/],
    ["Purchase budget,60000 a year", [], 5000, /from 60,000 per year/],
    ["Monthly purchasing budget,5000", ["period=quarter"], 15_000, /from 5,000 per month/],
    ["Purchase budget,1", ["purchase budget=1200 per week"], 5200, /from 1,200 per week/],
    ["Spend,60", ["purchase budget=[Spend] thousands per year"], 5000, /from 60 thousands per year/],
  ])("%s with %j is %d", (row, settings, value, note) => {
    const reading = read(under(row), ...settings);
    expect(each(reading, "purchase budget")).toEqual([value, value, value]);
    expect(reading.notes).toContainEqual(expect.stringMatching(note));
  });

  test.each(Object.keys(BY_PERIOD))("in %s it is no product, is for those periods, and must not differ", (layout) => {
    const reading = read(BY_PERIOD[layout](500, 500, 500), ...COSTS, "period=quarter");
    expect(each(reading, "purchase budget")).toEqual(Array(reading.count).fill(1500));
    expect(reading.name(reading.count - 1)).toMatch(/^(?:Pin|B|Yoyo)$/);
    const differing = BY_PERIOD[layout](500, 600, 500);
    expect(errorFrom(() => read(differing, ...COSTS)).message).toMatch(
      /^Purchase budget in \w\d differs from \w\d.*Give one figure/,
    );
    expect(steadyOf(itemsOf(differing, ...COSTS)).count).toBe(reading.count);
  });

  test("a month with none differs too", () =>
    expect(errorFrom(() => read(BY_PERIOD["a row under the months"](500, "", 500))).message).toContain("G5 differs"));

  test("a row named Budget is doubted", () => {
    const reading = cured("SKU,Jan,Feb,Mar\nA,1,2,3\nB,3,2,1\nBudget,500,500,500", ...COSTS);
    expect(each(reading, "purchase budget")).toEqual([500, 500]);
  });

  test("the library takes one figure, and refuses an array", () => {
    const products = [{ K: 20, h: 1, "demand by period": [1, 2], "minimum order value": 5, "shared order cost": 3 }];
    expect(checkedDated(products, { "purchase budget": 9 }).product(0).inputs).toMatchObject({
      "purchase budget": 9,
      "minimum order value": 5,
      "shared order cost": 3,
    });
    expect(errorFrom(() => checkedDated(products, { "purchase budget": [9, 8] } as never)).message).toMatch(
      /is an array.*one figure/,
    );
  });
});

describe("lines", () => {
  const TIED = { line: "Press", "setup time": 0.2, "line availability": 0.8, "total space": 900, sourcing: "choose" };
  const [LABELS, VALUES] = ["Line,Setup time (days),Line availability,Total space,Sourcing", "Press,73,80%,900,choose"];
  const rows = LABELS.split(",").map((label, at) => [label, ...Array(2).fill(VALUES.split(",")[at])].join());

  test.each([
    ["period columns", `SKU,${LABELS},Jan,Feb,Mar\nA,${VALUES},1,2,3\nB,${VALUES},3,2,1`],
    [
      "a row for each date",
      `SKU,Month,Demand,${LABELS}\n${["A,Jan", "A,Feb", "B,Jan", "B,Feb"].map((row) => `${row},5,${VALUES}`).join("\n")}`,
    ],
    ["a column for each product", `Month,Kite,Yoyo\nJan,1,7\nFeb,2,1\nMar,3,4\n${rows.join("\n")}`],
  ])("their inputs reach a plan by date from %s", (_, cells) =>
    expect(productsOf(read(cells, ...COSTS, "P=9000", "tau1=2"))).toMatchObject([{ inputs: TIED }, { inputs: TIED }]),
  );

  test("a table of lines is joined by name, and leaves each product's line as it is", () => {
    const reading = read(under("Line,Availability\nLathe,90%\nPress,80%", MADE));
    expect(each(reading, "line availability")).toEqual([0.8, 0.9, 0.8]);
    expect([each(reading, "line"), seen(reading)]).toEqual([["Press", "Lathe", "press"], []]);
  });

  test.each([
    under("Line,Hours available\nLathe,160\nPress,140", MADE),
    under("Line,Capacity\nLathe,160\nPress,140", MADE),
    `${MADE}\nCapacity,,,,,,160,140,160`,
    `${MADE}\nAvailable hours,,,,,,160,140,160`,
  ])("a capacity in hours or by period is doubted: %#", (cells) => {
    const reading = read(cells);
    expect([each(reading, "P"), seen(reading)]).toEqual([
      [9000, 9000, 9000],
      [expect.stringMatching(/^"(?:Capacity|.*ours.*)" \(/)],
    ]);
  });

  test.each([
    ["line availability", "50%", "90%", "P=9000"],
    ["line availability", "0%", "90%", "P=9000"],
    ["production rate", 5000, 9000, "line=Press"],
    ["setup time", 0.002, 0.001, "P=9000"],
    ["total space", 50, 90, "space per unit=1"],
    ["minimum order value", 900, 500, "supplier=Acme"],
    ["shared order cost", 90, 50, "supplier=Acme"],
  ])("a %s that differs by period is doubted, until one figure is given", (name, early, late, other) => {
    const rows = (sku, first) => `${sku},Jan,10,${first}\n${sku},Feb,20,${late}\n${sku},Mar,20,${late}`;
    const cells = `SKU,Month,Demand,${name}\n${rows("A", late)}\n${rows("B", early)}`;
    const settings = [...COSTS, "tau1=2", other];
    const findings = read(cells, ...settings).source.verify();
    expect(findings.doubts.map(({ seen }) => seen)).toEqual([expect.stringContaining("(D2) differs by period.")]);
    expect([0, 1].map((index) => findings.doubtsAbout(index).length)).toEqual([0, 1]);
    expect(seen(read(cells, ...settings, `${name}=${late}`))).toEqual([]);
  });

  test.each([
    ["supplier,promised_lead_time_wks\nBrix,2\nAcme Ltd,4", 14],
    ["Supplier,MOV,Transit days\nBrix,500,10\nAcme Ltd,900,20", 10],
    ["Supplier,MOV,Quoted LT (days)\nBrix,500,12\nAcme Ltd,900,20", 12],
  ])("a supplier's column that may be the lead time is doubted: %#", (text, days) => {
    expect(each(cured(under(text)), "lead time")[0] * 365).toBeCloseTo(days, 0);
  });

  test("a supplier's figure that no plan uses is listed as ignored", () => {
    const { source } = read(under("Supplier,MOV,Max order value\nBrix,500,4000\nAcme Ltd,900,3000"));
    expect(source.ignored.map(({ label }) => label)).toEqual(["Max order value"]);
  });

  test.each([
    ["Quarter,Purchase budget\nQ1,9000\nQ2,9000", 3000],
    ["Period,Purchase budget\nQ1 2027,9000\nQ2 2027,9000", 3000],
    ["Year,Purchase budget\n2027,24000", 2000],
  ])("a budget beside quarters or years is not a month's: %#", (text, budget) => {
    expect(each(read(under(text)), "purchase budget")[0]).toBe(budget);
  });

  test.each(["Line", "Machine"])("a %s row straight under the products' names is read", (label) => {
    const cells = `Product,A,B\n${label},Press,Lathe\nDemand,6000,6000\nProduction rate,9000,9000`;
    expect(each(steadyOf(itemsOf(cells, ...COSTS)), "line")).toEqual(["Press", "Lathe"]);
  });

  test("a table of lines under the products adds none to them, whatever else it heads", () => {
    const reading = read(under("Line,Availability,Crew\nLathe,90%,2\nPress,80%,3", MADE));
    expect(each(reading, "line availability")).toEqual([0.8, 0.9, 0.8]);
  });

  test("a shared limit that cannot be used is carried in leftOut", () => {
    for (const text of ["Line availability,high", "Line,Availability\nLathe,90%\nPress,high"])
      expect(
        read(under(text, MADE))
          .product(0)
          .leftOut.map(({ input }) => input),
      ).toEqual(["line availability"]);
  });
});
