import type { Sheet } from "../kit";
import { HOLDING_RATE, MONTHS, monthlySample, PAYMENT_DAYS, PRICE, type Column, type ForAll } from "./monthlySample";

const FOR_ALL: ForAll[] = [
  HOLDING_RATE,
  PAYMENT_DAYS,
  ["Working days", 250, "whole", "How many days a year the line works."],
  ["Hours per day", 8, "whole", "One shift."],
];

const COLUMNS: Column[] = [
  ["SKU", 14],
  ["Description", 14],
  ["Supplier", 11],
  ["Shared order cost", 10, "whole"],
  ["Minimum order value", 12, "whole"],
  ["Line", 10],
  ["On hand", 7, "whole"],
  ...MONTHS,
  ["Selling price", 9, PRICE],
  ["Supplier unit price", 10, PRICE],
  ["Supplier order cost", 10, "whole"],
  ["Lead time (days)", 10, "whole"],
  ["Material cost", 10, PRICE],
  ["Setup cost", 8, "whole"],
  ["Setup time (hours)", 11, "whole"],
  ["Production rate", 12, "whole"],
];

const NOT_BOUGHT = ["none", "none", "none"];
const NOT_MADE = ["none", "none", "none", "none"];

// Planned alone, the made products overload the line in May, and many deliveries fall short of their supplier's minimum.
// prettier-ignore
const PRODUCTS: (number | string)[][] = [
  ["HS-30", "Garden hose",  "Greenacre", 180, 5000, "none", 60,  40,  60,  120,  260,  460,  420,  340,  220,  100, 40,  20,  20,
    32,  14,  30, 21, ...NOT_MADE],
  ["SP-12", "Sprinkler",    "Greenacre", 180, 5000, "none", 50,  20,  40,  90,   200,  380,  400,  320,  180,  60,  20,  10,  10,
    19,  8.5, 30, 21, ...NOT_MADE],
  ["LS-02", "Lawn seed",    "Greenacre", 180, 5000, "none", 80,  10,  60,  520,  640,  400,  200,  80,   160,  380, 220, 20,  10,
    15,  6.4, 30, 21, ...NOT_MADE],
  ["GL-04", "Work gloves",  "Hartwell",  120, 3000, "none", 350, 300, 280, 320,  360,  340,  300,  260,  260,  320, 380, 360, 320,
    7,   2.8, 25, 14, ...NOT_MADE],
  ["TR-09", "Hand trowel",  "Hartwell",  120, 3000, "none", 90,  60,  90,  220,  300,  320,  220,  140,  120,  160, 140, 60,  50,
    9,   3.6, 25, 14, ...NOT_MADE],
  ["PL-40", "Planter",      ...NOT_BOUGHT, "Moulding",      500, 400, 600, 1200, 1900, 2600, 1700, 1000, 700,  500, 400, 300, 300,
    18,  ...NOT_BOUGHT, 7.5, 140, 8,  66_000],
  ["WC-10", "Watering can", ...NOT_BOUGHT, "Moulding",      400, 300, 400, 800,  1400, 2200, 2000, 1600, 1000, 500, 300, 200, 200,
    11,  ...NOT_BOUGHT, 4.4, 100, 6,  88_000],
  ["WB-90", "Water butt",   ...NOT_BOUGHT, "Moulding",      100, 80,  120, 240,  380,  520,  420,  300,  220,  180, 140, 80,  60,
    54,  ...NOT_BOUGHT, 24,  130, 10, 20_000],
];

/** Demand by month for products that share two suppliers and a line, to type over. */
export const sharedSample = (): Sheet =>
  monthlySample(
    { name: "Greenlot shared", title: "Products that share suppliers and a line" },
    FOR_ALL,
    COLUMNS,
    PRODUCTS,
  );
