import type { Sheet } from "../kit";
import { HOLDING_RATE, MONTHS, monthlySample, PAYMENT_DAYS, PRICE, type Column, type ForAll } from "./monthlySample";

const FOR_ALL: ForAll[] = [
  ["Order cost", 120, "whole", "What it costs to place and receive one order."],
  HOLDING_RATE,
  PAYMENT_DAYS,
];

// Neither the months nor the due date has a year, so the sample never goes out of date.
const COLUMNS: Column[] = [
  ["SKU", 14],
  ["Description", 14],
  ["Supplier", 11],
  ["On hand", 7, "whole"],
  ...MONTHS,
  ["On order", 7, "whole"],
  ["Due date", 8, "whole"],
  ["Lead time (days)", 10, "whole"],
  ["Selling price", 9, PRICE],
  ["Unit cost", 8, PRICE],
  ["Current lot", 9, "whole"],
  ["Pack size", 7, "whole"],
  ["Minimum order", 11, "whole"],
  ["Break 1 quantity", 10, "whole"],
  ["Break 1 price", 9, PRICE],
];

// prettier-ignore
const PRODUCTS: (number | string)[][] = [
  ["SH-10", "Snow shovel", "Northline", 1100, 900,  700,  250, 20,  0,   0,   0,   0,   60,  300, 800,  1200,
    0,    "none",   45, 24,  11.5, 1200, 20, 200,    "none", "none"],
  ["IM-25", "Ice melt",    "Northline", 1900, 1600, 1200, 400, 0,   0,   0,   0,   0,   0,   300, 1100, 1800,
    1200, "1 Feb",  21, 9.5, 4.2,  1600, 40, "none", 2000,   3.9],
  ["GL-04", "Work gloves", "Hartwell",  400,  300,  280,  320, 360, 340, 300, 260, 260, 320, 380, 360,  320,
    0,    "none",   35, 7,   2.8,  600,  12, "none", "none", "none"],
  ["LS-02", "Lawn seed",   "Greenacre", 150,  10,   60,   520, 840, 600, 200, 80,  160, 480, 220, 20,   10,
    0,    "none",   60, 15,  6.4,  750,  25, "none", "none", "none"],
  ["HS-30", "Garden hose", "Greenacre", 140,  10,   20,   80,  220, 460, 620, 580, 340, 100, 30,  10,   10,
    0,    "none",   28, 32,  14,   600,  10, 300,    "none", "none"],
  ["RK-07", "Leaf rake",   "Hartwell",  260,  20,   20,   60,  80,  40,  20,  20,  90,  420, 760, 520,  70,
    0,    "none",   14, 18,  7.6,  480,  24, "none", "none", "none"],
];

/** A table of bought items with demand by month and stock on hand, to type over. */
export const seasonalSample = (): Sheet =>
  monthlySample({ name: "Greenlot seasonal", title: "Items that sell by season" }, FOR_ALL, COLUMNS, PRODUCTS);
