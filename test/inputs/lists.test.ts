import { CATALOGUE, TOPICS, INPUT_NAMES } from "../../src/inputs/catalogue/catalogue";
import { helpOn } from "../../src/inputs/catalogue/help";
import { readInputs } from "../../src/inputs/read";
import {
  EXAMPLE,
  inputsOf,
  padded,
  refusal,
  replacing,
  ROWS,
  sideBySide,
  SMALL,
  SMALL_ROWS,
  turned,
  without,
} from "./support";

const label = (name) => CATALOGUE[name].label;
const [FIRST, SECOND] = [ROWS.slice(0, 11), ROWS.slice(11)];
const numbered = (rows, from = 1) => rows.map((row, index) => [from + index, ...row]);
const each = (build, rows = ROWS) => rows.map(([name, value], index) => build(name, value, index));

function template(values, last) {
  return [
    ["Greenlot inputs"],
    ["Illustrative figures: tens of thousands of units, 3,000 a month, and a cycle of weeks."],
    ["Blue on yellow: change these. Write none to leave an input out."],
    [],
    ["Input", "Name", "Value", "Unit", last],
    ...TOPICS.flatMap((topic) => [
      [topic],
      ...INPUT_NAMES.filter((name) => CATALOGUE[name].topic === topic).map((name, index) => [
        label(name),
        name,
        values[name] ?? "none",
        CATALOGUE[name].unit,
        last === "Help" ? helpOn(name) : `Costs!B${index + 1}`,
      ]),
    ]),
    [],
    ["All rates are per year. The paper prints hr = 9, but its results need 8."],
  ];
}

