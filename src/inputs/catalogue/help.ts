// What each input is, for the sheets and the help pages. It is kept out of the catalogue, which every formula downloads.
import { BREAK_NAMES, type InputName } from "./catalogue";

const OF_BREAKS = Object.fromEntries(
  BREAK_NAMES.flatMap(([quantity, price]) => [
    [quantity, `From this many units bought in one order, all of them cost ${price}.`],
    [price, `The supplier's price for one unit, from ${quantity} up.`],
  ]),
) as Record<(typeof BREAK_NAMES)[number][number], string>;

// prettier-ignore
const HELP: Record<InputName, string> = {
  "K": "Cost of setting the line up for one lot, or of one order for a bought item.",
  "Ke": "Energy used by one setup.",
  "tau1": "Material and other variable cost of making one unit, or a bought item's price.",
  "tau2": "Adds this amount divided by the production rate to each unit's cost.",
  "tau3": "Adds this amount times the production rate to each unit's cost.",
  "P": "What the line would make if it ran all year.",

  "h": "Cost of keeping one unit in stock for a year.",
  "holding rate": "Yearly cost of holding stock as a share of its unit cost, in place of h.",
  "he": "Energy for keeping one unit in stock for a year.",

  "E[x]": "Average share of the units you make that need rework.",
  "x sd": "How much the defect rate varies from lot to lot. Needs x max.",
  "x max": "Stock must last even at this defect rate.",
  "MR": "Cost of repairing one defective unit.",
  "MeR": "Energy for repairing one defective unit.",
  "hr": "Cost of keeping one unit in the rework queue for a year.",
  "her": "Energy for keeping one unit in the rework queue for a year.",
  "R1": "What rework would repair if it ran all year.",
  "scrap rate": "Share of the units you start that is thrown away on the spot.",
  "scrap cost": "Further cost of throwing one unit away; negative if it has a salvage value.",

  "pi": "Share of each lot that you buy in: 0 makes it all, 1 buys it all.",
  "alpha1": "How much more an order costs than your own setup; negative if it costs less.",
  "alpha2": "How much more a bought unit costs than one you make; negative if it costs less.",
  "supplier order cost": "The supplier's fixed charge for one order, in place of alpha1.",
  "supplier unit price": "The supplier's price for one unit, in place of alpha2.",

  "sigma1": "Demand at the price halfway between smin and smax, with no green investment.",
  "smin": "Demand grows without end as the price falls towards this. It is not a price limit, and may be negative.",
  "smax": "At this price nobody buys on price alone.",
  "fixed demand": "A constant demand, in place of the demand curve.",
  "fixed price": "Holds the price here, so that only the lot and the green level are chosen.",
  "elasticity": "The % of sales lost for each 1% on the price, at today's price. Its sign is ignored.",
  "current demand": "What you sell at the current price.",

  "sigma2": "Extra demand from each green level.",
  "sigma3": "Green level gc costs this amount times gc squared, halved.",
  "green basis": "Whether the green spend falls once a cycle, as in the paper, or once a year.",
  "green pilot spend": "A green spend whose effect on sales you know or can judge, in place of sigma2 and sigma3.",
  "green pilot demand": "The extra sales that the pilot spend brings.",

  "lot min": "The lot is at least this.",
  "lot max": "The lot is at most this.",
  "price floor": "The price is at least this.",
  "price cap": "The price is at most this.",
  "green min": "The green level is at least this.",
  "green max": "The green level is at most this.",
  "green budget": "The green spend is at most this, a cycle or a year as green basis says.",
  "cycle max": "A lot lasts at most this long.",
  "demand cap": "Sales are at most this.",
  "stock max": "Units on hand, defective ones included, are at most this.",
  "price change max": "The price stays this close to the current price. With elasticity it is 25% unless given.",
  "lot multiple": "The lot is a whole number of these: a case, a pallet or a batch.",

  "current lot": "The lot you make today, to compare against. It limits nothing.",
  "current price": "The price you charge today.",
  "current green": "Your green level today.",
  "current green spend": "Your green investment today, in place of current green.",

  "lowest price seen": "The demand curve was fitted to prices from here up. A plan below it gets a warning.",
  "highest price seen": "The demand curve was fitted to prices up to here. A plan above it gets a warning.",
  "green level seen": "Past sales were made at this green level, so the fitted curve already holds the demand that it brought.",

  "method": "best finds the proven best plan; paper reproduces the published stationary point.",

  ...OF_BREAKS,

  "lead time": "Time from placing an order to having the stock.",
  "lead time sd": "How much the lead time varies from order to order.",
  "demand sd": "How much a year's demand varies.",
  "service level": "The chance of getting through a cycle with no shortage.",
  "safety stock": "Stock kept in reserve, in place of a service level. It is added to the reorder point.",

  "carbon per setup": "Emissions of one setup. Use one unit, such as tonnes, for all carbon.",
  "carbon per order": "Emissions of one delivery from the supplier.",
  "carbon per unit made": "Emissions of each unit that you start, scrap included.",
  "carbon per unit bought": "Emissions of each unit that you buy in.",
  "carbon per unit reworked": "Emissions of repairing one defective unit.",
  "carbon per unit held": "Emissions of keeping one unit for a year, in stock or in the rework queue.",
  "carbon price": "Charged on all emissions, so it moves the plan.",

  "working days": "Turns figures given by the day into years. Without it a year has 365.",
  "hours per day": "Turns figures given by the hour or the minute into days.",

  "line": "The line or machine that makes this product. Products that name none share one.",
  "setup time": "Line time that one setup takes.",
  "space per unit": "Room that one unit takes, for total space.",
  "line availability": "Share of the year that setups, runs and rework may take on each line. It is 100% unless given.",
  "total green budget": "The green spend of all products is at most this.",
  "total stock value": "The mean stock of all products is worth at most this.",
  "total space": "The peak stocks of all products take at most this much room.",
  "total carbon": "The emissions of all products are at most this.",
  "sourcing": "given keeps each outsourced share; choose lets a product with a supplier's price be made, bought or split.",

  "description": "What the product is, shown beside its code. It changes no figure.",

  "on hand": "Stock at the start of the plan. Below 0, it is demand that is already owed.",
  "on order": "Units already ordered. They arrive on the due date, or else at the start.",
  "due date": "When the units on order arrive.",
  "supplier": "Who the product is bought from.",
  "payment days": "From a delivery to its payment, for the budget's cash line.",
  "start date": "The plan starts with the period that holds this day. By default it starts with the first.",
  "period": "The length of a period. By default it is that of the cells, but days are summed to weeks.",
  "orders per period": "How many times in a period a lot may arrive.",
  "shared order cost": "What a supplier charges once for a delivery, on top of each product's own order cost.",
  "minimum order value": "What comes from a supplier in one delivery is worth at least this.",
  "purchase budget": "The bought lots that arrive in one period, from all suppliers, are worth at most this.",
};

export const helpOn = (name: InputName): string => HELP[name];

// prettier-ignore
const NEEDED: Partial<Record<InputName, string>> = {
  "K": "always",
  "tau1": "unless demand is fixed, there is no price and h is given",
  "P": "unless the item is bought",
  "sigma3": "when sigma2 or green min is above 0",
  "MR": "when there are defects",
  "hr": "when there are defects",
  "R1": "when there are defects",
  "sigma1": "unless fixed demand or elasticity is given",
  "smin": "unless fixed demand or elasticity is given",
  "smax": "unless fixed demand or elasticity is given",
  "current demand": "with elasticity",
  "h": "unless holding rate is given",
  "alpha1": "when pi is above 0, unless supplier order cost is given",
  "alpha2": "when pi is above 0, unless supplier unit price is given",
};

/** When an input that is `needed` must be given. */
export const whenNeeded = (name: InputName): string | undefined => NEEDED[name];
