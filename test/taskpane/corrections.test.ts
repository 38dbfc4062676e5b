import { NUMBER_NAMES } from "../../src/inputs/catalogue/catalogue";
import { withChoices } from "../../src/inputs/choices";
import { correctionItems, correctionOf, unitsFor } from "../../src/inputs/corrections";
import { reviewMapping } from "../../src/inputs/review";
import { setFigureLocale } from "../../src/model/figure";
import { correctionWords } from "../../src/taskpane/mapping/correctionWords";
import { forget, readOnly, takeFor, takeRun, typedIn, typeFor, withCure } from "../../src/taskpane/mapping/edits";
import { toStored, toTyped, typedUnits } from "../../src/taskpane/mapping/typedValue";

describe.each([
  ["en-US", "1.125"],
  ["de-DE", "1,125"],
])("a figure typed in %s", (locale, text) => {
  beforeAll(() => setFigureLocale(locale));
  afterAll(() => setFigureLocale("en-US"));
  const cells = [
    ["Product", "Zq", "Working days", "Hours per day", "Selling price"],
    ["A", 1.125, 250, 8, 10],
    ["B", 2, 250, 8, 10],
  ];
  const valuesWith = (correction) =>
    reviewMapping([cells, ...correctionItems([correction])], { trueBlanks: true }).values;

  test("means what a column in the same unit means, and is shown again as it was typed", () => {
    const differing = NUMBER_NAMES.flatMap((name) =>
      typedUnits(name).flatMap((unit) => {
        const value = toStored(name, { text, unit });
        expect(toTyped(name, value)).toEqual({ text, unit });
        const [typed, column] = [{ name, value }, correctionOf("[Zq]", name, unit)].map(valuesWith);
        const same = [name, "h"].every((each) => typed[each]?.toPrecision(9) === column[each]?.toPrecision(9));
        return same ? [] : [`${name}, ${unit}: ${typed[name]} against ${column[name]}`];
      }),
    );
    expect(differing).toEqual([]);
  });

  test("keeps a percent sign and a unit that were typed with it", () => {
    expect(toStored("h", { text: "7%", unit: unitsFor("h")[0] })).toBe("7%");
    expect(toStored("holding rate", { text: "2%", unit: "% per month" })).toBe("2 % per month");
    expect(toStored("P", { text: "200 per day", unit: unitsFor("P")[0] })).toBe("200 per day");
    expect(() => toStored("P", { text: "200 per day", unit: "per week" })).toThrow(/two units/);
  });
});

describe("taking a column for an input", () => {
  const takeB = (corrections, present = [{ reference: "[A]" }, { reference: "[B]" }]) =>
    takeFor(corrections, present, { reference: "[B]", use: "K" });
  const B_IS_K = { name: "K", value: "[B]" };

  test("leaves unused the column that was taken for it before", () => {
    expect(takeB([{ name: "K", value: "[A] in thousands" }])).toEqual([{ name: "ignore", value: "[A]" }, B_IS_K]);
  });

  test("drops a typed figure, a heading that has gone, and what the column was before", () => {
    const earlier = [...typeFor([], "K", 60), { name: "K", value: "[Gone]" }, { name: "h", value: "[B] per month" }];
    expect([...typedIn(earlier)]).toEqual([["K", 60]]);
    expect(takeB(earlier)).toEqual([B_IS_K]);
  });
});

const pairs = (...texts: string[]) =>
  texts.map((text) => ({ name: text.slice(0, text.indexOf("=")), value: text.slice(text.indexOf("=") + 1) }));
const reviewOf = (cells, corrections) =>
  withChoices(reviewMapping([cells, ...correctionItems(corrections)], { trueBlanks: true }));

