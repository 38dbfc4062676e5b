import { withChoices } from "../../src/inputs/choices";
import { reviewMapping } from "../../src/inputs/review";
import { address, cellsOf, errorFrom, itemsOf, productsOf, readFile, refusalOf, turned } from "./support";

const COSTS = ["K=100", "h=2"];
const BUYING = ["K=20", "holding rate=25%", "demand=6000"];
const review = (cells, ...settings) =>
  withChoices(reviewMapping(itemsOf(cells, ...settings), { address, trueBlanks: true }));
const each = (reading, pick) =>
  Object.fromEntries(productsOf(reading).map(({ inputs }, index) => [reading.name(index), pick(inputs)]));
const demands = (reading) => each(reading, (inputs) => inputs["fixed demand"]);
/** Each product's list price, and then the quantity and price of each break. */
const priceLists = (reading) =>
  each(reading, (inputs) =>
    [
      inputs.tau1,
      ...[1, 2, 3, 4, 5].flatMap((n) => [inputs[`break ${n} quantity`], inputs[`break ${n} price`]]),
    ].filter((value) => value !== undefined),
  );

describe.each([
  ["down", cellsOf],
  ["across", (text) => turned(cellsOf(text))],
])("with the records running %s", (_, cells) => {
  const read = (text, ...settings) => readFile(cells(text), ...settings);

  describe("only", () => {
    const MOVES = `Date,Item,Direction,Site,Quantity
2025-01-01,Hinge,IN,Leeds,900
2025-01-01,Hinge,OUT,Leeds,10
2025-02-01,Hinge,out ,York,20
2025-03-01,Hinge,OUT,Hull,60
2025-03-01,Hinge,,York,1000`;
    const QUOTES = "Supplier,Part,Unit price\nNorth,Gear,10\nSouth,Gear,12\nNorth,Cog,3\nSouth,Cog,2";

    test("reads the rows with a word, in any case, and says how many", () => {
      const reading = read(MOVES, ...COSTS, "only=[Direction] OUT");
      expect(demands(reading)).toEqual({ Hinge: 360 });
      expect(reading.notes).toContain('Only the rows with "OUT" under "Direction" were read: 3 of 5.');
      expect(reading.product(0).warnings).toEqual([]);
    });

    test("takes words of one column as alternatives, and needs every column to hold", () => {
      const sites = ["only=[Site] Leeds", "only=[Direction] OUT", "only=[Site] York"];
      expect(demands(read(MOVES, ...COSTS, ...sites))).toEqual({ Hinge: 180 });
    });

    test("can choose blank cells, and numbers", () => {
      expect(demands(read(MOVES, ...COSTS, "only=[Direction] OUT", "only=[Direction] (blank)"))).toEqual({
        Hinge: 4360,
      });
      const coded = MOVES.replace(/IN/, "101").replace(/OUT/gi, "261");
      expect(demands(read(coded, ...COSTS, "only=[Direction] 261"))).toEqual({ Hinge: 360 });
    });

    test("lists the words that there are, where no row has the one given", () => {
      expect(refusalOf(cells(MOVES), ...COSTS, "only=[Direction] ISSUE").message).toBe(
        'No row has "ISSUE" under "Direction". Choose from: "IN", "OUT", "(blank)".',
      );
      expect(refusalOf(cells(MOVES), ...COSTS, "only=[Direction]").message).toContain("needs a word");
      expect(refusalOf(cells(MOVES), ...COSTS, "only=[Direction] IN", "only=[Site] York").fault?.kind).toBe(
        "no such rows",
      );
    });

    test("picks one supplier's quotes, or one product", () => {
      expect(priceLists(read(QUOTES, ...BUYING, "only=[Supplier] South"))).toEqual({ Gear: [12], Cog: [2] });
      expect(priceLists(read(QUOTES, ...BUYING, "only=[Supplier] South", "only=[Part] Cog"))).toEqual({ Cog: [2] });
    });

    test("keeps a name that is written only in a row that it leaves out", () => {
      const grouped = "Part,Supplier,Unit price\nGear,North,10\n,South,12\nCog,North,3\n,South,2";
      expect(priceLists(read(grouped, ...BUYING, "only=[Supplier] South"))).toEqual({ Gear: [12], Cog: [2] });
    });

    test("is shown for review, with all the column's words", () => {
      const { rows } = review(cells(MOVES), ...COSTS, "only=[Direction] OUT");
      expect(rows.find(({ label }) => label === "Direction")).toMatchObject({
        use: "only",
        only: ["OUT"],
        words: ["IN", "OUT", "(blank)"],
        isCorrected: true,
      });
    });
  });

  describe("price tiers", () => {
    const TIERS = "Part,From qty,Unit price\nClip,1000,4\nPeg,1,3\nCLIP,1,5\nPin,1,9\nPeg,2000,2.5\nClip,5000,3.5";
    const LISTS = { Clip: [5, 1000, 4, 5000, 3.5], Peg: [3, 2000, 2.5], Pin: [9] };

    test("are read in any order, by a correction or with a note", () => {
      expect(priceLists(read(TIERS.replace("From qty", "Ab"), ...BUYING, "tier from=[Ab]"))).toEqual(LISTS);
      const proposed = read(TIERS, ...BUYING);
      expect(priceLists(proposed)).toEqual(LISTS);
      expect(proposed.notes.join()).toContain('price tiers, from the quantities under "From qty"');
      expect(review(cells(TIERS), ...BUYING).rows[1]).toMatchObject({ use: "tier from", isCorrected: false });
      expect(read(TIERS, ...BUYING, "ignore=[From qty]").count).toBe(6);
    });

    test.each([
      ["bands", "Part,Quantity range,Price\nClip,1-999,5\nClip,1000+,4", []],
      ["a discount column", "Part,Unit cost,From qty,Discount %\nClip,5,1,0\nClip,5,1000,20", []],
      ["a discount with no first tier", "Part,Unit cost,From qty,Discount\nClip,5,1000,20%", ["tier from=[From qty]"]],
      ["a discount among the prices", "Part,From qty,Price\nClip,1,5\nClip,1000,20%", []],
      ["a discount on a price that is typed", "Part,From qty,Discount %\nClip,1,0\nClip,1000,0.2", ["tau1=5"]],
      ["a discount that the prices include", "Part,From qty,Discount %,Price\nClip,1,0,5\nClip,1000,20,4", []],
      [
        "a price in per cent",
        "Part,Unit cost,Ab,Rabatt\nClip,5,1,0\nClip,5,1000,20",
        ["tier from=[Ab]", "tau1=[Rabatt] %"],
      ],
      ["a list price beside the tiers' own", "Part,Unit cost,MOQ,Price\nClip,5,1,5\nClip,5,1000,4", []],
    ])("may be %s", (_, text, settings) => {
      const reading = read(text, ...BUYING, ...settings);
      expect(priceLists(reading)).toEqual({ Clip: [5, 1000, 4] });
      expect(reading.product(0).warnings).toEqual([]);
    });

    test("warn the product that has more than five breaks, or other inputs that differ", () => {
      const many = [1, 2, 3, 4, 5, 6, 7].map((tier) => `Clip,${tier * 100 - 99},${20 - tier},50`);
      const text = ["Part,From qty,Price,Order cost", ...many, "Peg,1,3,50", "Peg,9,2,60", "Pin,1,3,50"].join("\n");
      const warnings = productsOf(read(text, ...BUYING.slice(1), "tier from=[From qty]")).map((each) => each.warnings);
      expect(warnings).toEqual([
        [expect.stringContaining("Only five")],
        [expect.stringContaining("differs from tier")],
        [],
      ]);
    });

    test("give the smallest lot where the first starts above one unit", () => {
      const { inputs } = read("Part,MOQ,Price\nClip,50,5\nClip,1000,4", ...BUYING).product(0);
      expect(inputs).toMatchObject({ "lot min": 50, tau1: 5, "break 1 quantity": 1000 });
    });

    test("are not proposed for rival quotes, which are refused as tiers until one is chosen", () => {
      const rivals = "Part,Supplier,MOQ,Price\nGear,North,1,12\nGear,South,500,10";
      expect(read(rivals, ...BUYING).count).toBe(2);
      const both = `${rivals}\nGear,South,1,11`;
      expect(refusalOf(cells(both), ...BUYING, "tier from=[MOQ]").message).toContain("rival quotes");
      expect(priceLists(read(both, ...BUYING, "only=[Supplier] South"))).toEqual({ Gear: [11, 500, 10] });
    });

    test.each([
      ["price", "Clip,500,tbc", '"tbc"'],
      ["quantity", "Clip,lots,4.5", '"lots"'],
      ["price that rises", "Clip,500,6", "6"],
    ])("leave out a tier with a faulty %s, and say so", (_, row, found) => {
      const text = `Part,From qty,Price\nClip,1,5\n${row}\nClip,1000,4`;
      const reading = read(text, ...BUYING, "tier from=[From qty]");
      expect(priceLists(reading)).toEqual({ Clip: [5, 1000, 4] });
      expect(reading.product(0).leftOut?.map(({ message }) => message)).toEqual([expect.stringContaining(found)]);
    });
  });

  describe("a product to each series of figures", () => {
    const SALES = "Date,Kite,Yoyo,Top,Total\n2025-01-31,100,30,1,131\n2025-02-28,200,30,2,232\n2025-03-31,300,60,3,363";

    test("is read by a correction, without totals or what is ignored", () => {
      const totalled = `${SALES}\nTotal,600,120,6,726`;
      const reading = read(totalled, ...COSTS, "product=[Kite]:[Total]", "ignore=[Yoyo]");
      expect(demands(reading)).toEqual({ Kite: 2400, Top: 24 });
    });

    test("takes the length of a period from the correction, where the dates do not show it", () => {
      const periods = "Period,Kite,Yoyo\n1,10,3\n2,20,3\n3,30,6";
      expect(refusalOf(cells(periods), ...COSTS, "product=[Kite]:[Yoyo]").message).toContain(
        '"[Kite]:[Yoyo] per month"',
      );
      expect(demands(read(periods, ...COSTS, "product=[Kite]:[Yoyo] per week"))).toEqual({ Kite: 1040, Yoyo: 208 });
    });

    test("goes with only, and shares the latest value of another input", () => {
      const text =
        "Date,Type,Kite,Yoyo,Order cost\n2025-01-01,Plan,1,1,5\n2025-01-01,Sold,10,3,40\n2025-02-01,Sold,30,5,50";
      const reading = read(text, "h=2", "product=[Kite]:[Yoyo]", "only=[Type] Sold");
      expect(each(reading, (inputs) => [inputs["fixed demand"], inputs.K])).toEqual({
        Kite: [240, 50],
        Yoyo: [48, 50],
      });
    });

    test("names the cell of a fault, which fails that product alone", () => {
      const reading = read(SALES.replace(",200,", ",tbc,"), ...COSTS, "product=[Kite]:[Yoyo]");
      const { place } = errorFrom(() => reading.product(0));
      expect(cells(SALES)[place!.row][place!.column]).toBe("200");
      expect(reading.product(1).inputs["fixed demand"]).toBe(480);
    });
  });
});