const LAYOUTS = {
  "numbered rows": numbered(ROWS),
  "rows numbered in outline, as text": each((name, value, index) => [`1.${index + 1}`, label(name), value]),
  "numbered rows under section headings": [["Demand"], ...numbered(SECOND), ["Costs"], ...numbered(FIRST)],
  "a row number between label and value": each((name, value, index) => [name, index + 1, value]),
  "a note number under its heading": [
    ["Item", "Note", "FY27"],
    ...each((name, value, index) => [name, index % 3, value]),
  ],
  "a page number and a date after the value": [
    ["Input", "Value", "Page", "Last updated"],
    ...each((name, value) => [name, value, 12, 46001]),
  ],
  "the year of each source": each((name, value, index) => [name, value, 2024 + (index % 2)]),
  "the unit before the value": each((name, value) => [label(name), CATALOGUE[name].unit, value]),
  "the symbol before the description": each((name, value) => [name, label(name), value]),
  "the symbol after the value": each((name, value) => [label(name), value, name]),
  "the symbol after the value and an unknown description": each((name, value) => ["Some figure", value, name]),
  "the value first": [["Value", "Input"], ...each((name, value) => [value, label(name)])],
  "the value first, after a row number": each((name, value, index) => [index + 1, value, name]),
  "the date of each source": each((name, value, index) => [name, value, 46001 + (index % 3)]),
  "yearly figures beside monthly ones": [
    ["Item", "Per month", "Per year"],
    ...each((name, value) => [name, value / 12, value]),
  ],
  "each figure's share of the total": [["Input", "Value", "% of total"], ...each((name, value) => [name, value, 0.1])],
  "inputs that the workbook calculates": [...without("Ke", "he"), [], ["Calculated values"], ["Ke", 50], ["he", 1]],
  "a note first": each((name, value) => ["from the plant", name, value]),
  "a category in each row": each((name, value) => [CATALOGUE[name].topic, label(name), value]),
  "an equals sign between": each((name, value) => [name, "=", value]),
  "empty margins and spacer columns": [[], [], ...each((name, value) => [null, null, name, null, null, null, value])],
  "labels indented by a column": each((name, value, index) => (index % 3 ? [null, name, value] : [name, null, value])),
  "values pushed right by merged cells": each((name, value, index) =>
    index % 4 ? [name, value] : [name, null, value],
  ),
  "a blank row after each": ROWS.flatMap((row) => [row, []]),
  "lists side by side": sideBySide(FIRST, SECOND),
  "lists side by side with no gap": sideBySide(FIRST, SECOND, 0),
  "lists side by side at different heights": sideBySide(
    [["Costs"], ...FIRST],
    [[], [], ["Demand", "Value"], ...SECOND],
  ),
  "numbered lists side by side": sideBySide(numbered(FIRST), numbered(SECOND, 12)),
  "numbered lists side by side with no gap": sideBySide(numbered(FIRST), numbered(SECOND, 12), 0),
  "lists with account codes side by side": sideBySide(
    FIRST,
    each((name, value, index) => [5000 + 10 * index, name, value], SECOND),
  ),
  "lists with trailing symbols side by side": sideBySide(
    each((name, value) => [label(name), value, name], FIRST),
    each((name, value) => [label(name), value, name], SECOND),
  ),
  "value-first lists side by side": sideBySide(
    each((name, value) => [value, name], FIRST),
    each((name, value) => [value, name], SECOND),
  ),
  "an unrelated list on the right": sideBySide(ROWS, [["P&L ($000)"], ["Revenue", 70, 80], ["Tax rate", 0.25, 0.2]]),
  "an unrelated list on the left": sideBySide(
    [["P&L ($000)"], ["Revenue", 70], ["Tax rate", 0.25]],
    [["Inputs"], ...ROWS],
  ),
  "stacked lists with different columns": [...FIRST, [], ...each((name, value) => [label(name), name, value], SECOND)],
  "stacked lists with their own headings": [
    ["Input", "Value", "Unit"],
    ...FIRST,
    [],
    ["Input", "Unit", "Value"],
    ...each((name, value) => [name, CATALOGUE[name].unit, value], SECOND),
  ],
  "stacked rows of labels": [...turned(FIRST), [], ...turned(SECOND)],
  "stacked rows of labels with no gap": [...turned(FIRST), ...turned(SECOND)],
  "each label above its value": ROWS.flatMap(([name, value]) => [[name], [value]]),
  "labels across, with symbols and units": [
    ["Plan"],
    ...turned([
      ["Input", "Symbol", "Unit", "Value"],
      ...each((name, value) => [label(name), name, CATALOGUE[name].unit, value]),
    ]),
  ],
  "labels across, with units and help below": turned(
    each((name, value) => [name, value, CATALOGUE[name].unit, helpOn(name)]),
  ),
  "labels across, below their values": turned(each((name, value) => [value, name])),
  "labels across, with the symbol below the value": turned(each((name, value) => ["Some figure", value, name])),
  "labels across, numbered": turned(numbered(ROWS)),
  "labels across, with spacer columns": turned(ROWS.flatMap((row) => [row, []])),
  "labels and values in turn along one row": [ROWS.flat()],
  "a list above a row of labels": [...FIRST, [], ...turned(SECOND)],
  "a list below a row of labels": [...turned(FIRST), [], ...SECOND],
  "a list beside a row of labels": sideBySide(FIRST, turned(SECOND)),
  "a list to the right of a row of labels": sideBySide(turned(FIRST), SECOND),
  "facts about the sheet": [
    ["Prepared by", "Ann"],
    ["Date", 46001],
    ["Version", 3],
    ["Year", 2027],
    ["Currency", "USD"],
    ...ROWS,
  ],
  "section headings that are names of inputs": [
    ["Setup costs"],
    ...ROWS.slice(0, 2),
    ["Holding costs"],
    ["Method"],
    ["Demand"],
    ...ROWS.slice(2),
  ],
  "the same value twice": [...ROWS, ["Setup cost", 4950]],
  "results in the same list": [
    ...ROWS,
    ...[
      "Revenue",
      "TEP",
      "Total cost",
      "Cycle time",
      "Optimal lot",
      "Demand",
      "D",
      "T",
      "H",
      "S1",
      "Unit production cost",
      "Annual holding cost",
      "Annual setup cost",
    ].map((name) => [name, 77]),
  ],
  "a results section that repeats labels": [
    ...ROWS,
    [],
    ["Results"],
    [],
    ["Setup cost", 812],
    ["Holding cost", 3329],
    ["Max inventory", 282],
    ["Q", 883],
  ],
  "a results section on the right": sideBySide(
    [["Inputs"], ...ROWS],
    [["Outputs"], ["Setup cost", 812], ["Price", 486]],
  ),
  "hours as the unit of other rows": [
    ...each((name, value) => [name, "$", value], FIRST.slice(0, 3)),
    ["Setup time", "h", 2],
    ["Shift", "hr", 8],
    ...each((name, value) => [name, null, value], ROWS.slice(3)),
  ],
  "a column of ticks": each((name, value) => [name, "x", value]),
  "remarks that mention other periods": each((name, value) => [name, value, "Averaged over 6 months, updated monthly"]),
  "remarks that are names of inputs": each((name, value, index) => [name, value, ["price", "demand", null][index % 3]]),
  "labels completed by their sections": [
    ...without("hr", "MR", "R1", "Ke", "he"),
    [],
    ["Rework"],
    ["Holding cost", 23.01],
    ["Cost per unit", 47],
    ["Rate", 110],
    ["Energy costs"],
    ["Setup", 50],
    ["Holding", 1],
  ],
  "the paper's own wording for the curve": [
    ...without("smin", "smax"),
    ["smax", "maximum price ($/unit)", 900],
    ["smin", "minimum price ($/unit)", 400],
  ],
  "names in lower case": each((name, value) => [name.toLowerCase(), value]),
  "text throughout, as from a file": each((name, value) => [name, String(value), ""]),
  "a fitted demand curve": [
    ...ROWS,
    ...["R squared", "Typical error", "Observations"].map((name) => [name, 9]),
    ["Note", "smin was given."],
  ],
  "the inputs template": template(EXAMPLE, "Help"),
  "the linked template": template(EXAMPLE, "Source"),
};

