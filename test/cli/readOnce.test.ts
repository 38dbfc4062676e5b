import path from "node:path";
import { MAX_JOINT_PRODUCTS } from "../../src/joint/result";
import { csv, EOQ, greenlot, scratchFolder, xlsx } from "./support";

/** The index of each row that was read, and the first cell of each sheet whose layout was worked out. */
const seen = { rows: [], sheets: [] };
jest.mock("../../src/inputs/extract/product", () => {
  const actual = jest.requireActual("../../src/inputs/extract/product");
  return { ...actual, productAt: (bound, index) => (seen.rows.push(index), actual.productAt(bound, index)) };
});
jest.mock("../../src/inputs/detect/detect", () => {
  const actual = jest.requireActual("../../src/inputs/detect/detect");
  return {
    ...actual,
    detect: (items, options) => (seen.sheets.push(items[0][0][0]), actual.detect(items, options)),
  };
});
beforeEach(() => Object.assign(seen, { rows: [], sheets: [] }));

const { file, folder } = scratchFolder();

const HEADINGS = ["Product", "Line", "Demand", "Production rate", "Setup cost", "Holding cost"];
const sound = (name, line = "Press") => [name, line, 1000, 9000, 300, 2];
const faulty = (name) => [name, "Press", 1000, 9000, "soon", 2];
/** The line cannot keep up with demand. */
const withNoPlan = (name) => [name, "Press", 1000, 900, 300, 2];
const many = (count, row) => Array.from({ length: count }, (_, i) => row(`Part ${i + 1}`));

const SOUND = [sound("Lid"), sound("Bin", "Lathe"), sound("Tray")];
const MIXED = [faulty("Lid"), withNoPlan("Bin"), sound("Tray"), faulty("Cap"), sound("Cup")];
const CASES = [
  ["a table that names lines", SOUND, [], 0],
  ["a table with faulty rows and one that has no plan", MIXED, [], 6],
  ["a table whose first sound row is far down", [...many(25, faulty), ...SOUND], [], 6],
  ["a joint plan", SOUND, ["--joint"], 0],
  ["a joint plan that a faulty row stops", MIXED, ["--joint"], 4],
  ["too many products for a joint plan", many(MAX_JOINT_PRODUCTS + 1, sound), ["--joint"], 4],
].map(([what, rows, options, code]) => ({ what, cells: [HEADINGS, ...rows], count: rows.length, options, code }));
CASES.push(
  { what: "one product", cells: EOQ, count: 1, options: [], code: 0 },
  { what: "one product with no plan", cells: EOQ, count: 1, options: ["--set", "h=0"], code: 5 },
  { what: "one faulty product", cells: EOQ, count: 1, options: ["--set", "h=soon"], code: 4 },
);

describe.each(CASES)("for $what", ({ cells, count, options, code }) => {
  const everyRow = Array.from({ length: count }, (_, index) => index);

  test.each([
    ["text", () => []],
    ["JSON", () => ["--json"]],
    ["a workbook", () => ["--out", path.join(folder(), "results.xlsx")]],
  ])("each row is read once to write %s", async (_, output) => {
    expect((await greenlot("solve", file("inputs.csv", csv(cells)), ...options, ...output())).code).toBe(code);
    expect(seen).toEqual({ rows: everyRow, sheets: [cells[0][0]] });
  });

  test("the sheet that is chosen from several is not read again to solve it", async () => {
    const sheets = [
      { name: "Inputs", rows: cells },
      { name: "Empty", rows: [] },
    ];
    expect((await greenlot("solve", file("inputs.xlsx", xlsx(sheets)), ...options)).code).toBe(code);
    expect(seen).toEqual({ rows: everyRow, sheets: [cells[0][0]] });
  });
});
