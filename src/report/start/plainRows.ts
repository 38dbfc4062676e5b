import { CATALOGUE, type InputName } from "../../inputs/catalogue/catalogue";
import { helpOn } from "../../inputs/catalogue/help";
import type { InputSpec } from "../../inputs/catalogue/spec";
import { figures, STYLES, type Row, type SheetBuilder } from "../kit";
import { editableEntry } from "../sheets/inputsSheet";
import { PLAIN_LABELS } from "./plainLabels";

// Rows of inputs in a planner's words, for the short start and its topics.

type Wording = Pick<InputSpec, "label" | "unit"> & { help: string };

/** Where the catalogue's words name a symbol, or a planner would use others. */
// prettier-ignore
const PLAIN: Partial<Record<InputName, Partial<Wording>>> = {
  "current price": { help: "What you charge now. If you do not sell it, write none here and for elasticity." },
  "current demand": { help: "What you sell, or use, in a year at that price." },
  "elasticity": { help: "At 2.4, 1% on the price loses 2.4% of sales. Write none to keep today's price." },
  "tau1": { help: "Variable cost of making one unit, or the price that you pay for it." },
  "K": { help: "Cost of setting the line up for one lot, or of placing one order." },
  "holding rate": { help: "Capital, storage and spoilage for a year, as a share of the unit cost." },
  "P": { help: "What the line would make if it ran all year. Write none if you buy this item." },
  "current lot": { help: "What you make or order at a time now. It is only there to compare with." },
  "lot min": { help: "The lot is at least this, as for a supplier's minimum order." },
  "cycle max": { unit: "days", help: "A lot must be used up within this time." },
  "supplier order cost": { help: "The supplier's fixed charge for one order." },
  "supplier unit price": { help: "The supplier's price for one unit, below the first break." },
  "green pilot spend": { help: "A yearly green spend whose effect on sales you know or can judge." },
  "current green spend": { label: "Today's green spend", help: "What you spend on it now." },
  "green budget": { help: "The green spend a year is at most this." },
  "price change max": { help: "The price stays this close to today's. With none it stays within 25%." },
  "lead time": { unit: "weeks" },
  "lead time sd": { unit: "weeks" },
  "demand sd": { unit: "units a week", help: "How much demand varies from week to week." },
  "carbon per setup": { help: "Emissions of one setup." },
  "carbon price": { help: "Charged on all emissions, so it moves the plan. Give all carbon in one unit, such as kg." },
};

export function plainWording(name: InputName): Wording {
  return { ...CATALOGUE[name], help: helpOn(name), label: PLAIN_LABELS[name] ?? CATALOGUE[name].label, ...PLAIN[name] };
}

/** What each column of an inputs sheet holds, from column A. An undefined one is the user's own, and is left empty. */
export type Layout = (keyof typeof WIDTHS | undefined)[];

const WIDTHS = { Input: 31, Name: 19, Value: 14, Unit: 26, Help: 76 };

export const widthsOf = (layout: Layout): number[] => layout.map((role) => WIDTHS[role ?? "Value"]);

/** `figure` is in the unit that the row states. */
export function plainRow(name: InputName, figure: number | undefined, layout: Layout): Row {
  const { label, unit, help } = plainWording(name);
  const cells = { Input: label, Name: name, Value: editableEntry({ [name]: figure }, name), Unit: unit, Help: help };
  return layout.map((role) => (role ? cells[role] : null));
}

export function addPlainRows(builder: SheetBuilder, rows: Row[], layout: Layout, headless = false): void {
  const columns = layout.map((heading = "Input") =>
    heading === "Value" ? figures(heading, "exact") : { heading, wrap: heading === "Help" },
  );
  const placed = builder.table({ mixed: true, headless, columns, rows });
  if (layout.includes("Help")) builder.look(placed.cells(layout.indexOf("Help")), STYLES.note);
}
