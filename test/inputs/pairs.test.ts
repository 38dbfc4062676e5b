import { readInputs } from "../../src/inputs/read";
import { EXAMPLE, inputsOf, pair, refusal, replacing, ROWS, SMALL, SMALL_ROWS, tableOf, turned } from "./support";

const column = (...cells) => cells.map((cell) => [cell]);

test.each([
  ["a pair", [...pair("K", 10), ...pair("cycle max", 1)], { K: 10, "cycle max": 1 }],
  ["the last of two pairs", [...pair("K", 10), ...pair("Setup cost", "$20")], { K: 20 }],
  ["a choice", pair("method", "paper"), { method: "paper" }],
  ["a choice in a range", [[["method", "paper"]], ...pair("K", 1)], { method: "paper", K: 1 }],
  ["a green limit of 0", pair("green max", 0), { "green max": 0 }],
  ["a blank, which changes nothing", [...pair("K", null), ...pair("lot max", 0)], {}],
  ["an empty pair", [...pair(null, null), ...pair(0, 0)], {}],
  ["none", [...pair("lot max", 500), ...pair("lot max", "none"), ...pair("sigma2", "none")], { sigma2: undefined }],
  [
    "the other form",
    [...pair("holding rate", 0.2), ...pair("Nπ", 400)],
    { h: undefined, "holding rate": 0.2, alpha2: undefined, "supplier unit price": 400 },
  ],
  ["the first form again", [...pair("holding rate", 0.2), ...pair("h", 3)], { h: 3 }],
  ["none for the form not in use", pair("holding rate", "none"), {}],
  ["a column of names", [column("K", "h"), column(1, 2)], { K: 1, h: 2 }],
  ["a row of names and a column of values", [[["K", "h", "pi"]], column(1, 2, 0)], { K: 1, h: 2, pi: 0 }],
  ["names with a choice", [[["method", "green basis"]], [["best", "year"]]], { method: "best", "green basis": "year" }],
  [
    "today's plan",
    [[["Q", "p", "gc"]], [[700, 480, 2]]],
    { "current lot": 700, "current price": 480, "current green": 2 },
  ],
  [
    "a header and one product's row",
    [[["Product", "Region", "K", "Weight", null]], [["Bolt", "North", 7, 3, null]]],
    { K: 7 },
  ],
  [
    "a header of two rows and one product's row",
    [
      [
        ["SKU", "K", "h"],
        [null, "$", "$/unit/year"],
      ],
      [["A1", 7, 2]],
    ],
    { K: 7, h: 2 },
  ],
  ["a header and a row of a product named K", [[["Product", "K"]], [["K", 7]]], { K: 7 }],
  [
    "two areas of a selection",
    [
      [
        ["Input", "Symbol"],
        ["Setup cost", "K"],
        [null, null],
        ["Holding cost", "h"],
      ],
      column("Value", 1, null, 2),
    ],
    { K: 1, h: 2 },
  ],
  [
    "a range of blank limits",
    [
      [
        ["lot max", null],
        ["cycle max", null],
      ],
      [
        ["K", 1],
        ["h", 2],
      ],
    ],
    { K: 1, h: 2 },
  ],
  ["one blank limit before a pair", [[["lot max", 0]], ...pair("K", 1)], { K: 1 }],
  ["one 0 before another range", [[["pi", 0]], [["Q", 700]]], { pi: 0, "current lot": 700 }],
  [
    "a range of zeros before another range",
    [
      [
        ["pi", 0],
        ["Ke", 0],
      ],
      [
        ["Q", 700],
        ["gc", 1],
      ],
    ],
    { pi: 0, Ke: 0, "current lot": 700, "current green": 1 },
  ],
])("a later item may be %s", (_, items, changes) => {
  expect(inputsOf([ROWS, ...items])).toEqual({ ...EXAMPLE, ...changes });
});

test("pairs alone will do, and demand is then fixed", () => {
  const items = SMALL_ROWS.flatMap(([name, value]) => pair(name === "fixed demand" ? "demand" : name, value));
  expect(inputsOf(items)).toEqual(SMALL);
});

test("a later item mends a bad or blank cell", () => {
  expect(inputsOf([replacing("K", "K", "#REF!"), ...pair("K", 4950)])).toEqual(EXAMPLE);
  expect(inputsOf([replacing("Ke", "Ke", null), ...pair("Ke", 50)])).toEqual(EXAMPLE);
});

test("a header and one row keep the product's name", () => {
  expect(readInputs([ROWS, [["Product", "K"]], [["Bolt", 7]]]).name(0)).toBe("Bolt");
});

test("several values after names make a table", () => {
  const expected = { "Product 1": { ...EXAMPLE, K: 1 }, "Product 2": { ...EXAMPLE, K: 2 } };
  expect(tableOf([ROWS, [["K"]], column(1, 2)])).toEqual(expected);
  const rows = [
    ["A", 1, 5],
    ["B", 2, 6],
  ];
  const named = { A: { ...EXAMPLE, K: 1, h: 5 }, B: { ...EXAMPLE, K: 2, h: 6 } };
  expect(tableOf([ROWS, [["Product", "K", "h"]], rows])).toEqual(named);
  expect(tableOf([ROWS, column("Product", "K", "h"), turned(rows)])).toEqual(named);
});

test.each([
  [pair("sigam2", 6), /"sigam2" is not the name of an input.*sigma2/],
  [[[["Colour", 6]]], /"Colour" is not the name of an input/],
  [pair("p", 480), /"p" could be/],
  [pair("H", 3), /"H" is the peak stock/],
  [pair("demand", 100), /"demand" is a result where there is a demand curve/],
  [pair("price", 500), /"price" could be fixed price or current price/],
  [pair("P", 0), /Production rate \(P\) is 0, but must be above 0/],
  [pair("K", "lots"), /Setup cost \(K\) is "lots"/],
  [[[["K"]]], /"K" has no value after it/],
  [[[[5]]], /The value 5 has no name before it/],
  [[[["#REF!"]]], /the error #REF!/],
  [[[["K"]], ROWS], /"K" is followed by a block of cells/],
  [[[["K", "h", "pi"]], [[1, 2]]], /3 names are followed by 2 values/],
  [[[["K", "h", "pi"]]], /names .*no values/],
  [[[[1, 2, 3]]], /no names of inputs/],
  [[[["Bolt", 2, 3]]], /no names of inputs/],
  [[[["Product", "sigam2", "K"]], [["Bolt", 2, 3]]], /"sigam2".*keep its earlier value/],
  [[[["K", "H"]], [[2, 3]]], /"H".*could be Holding cost/],
  [[[["Product", "K", "h"]], [[null, null, null]]], /row of values is empty/],
  [[[["Product", "K", "h"]], [["Total", 50, 9]]], /"Total".*not a product/],
])("%j is refused", (items, message) => expect(refusal([ROWS, ...items]).message).toMatch(message));