describe("a column for each product", () => {
  const SALES = "Date,Kite,Yoyo\n2025-01-31,100,30\n2025-02-28,200,30\n2025-03-31,300,60";

  test("is proposed with a note, shown as one row, and can be undone", () => {
    const reading = readFile(SALES, ...COSTS);
    expect(demands(reading)).toEqual({ Kite: 2400, Yoyo: 480 });
    expect(reading.notes[0]).toContain('"Kite to Yoyo" was read as 2 products');
    const { rows, columns } = review(SALES, ...COSTS);
    expect(rows.find(({ use }) => use === "product")).toMatchObject({ reference: "[Kite]:[Yoyo]", isCorrected: false });
    expect(columns().map(({ reference }) => reference)).toEqual(["[Date]", "[Kite]", "[Yoyo]"]);
    expect(review(SALES, ...COSTS, "ignore=[Kite]:[Yoyo]").missing).toContain("fixed demand");
  });

  test.each(["Date,Opening,Closing", "Date,Store A,Store B", "Datum,Menge,Preis"])(
    "is only offered under %s",
    (header) => {
      const { isComplete, productColumns } = review(SALES.replace(/.*/, header), ...COSTS);
      const [, first, last] = header.split(",");
      expect({ isComplete, productColumns }).toEqual({ isComplete: false, productColumns: `[${first}]:[${last}]` });
    },
  );

  test("takes each product's inputs from rows under the dates, or from another table", () => {
    const under = readFile(`${SALES}\nOrder cost,40,60`, "h=2", "product=[Kite]:[Yoyo]");
    expect(each(under, ({ K }) => K)).toEqual({ Kite: 40, Yoyo: 60 });
    const costs = cellsOf("Product,Order cost,Holding cost\nyoyo,60,2\nKite,40,2");
    const { reading } = reviewMapping([cellsOf(SALES), costs]);
    expect(each(reading, ({ K }) => K)).toEqual({ Kite: 40, Yoyo: 60 });
  });

  test.each([
    ["under a list", `Order cost,50\n\n${SALES}`],
    ["under a title", `,Units sold,\n${SALES}`],
    ["with months still to come", `${SALES}\n2025-04-30,,`],
    ["with a blank for no sales", SALES.replace(",100,", ",,").replace(",200,", ",300,")],
  ])("is found %s", (_, text) => expect(demands(readFile(text, ...COSTS))).toEqual({ Kite: 2400, Yoyo: 480 }));

  test("asks about a scale in its title, with a correction that answers it", () => {
    const titled = `,Units sold (000s),\n${SALES}`;
    expect(refusalOf(titled, ...COSTS).message).toContain('give product as "[Kite]:[Yoyo] 000s"');
    expect(demands(readFile(titled, ...COSTS, "product=[Kite]:[Yoyo] 000s")).Yoyo).toBe(480_000);
    expect(demands(readFile(titled, ...COSTS, "product=[Kite]:[Yoyo] units")).Yoyo).toBe(480);
  });

  test("needs dates", () => {
    const undated = "Shop,Kite,Yoyo\nLeeds,1,2\nYork,3,4";
    expect(refusalOf(undated, ...COSTS, "product=[Kite]:[Yoyo]").fault?.kind).toBe("no dates");
    const tiers = "Date,From qty,Price\n2025-01-01,1,5\n2025-01-01,9,4";
    expect(
      refusalOf(tiers, ...BUYING, "product=[Date]:[Price]", "tier from=[From qty]", "tau1=[Price]").fault?.kind,
    ).toBe("no dates");
  });
});