describe("an answer to a doubt", () => {
  const present = [{ reference: "[A]" }, { reference: "[B]" }];
  const cured = (before, ...cure) => withCure(pairs(...before), present, { label: "", corrections: pairs(...cure) });

  test("replaces what was said of its input, under any of its names", () => {
    expect(cured(["fixed demand=[A] per week", "K=60"], "demand=[A] per month")).toEqual(
      pairs("demand=[A] per month", "K=60"),
    );
    expect(cured(["fixed demand=[A]"], "demand=[B]")).toEqual(pairs("ignore=[A]", "demand=[B]"));
    expect(cured(["h=[A]"], "holding rate=[A]")).toEqual(pairs("holding rate=[A]"));
    expect(cured(["h=0.2"], "holding rate=20%")).toEqual(pairs("holding rate=20%"));
  });

  test("stands beside other answers, is stored once, and replaces the words chosen in its own column", () => {
    const kept = ["as read=[A] mixed rows", "only=[B] North"];
    const added = ["as read=lead time left out", "only=[A] OUT", "only=[A] Scrap [late]"];
    expect(cured([...kept, "only=[A] IN"], ...added, kept[0])).toEqual(pairs(...kept, ...added));
  });

  test("is no typed figure, and outlasts a change to its column", () => {
    const answers = pairs("as read=[A] mixed rows", "as read=lead time left out", "only=[A] OUT");
    expect(typedIn(answers).size).toBe(0);
    expect(takeFor(answers, present, { reference: "[A]", use: "product" })).toEqual([
      ...answers,
      ...pairs("product=[A]"),
    ]);
    expect(forget(answers, "[A]")).toEqual(answers.slice(0, 2));
  });
});

describe("the shape of a table", () => {
  const COSTS = pairs("K=100", "h=2");
  const demands = (cells, corrections) => {
    const { reading } = reviewOf(cells, corrections);
    return Array.from({ length: reading.count }, (_, index) => reading.product(index).inputs["fixed demand"]);
  };

  test("rows are picked by one word, by two, and by none again", () => {
    const cells = [
      ["Item", "Depot", "Annual demand"],
      ["Awl", "North", 10],
      ["Bit", "South", 20],
      ["Cam", "East", 30],
    ];
    let corrections = COSTS;
    const tick = (...words) => {
      corrections = readOnly(corrections, "[Depot]", words);
      return demands(cells, corrections);
    };
    expect([tick("South"), tick("South", "East"), tick()]).toEqual([[20], [20, 30], [10, 20, 30]]);
    expect(corrections).toEqual(COSTS);
  });

  test("some months are picked out of those that the reader summed, whatever was said before", () => {
    const cells = [
      ["Item", "Jan", "Feb", "Mar", "Apr"],
      ["Awl", 900, 10, 20, 30],
      ["Bit", 900, 1, 2, 3],
    ];
    const before = [...COSTS, ...pairs("fixed demand=[Jan]:[Apr] per month")];
    const { rows, columns } = reviewOf(cells, before);
    expect(
      demands(
        cells,
        takeRun(
          before,
          rows,
          columns()
            .slice(2)
            .map(({ reference }) => reference),
          "fixed demand",
          "per month",
        ),
      ),
    ).toEqual([240, 24]);
  });

  test("columns become products, although one of them was taken for demand", () => {
    const cells = [
      ["Date", "Kite", "Yoyo"],
      ["2025-01-31", 100, 30],
      ["2025-02-28", 200, 30],
      ["2025-03-31", 300, 60],
    ];
    const before = [...COSTS, ...pairs("fixed demand=[Kite]")];
    const after = takeRun(before, reviewOf(cells, before).rows, ["[Kite]", "[Yoyo]"], "product", "");
    expect(demands(cells, after)).toEqual([2400, 480]);
  });
});

test.each([
  ["as read=[Direction] mixed rows", 'Right as read: "Direction" mixed rows'],
  ["only=[Direction] OUT", 'Rows where Direction is "OUT" are read'],
  ["tier from=[From qty]", "From qty: Quantity from which a price holds"],
  ["product=[Kite]:[Yoyo]", "Kite to Yoyo: A product each"],
  ["demand=[Mar]:[May] per month", "Mar to May: Demand, per month"],
  ["P=[Run time] minutes per unit", "Run time: Production rate, minutes per unit"],
  ["lot min=[MOQ] packs", "MOQ: Smallest lot, packs"],
  ["safety stock=400", "Safety stock: 400"],
  ["h=20%", "Holding cost: 20%"],
])("%s is listed as %s", (pair, words) => expect(correctionWords(pairs(pair)[0])).toBe(words));
