const ANSWER = ["lot", "price", "green", "spend", "profit", "cost"] as const;
const PLAN = [...ANSWER, "revenue", "demand", "cycle", "gain", "bound"] as const;
// prettier-ignore
const STOCK = ["stockValue", "carbon", "safetyStock", "reorderPoint", "days", "lots", "started", "bought", "safetyCost"] as const;

/**
 * The order of results in spills and on sheets. Users' formulas point at these cells by position, so nothing here may
 * move: a further result goes at the very end of its entry. An entry with two blocks has something else between them.
 */
// prettier-ignore
export const RESULT_ORDER = {
  /** The columns for each plan of a what-if, before its status and note. */
  answer: ANSWER,
  /** The rows of OPTIMUM_PLAN for one product. */
  plan: [...PLAN, "status", "proof", "warnings", ...STOCK],
  /**
   * The columns of OPTIMUM_PLAN for a table. On the portfolio sheet, inputs stand between the blocks. OPTIMUM_JOINT puts
   * four columns of its own after them, which must keep their places too.
   */
  products: [["product", ...PLAN, "status", "note"], STOCK],
  /** The rows of the results sheet: under Plan, and to its right under Stock and orders. */
  resultsSheet: [
    ["lot", "price", "green", "spend", "demand", "cycle", "revenue", "cost", "profit", "gain"],
    [...STOCK, "meanStock"],
  ],
  /** OPTIMUM_LIMITS. For a table, the status and note stand between the blocks. The results sheet has them side by side. */
  limits: [
    ["capacity", "lot min", "lot max", "price floor", "price cap", "green min", "green max", "green budget", "cycle max", "demand cap", "stock max"],
    ["price change max", "lot multiple", "break 1 quantity", "break 2 quantity", "break 3 quantity", "break 4 quantity", "break 5 quantity"],
  ],
} as const;

export const ALL_LIMITS = RESULT_ORDER.limits.flat();
