import type { CarbonFactors, Plant } from "../../model/plant";
import type { Problem } from "../../model/problem";
import type { Reordering } from "../../model/reorder";
import { breaksOf, heldValueOf, listPriceOf, unitCostOf } from "./unitPrices";
import type { Inputs } from "./catalogue";
import { checked } from "./check";
import { hasOnlyAQuote } from "./completed";

function toPlant(inputs: Inputs, hasUnitCost: boolean): Plant {
  const unitCost = unitCostOf(inputs);
  const holdingRate = inputs["holding rate"];
  const setupCost = inputs.K ?? 0;
  const setupEnergyCost = inputs.Ke ?? 0;
  const defectRate = inputs["E[x]"] ?? 0;
  const scrapRate = inputs["scrap rate"] ?? 0;
  return {
    setupCost,
    setupEnergyCost,
    unitCost,
    hasUnitCost,
    holdingCost: inputs.h ?? (holdingRate ?? 0) * heldValueOf(inputs),
    holdingRate,
    holdingEnergyCost: inputs.he ?? 0,
    reworkCost: inputs.MR ?? 0,
    reworkEnergyCost: inputs.MeR ?? 0,
    reworkHoldingCost: inputs.hr ?? 0,
    reworkHoldingEnergyCost: inputs.her ?? 0,
    productionRate: (inputs.P ?? Infinity) * (1 - scrapRate),
    reworkRate: inputs.R1 ?? Infinity,
    scrapRate,
    scrapCost: inputs["scrap cost"] ?? 0,
    defectRate,
    defectSpread: inputs["x sd"] ?? 0,
    worstDefectRate: inputs["x max"] ?? defectRate,
    outsourcedShare: inputs.pi ?? 0,
    supplierOrderCost: inputs["supplier order cost"] ?? (1 + (inputs.alpha1 ?? 0)) * (setupCost + setupEnergyCost),
    supplierUnitPrice: listPriceOf(inputs),
    breaks: inputs.pi ? breaksOf(inputs) : [],
    carbon: carbonOf(inputs),
    carbonPrice: inputs["carbon price"] ?? 0,
    priceDemandScale: inputs.sigma1 ?? 0,
    lowPrice: inputs.smin ?? 0,
    zeroDemandPrice: inputs.smax ?? Infinity,
    greenDemandScale: inputs.sigma2 ?? 0,
    greenCostScale: inputs.sigma3 ?? 0,
    greenPerYear: inputs["green basis"] === "year",
    fixedDemand: inputs["fixed demand"],
  };
}

function carbonOf(inputs: Inputs): CarbonFactors | undefined {
  const { "carbon per setup": setup, "carbon per order": order, "carbon per unit held": held } = inputs;
  const {
    "carbon per unit made": made,
    "carbon per unit bought": bought,
    "carbon per unit reworked": reworked,
  } = inputs;
  if ((setup ?? order ?? made ?? bought ?? reworked ?? held) === undefined) return undefined;
  return {
    perSetup: setup ?? 0,
    perOrder: order ?? 0,
    perUnitMade: made ?? 0,
    perUnitBought: bought ?? 0,
    perUnitReworked: reworked ?? 0,
    perUnitHeld: held ?? 0,
  };
}

function reorderingOf(inputs: Inputs): Reordering | undefined {
  const { "lead time": leadTime, "lead time sd": leadTimeSpread, "demand sd": demandSpread } = inputs;
  if (leadTime === undefined) return undefined;
  const serviceLevel = (leadTimeSpread ?? demandSpread) === undefined ? undefined : inputs["service level"];
  return { leadTime, leadTimeSpread: leadTimeSpread ?? 0, demandSpread: demandSpread ?? 0, serviceLevel };
}

/** Checks one product's inputs and puts them in the model's terms. Throws an InputError that names the one at fault. */
export function toProblem(given: Inputs): Problem {
  const inputs = checked(given);
  const { "current price": from, "price change max": max } = inputs;
  return {
    plant: toPlant(inputs, given.tau1 !== undefined || hasOnlyAQuote(given)),
    limits: {
      "lot min": inputs["lot min"] ?? 0,
      "lot max": inputs["lot max"] ?? Infinity,
      "price floor": inputs["price floor"] ?? 0,
      "price cap": inputs["price cap"] ?? Infinity,
      "green min": inputs["green min"] ?? 0,
      "green max": inputs["green max"] ?? Infinity,
      "green budget": inputs["green budget"] ?? Infinity,
      "cycle max": inputs["cycle max"] ?? Infinity,
      "demand cap": inputs["demand cap"] ?? Infinity,
      "stock max": inputs["stock max"] ?? Infinity,
    },
    fixedPrice: inputs["fixed price"],
    priceChange: from !== undefined && max !== undefined ? { from, max } : undefined,
    lotMultiple: inputs["lot multiple"],
    reordering: reorderingOf(inputs),
    method: inputs.method ?? "best",
  };
}
