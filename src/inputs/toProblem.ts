import type { Plant } from "../model/plant";
import type { Problem } from "../model/problem";
import type { Inputs } from "./catalogue";
import { checkInputs } from "./check";

function toPlant(inputs: Inputs): Plant {
  const productionRate = inputs.P ?? Infinity;
  const rateCost = inputs.P === undefined ? 0 : (inputs.tau2 ?? 0) / inputs.P + (inputs.tau3 ?? 0) * inputs.P;
  const unitCost = (inputs.tau1 ?? 0) + rateCost;
  const setupCost = inputs.K ?? 0;
  const setupEnergyCost = inputs.Ke ?? 0;
  const defectRate = inputs["E[x]"] ?? 0;
  return {
    setupCost,
    setupEnergyCost,
    unitCost,
    holdingCost: inputs.h ?? (inputs["holding rate"] ?? 0) * unitCost,
    holdingEnergyCost: inputs.he ?? 0,
    reworkCost: inputs.MR ?? 0,
    reworkEnergyCost: inputs.MeR ?? 0,
    reworkHoldingCost: inputs.hr ?? 0,
    reworkHoldingEnergyCost: inputs.her ?? 0,
    productionRate,
    reworkRate: inputs.R1 ?? Infinity,
    defectRate,
    defectSpread: inputs["x sd"] ?? 0,
    worstDefectRate: inputs["x max"] ?? defectRate,
    outsourcedShare: inputs.pi ?? 0,
    supplierOrderCost: inputs["supplier order cost"] ?? (1 + (inputs.alpha1 ?? 0)) * (setupCost + setupEnergyCost),
    supplierUnitPrice: inputs["supplier unit price"] ?? (1 + (inputs.alpha2 ?? 0)) * unitCost,
    priceDemandScale: inputs.sigma1 ?? 0,
    lowPrice: inputs.smin ?? 0,
    zeroDemandPrice: inputs.smax ?? Infinity,
    greenDemandScale: inputs.sigma2 ?? 0,
    greenCostScale: inputs.sigma3 ?? 0,
    greenPerYear: inputs["green basis"] === "year",
    fixedDemand: inputs["fixed demand"],
  };
}

/** Checks one product's inputs and puts them in the model's terms. Throws an InputError that names the one at fault. */
export function toProblem(inputs: Inputs): Problem {
  checkInputs(inputs);
  return {
    plant: toPlant(inputs),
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
    method: inputs.method ?? "best",
  };
}
