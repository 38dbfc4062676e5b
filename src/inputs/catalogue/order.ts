// Users' formulas point at the rows and columns that list the inputs, so nothing here is ever moved or put in between.
// A further input goes at the very end, whatever its topic.

/** The inputs in the blocks that spills and sheets list them in. Other rows or columns may stand between blocks. */
// prettier-ignore
export const INPUT_BLOCKS = {
  /** Each has a row, given or not. */
  main: [
    "K", "Ke", "tau1", "tau2", "tau3", "P", "h", "holding rate", "he",
    "E[x]", "x sd", "x max", "MR", "MeR", "hr", "her", "R1",
    "pi", "alpha1", "alpha2", "supplier order cost", "supplier unit price",
    "sigma1", "smin", "smax", "fixed demand", "fixed price", "sigma2", "sigma3", "green basis",
    "lot min", "lot max", "price floor", "price cap", "green min", "green max", "green budget",
    "cycle max", "demand cap", "stock max",
    "current lot", "current price", "current green", "lowest price seen", "highest price seen", "method",
  ],
  /** Each has a row on the results sheet, and elsewhere only if it is given. */
  continued: [
    "elasticity", "current demand", "price change max",
    "green pilot spend", "green pilot demand", "current green spend", "green level seen", "lot multiple",
    "break 1 quantity", "break 1 price", "break 2 quantity", "break 2 price", "break 3 quantity", "break 3 price",
    "break 4 quantity", "break 4 price", "break 5 quantity", "break 5 price",
    "scrap rate", "scrap cost", "lead time", "lead time sd", "demand sd", "service level",
    "carbon per setup", "carbon per order", "carbon per unit made", "carbon per unit bought",
    "carbon per unit reworked", "carbon per unit held", "carbon price", "working days", "hours per day",
  ],
  /** Each has a row only if it is given. */
  ifGiven: [
    "line", "setup time", "space per unit", "line availability",
    "total green budget", "total stock value", "total space", "total carbon", "sourcing", "safety stock", "description",
    "on hand", "on order", "due date", "supplier", "payment days", "start date", "period", "orders per period",
    "shared order cost", "minimum order value", "purchase budget",
  ],
} as const;
