import { capacity, stockPeaks } from "../../src/model/cycle";
import { priceDemand } from "../../src/model/demand";
import { CostRates } from "../../src/model/profit";

/**
 * What a general optimiser is given: the reduced formula, with the best lot in closed form, over a unit square that
 * covers exactly the plans that can be run. So it needs no constraints, and no point is wasted. rivals.py has the same.
 */
export function reduced({ plant, limits }) {
  const rates = new CostRates(plant);
  const mostByPrice = priceDemand(plant, Math.max(plant.lowPrice, limits["price floor"]));
  const mostByGreen = plant.greenDemandScale > 0 ? plant.greenDemandScale * limits["green max"] : 0;
  const mostDemand = Math.min(capacity(plant), limits["demand cap"], mostByPrice + mostByGreen);
  const [run, delivery] = stockPeaks(plant);
  const finite = (value) => Math.min(value, 1e300);
  return {
    sigma1: plant.priceDemandScale,
    sigma2: plant.greenDemandScale || 1,
    smin: plant.lowPrice,
    smax: plant.zeroDemandPrice,
    c: rates.perUnit,
    F: rates.perLot,
    cycleGreen: rates.greenPerLot,
    yearGreen: rates.greenPerYear,
    W0: rates.holding(0),
    B: rates.holdingSlope,
    mostByPrice: finite(mostByPrice),
    mostByGreen: finite(mostByGreen),
    mostDemand,
    lotMax: finite(limits["lot max"]),
    cycleMax: finite(limits["cycle max"]),
    stockMax: finite(limits["stock max"]),
    made: run.share,
    runEmpty: run.emptyAt,
    deliveryEmpty: delivery.emptyAt,
    /** Brings profit to the order of 1. */
    scale: 0.1 * mostDemand * rates.perUnit,
  };
}

/** Minus profit over `scale`, at a share of the most demand and a share of the green that this demand allows. */
export function loss(m, demandShare, greenShare) {
  const D = Math.max(demandShare, 1e-9) * m.mostDemand;
  const least = Math.max(0, D - m.mostByPrice);
  const byGreen = least + greenShare * (Math.min(D, m.mostByGreen) - least);
  const gc = byGreen / m.sigma2;
  const p = m.smin + (m.sigma1 * (m.smax - m.smin)) / (m.sigma1 + D - byGreen);
  const A = m.F + (m.cycleGreen * gc * gc) / 2;
  const W = m.W0 + m.B * D;
  const onHand = Math.max(m.made * (1 - D / m.runEmpty), 1 - D / m.deliveryEmpty);
  const Q = Math.min(Math.sqrt((D * A) / W), m.lotMax, m.cycleMax * D, m.stockMax / onHand);
  return -(D * (p - m.c) - (D * A) / Q - Q * W - (m.yearGreen * gc * gc) / 2) / m.scale;
}