describe.each([
  ["nulls", null, true],
  ["empty text", "", false],
  ["zeros", 0, false],
])("with blanks as %s", (_, blank, trueBlanks) => {
  test.each(Object.entries(LAYOUTS))("%s", (_, rows) => {
    expect(inputsOf([padded(rows, blank)], { trueBlanks })).toEqual(EXAMPLE);
  });

  test("the template keeps its choices, zeros and limits, and ignores nothing", () => {
    const values = {
      ...SMALL,
      Ke: 0,
      pi: 0,
      "cycle max": 1,
      "green budget": 500,
      method: "best",
      "green basis": "year",
    };
    const reading = readInputs([padded(template(values, "Help"), blank)], { trueBlanks });
    expect(reading.product(0)).toMatchObject({ warnings: [] });
    expect(reading.product(0).inputs).toEqual(values);
    expect(reading.ignored).toEqual([]);
  });

  test("a blank limit does not take a number from the list beside it", () => {
    const left = [["lot max"], ["cycle max"], ...SMALL_ROWS];
    expect(
      inputsOf(
        [
          padded(
            sideBySide(left, [
              ["Tax rate", 0.25],
              ["Staff", 40],
            ]),
            blank,
          ),
        ],
        { trueBlanks },
      ),
    ).toEqual(SMALL);
    const limits = sideBySide([["lot max"], ["cycle max"]], SMALL_ROWS, 2);
    expect(inputsOf([padded(limits, blank)], { trueBlanks })).toEqual(SMALL);
  });

  test("a blank limit does not take its row number", () => {
    expect(
      inputsOf(
        [
          SMALL_ROWS,
          padded(
            numbered([
              ["lot max", null],
              ["cycle max", null],
            ]),
            blank,
          ),
        ],
        { trueBlanks },
      ),
    ).toEqual(SMALL);
  });
});

test("a textbook sheet in the field's own words", () => {
  const rows = [
    ["Annual demand (D)", 1300, "units/year"],
    ["Ordering cost (S)", 8, "$/order"],
    ["Unit cost", 0.75, "$"],
    ["Carrying cost", 0.3, "% p.a."],
    ["Production capacity", 1700],
    ["Selling price", 2],
    ["Lead time", 5, "days"],
  ];
  const expected = { "fixed demand": 1300, K: 8, tau1: 0.75, "holding rate": 0.3, P: 1700, "fixed price": 2 };
  expect(inputsOf([rows])).toEqual({ ...expected, "lead time": expect.closeTo(5 / 365, 12) });
});

test("every ignored number is listed with its label and cell", () => {
  const reading = readInputs([[...SMALL_ROWS, ["Tax rate", "25%"], ["Headcount", "people", 40]]]);
  expect(reading.ignored).toEqual([
    { label: "Tax rate", value: "25%", place: { item: 0, row: 5, column: 1 } },
    { label: "Headcount", value: 40, place: { item: 0, row: 6, column: 2 } },
  ]);
});

test("a number jotted beside one value is listed, with a warning", () => {
  const reading = readInputs([replacing("K", "K", 4950, 5200)]);
  expect(reading.product(0)).toMatchObject({ inputs: EXAMPLE, warnings: [expect.stringContaining('beside "K"')] });
  expect(reading.ignored).toMatchObject([{ label: "K", value: 5200 }]);
});

test("each input's source is its label as written and its value's cell", () => {
  const sources = readInputs([[["Title"], ...replacing("K", " Ordering cost ", 4950)], [["h"]], [[3]]]).sources(0);
  expect(sources.K).toEqual({ label: "Ordering cost", place: { item: 0, row: 1, column: 1 } });
  expect(sources.h).toEqual({ label: "h", place: { item: 2, row: 0, column: 0 } });
  expect(Object.keys(sources).sort()).toEqual(Object.keys(EXAMPLE).sort());
});

test.each([[[]], [[[]]], [[[[null, null]]]], [[[["Budget"], ["Tax", 5]]]]])("%j holds no inputs", (items) => {
  expect(refusal(items).message).toContain("No inputs were found");
});
