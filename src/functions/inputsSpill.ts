import { messageOf } from "../analysis/failure";
import type { Grid } from "../inputs/reading";
import { reviewMapping } from "../inputs/review";
import { spill, type Spill } from "../report/kit";
import { inputsTable, partialInputsTable } from "../report/tables/inputTables";
import { blockPerProduct, FORMULA_READING, gridsOf } from "./call";

/** Excel refuses a result of more than 5 MB. This counts characters, and leaves room for those of several bytes. */
const MOST_CHARACTERS = 4e6;

function withinPayload(rows: Spill): Spill {
  let size = 0;
  const cut = rows.findIndex((row) => (size += JSON.stringify(row).length) > MOST_CHARACTERS);
  if (cut < 0) return rows;
  const last = ["fault", "The list stops here, as a formula can return no more. Give fewer products to see the rest."];
  return [...rows.slice(0, cut), rows[0].map((_, i) => last[i] ?? "")];
}

/** TEP_INPUTS. Some builds of Excel show no message on an error cell, so this never gives one: a fault is text. */
export function inputsSpill(items: Grid[] | null): Spill {
  try {
    const review = reviewMapping(gridsOf(items), FORMULA_READING);
    const { reading, isComplete } = review;
    if (reading && isComplete) {
      return withinPayload(blockPerProduct(reading, (_, index) => inputsTable({ reading }, index)));
    }
    // The fault is the last of some forty rows, so it is also put in view, beside the first.
    const [headings, ...rows] = spill(partialInputsTable(review));
    const fault = review.error?.message ?? "";
    return [[...headings, "Fault"], ...rows.map((row, i) => [...row, i === 0 ? fault : ""])];
  } catch (error) {
    return [["fault", messageOf(error)]];
  }
}