describe("a second table", () => {
  const PARTS = cellsOf("Part,Demand,Unit cost\nClip,6000,5\nPeg,900,3\nPin,100,9");
  const read = (text, ...settings) =>
    reviewMapping([PARTS, ...itemsOf(text, ...COSTS, ...settings)], { address }).reading!;

  test("may have tiers for just some of the products, and a warning names those it has besides", () => {
    const reading = read("Part,From qty,Price\nclip,1000,4\nclip,5000,3.5\nNail,1,2");
    expect(priceLists(reading)).toEqual({ Clip: [5, 1000, 4, 5000, 3.5], Peg: [3], Pin: [9] });
    expect(reading.product(0).warnings.join()).toContain('"Nail"');
  });

  test("that only cuts to one product is not shared by the others", () => {
    const reading = read("Supplier,Part,Unit cost\nNorth,Peg,2\nSouth,Pin,8", "only=[Supplier] North");
    expect(priceLists(reading)).toEqual({ Peg: [2] });
    expect(reading.product(0).warnings.join()).toContain("2 products");
  });
});

test("a product that runs across may be named like a loose label", () => {
  expect(demands(readFile("Product,Gear,Cog,Pin\nAnnual demand,9,4,1", ...COSTS))).toEqual({ Gear: 9, Cog: 4, Pin: 1 });
});

test("in a history, names that differ in case, spacing or Unicode form are one product", () => {
  const names = ["Café 2", "CAFE\u0301  2", "ｃafé2", "1 1/2", "11/2"];
  const rows = names.flatMap((name, at) => [1, 2].map((year) => [`202${year}-0${at + 1}-01`, name, 10]));
  const reading = readFile([["Date", "Product", "Units sold"], ...rows], ...COSTS);
  expect(Object.keys(demands(reading))).toEqual(["Café 2", "1 1/2", "11/2"]);
});
