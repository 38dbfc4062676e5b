import fc from "fast-check";
import { CATALOGUE, isFraction } from "../../src/inputs/catalogue/catalogue";
import { InputError } from "../../src/inputs/faults/inputError";
import { readInputs } from "../../src/inputs/read";
import { proposeLinks } from "../../src/inputs/detect/scan";
import { splitList } from "../../src/inputs/text/vocabulary";
import { EXAMPLE, padded, sideBySide, turned } from "./support";

const SEED = { seed: 2022, numRuns: 500 };
const INPUTS = { ...EXAMPLE, "cycle max": 1.5, "lot max": 12000 };
const NAMES = Object.keys(INPUTS);

const grouped = (value, locale) => value.toLocaleString(locale, { minimumFractionDigits: 2, maximumFractionDigits: 4 });
const NUMBER_STYLES = [
  (value) => value,
  (value) => String(value),
  (value) => ({ type: "FormattedNumber", basicValue: value, numberFormat: "#,##0.00" }),
  (value) => (value < 0 ? `(${grouped(-value, "en-US")})` : grouped(value, "en-US")),
  (value) => grouped(value, "de-DE"),
  (value) => grouped(value, "fr-FR"),
  (value, name) => (isFraction(name) ? `${Math.round(value * 100)}%` : value),
];
const CASES = [(text) => text, (text) => text.toUpperCase(), (text) => text.toLowerCase(), (text) => ` ${text}:`];

function spellings(name) {
  const { label, symbol = name, unit } = CATALOGUE[name];
  return [name, symbol, label, `${label} (${symbol})`, `${label} (${unit})`, ...splitList(CATALOGUE[name].synonyms)];
}

const sheets = fc.record({
  order: fc.shuffledSubarray(NAMES, { minLength: NAMES.length }),
  picks: fc.array(fc.nat(99), { minLength: NAMES.length, maxLength: NAMES.length }),
  columns: fc.shuffledSubarray(["symbol", "unit", "note"]),
  valueAt: fc.nat(3),
  style: fc.constantFrom(...NUMBER_STYLES),
  casing: fc.constantFrom(...CASES),
  shape: fc.constantFrom("down", "across", "side by side", "stacked"),
  blank: fc.constantFrom(null, "", 0),
  margin: fc.nat(2),
  hasTitle: fc.boolean(),
  hasHeader: fc.boolean(),
  isNumbered: fc.boolean(),
  hasExtras: fc.boolean(),
});

function lay({
  order,
  picks,
  columns,
  valueAt,
  style,
  casing,
  shape,
  blank,
  margin,
  hasTitle,
  hasHeader,
  isNumbered,
  hasExtras,
}) {
  const kinds = [
    ...(isNumbered ? ["number"] : []),
    "label",
    ...columns.slice(0, valueAt),
    "value",
    ...columns.slice(valueAt),
  ];
  const rowOf = (cells) => kinds.map((kind) => cells[kind] ?? null);
  const rows = order.map((name, index) => {
    const label = casing(spellings(name)[picks[index] % spellings(name).length]);
    const note = picks[index] % 3 === 0 ? "Agreed with the plant" : null;
    return rowOf({
      number: index + 1,
      label,
      symbol: name,
      unit: CATALOGUE[name].unit,
      note,
      value: style(INPUTS[name], name),
    });
  });
  const header = hasHeader
    ? [rowOf({ number: "#", label: "Input", symbol: "Symbol", unit: "Unit", note: "Notes", value: "Value" })]
    : [];
  const extras = hasExtras ? [rowOf({}), rowOf({ label: "Tax rate", value: 0.25 })] : [];
  const [first, second] = [
    [...header, ...rows.slice(0, 9), ...extras],
    [...header, ...rows.slice(9)],
  ];
  const whole = [...first, ...rows.slice(9)];
  const body = {
    down: whole,
    across: turned(whole),
    "side by side": sideBySide(first, second),
    stacked: [...first, [], ["More"], ...second],
  }[shape];
  return padded(
    [...(hasTitle ? [["FY27 plan"], []] : []), ...body].map((row) => [...Array(margin).fill(null), ...row]),
    blank,
  );
}

test("the same inputs are read whatever their layout, spelling and number style", () => {
  fc.assert(
    fc.property(sheets.map(lay), (grid) => {
      const reading = readInputs([grid]);
      expect(reading.isTable).toBe(false);
      expect(reading.product(0).inputs).toEqual(INPUTS);
    }),
    SEED,
  );
});

test("any jumble of cells is read or refused with a message, and can be scanned", () => {
  const cell = fc.constantFrom(
    null,
    "",
    0,
    1,
    2.5,
    2026,
    true,
    "K",
    "h",
    "p",
    "P",
    "Demand",
    "method",
    "paper",
    "none",
    "#REF!",
    "Product",
    "Value",
    "Total",
    "Results",
    "$000",
    "text",
    "1,234",
  );
  const grids = fc.array(fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 5 }), { maxLength: 3 });
  fc.assert(
    fc.property(grids, (items) => {
      expect(proposeLinks(items.map((cells) => ({ name: "Sheet", row: 0, column: 0, cells })))).toBeInstanceOf(Array);
      try {
        const reading = readInputs([Object.entries(EXAMPLE), ...items]);
        expect(reading.count).toBeGreaterThan(0);
        reading.sources(0);
        reading.product(reading.count - 1);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).not.toMatch(/undefined|NaN|\[object/);
      }
    }),
    SEED,
  );
});
