import { needStudy } from "../../analysis/review";
import { sensitivity, tornado } from "../../analysis/sensitivity";
import { finish } from "../../analysis/work";
import { readInputs } from "../../inputs/read";
import type { Cell } from "../../inputs/reading";
import { areaAddress, cellAddress, figures, isEntry, SheetBuilder, type Sheet, type SheetCell } from "../kit";
import { EXAMPLES } from "./examples";
import { mapSheet } from "./pictureSheets";
import { resultsSheet } from "./resultsSheet";
import { sensitivitySheet, tornadoSheet } from "./sensitivitySheet";

// The sheets of the self-check. Every cell's right value is known, so any Excel can be held against them.

const INPUTS = Object.entries({ ...EXAMPLES.example1.inputs, method: "best" });
/** Texts that Excel would turn into formulas, numbers or dates if they were written carelessly. */
const AWKWARD_TEXTS = ["=A1", "+10%", "@x", "1-2", "007", "<b>", "TRUE"];

function formulaSheet(name: (id: string) => string): Sheet {
  const builder = new SheetBuilder({
    kind: "scratch",
    name: "formulas and text",
    title: "Self-check",
    subtitle: "Example 1",
    columnWidths: [30, 20],
  });
  const columns = [{ heading: "Item" }, figures("Value")];
  const range = areaAddress({ ...builder.table({ columns, rows: [...INPUTS, [null, null]] }).cells(0), columns: 2 });
  // The expected values are the reference figures for Example 1, and are not worked out by the code under test.
  const known: [id: string, args: string, value: number][] = [
    ["TEP", `883.05,485.79,7.8,${range}`, 8105.915520508235],
    ["TEP_DEMAND", `485.79,7.8,${range}`, 143.36370206317747],
    ["OPTIMUM_Q", range, 4428.3486635538875],
    ["OPTIMUM_PRICE", range, 900],
    ["OPTIMUM_Q", `${range},"method","paper"`, 883.055866600059],
    ["OPTIMUM_TEP", `${range},"green basis","year"`, 9582.92733522522],
  ];
  builder.gap();
  builder.table({
    columns,
    rows: [
      ...known.map(([id, args, value]) => [id, { value, formula: `=${name(id)}(${args})` }]),
      ["A spilled plan", { value: 79072.0449796762, formula: `=INDEX(${name("OPTIMUM_PLAN")}(${range}),6,2)` }],
      ["A bad input", { value: "refused", formula: `=IFERROR(${name("OPTIMUM_Q")}(${range},"pi",5),"refused")` }],
      ...AWKWARD_TEXTS.map((text) => [text]),
    ],
  });
  return builder.build();
}

/** `name` gives a function's name with the site's namespace. */
export function trialSheets(name: (id: string) => string): Sheet[] {
  const run = { reading: readInputs([INPUTS]), source: "Example 1", when: new Date() };
  const study = needStudy(run.reading.product(0));
  const reports = [
    resultsSheet(run, study),
    sensitivitySheet(run, finish(sensitivity(study))),
    tornadoSheet(run, finish(tornado(study, 0.1))),
    mapSheet(run, study.plan),
  ];
  return [formulaSheet(name), ...reports.map(({ sheet }) => ({ ...sheet, name: `${sheet.kind} sheet` }))];
}

function agrees(expected: SheetCell, found: Cell): boolean {
  const value = isEntry(expected) ? expected.value : expected;
  if (typeof value === "number")
    return typeof found === "number" && Math.abs(found - value) <= 1e-8 * Math.max(1, Math.abs(value));
  return (found ?? "") === (value ?? "");
}

/** Each cell that Excel shows otherwise than the sheet says. */
export function differences({ cells }: Sheet, found: Cell[][]): string[] {
  return cells.flatMap((row, r) =>
    row.flatMap((expected, c) =>
      agrees(expected, found[r]?.[c])
        ? []
        : [
            `${cellAddress(r, c)}: expected ${JSON.stringify(expected)}, found ${JSON.stringify(found[r]?.[c] ?? null)}`,
          ],
    ),
  );
}
