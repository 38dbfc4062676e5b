/**
 * How a yearly amount follows from demand D, cycle T and green level g. Cost, line time, every total and every limit
 * of a product have this one shape, so a charge on any of them is a sum of rates:
 *
 *     perUnit D + perLot / T + D T (holding + holdingSlope D) + (greenPerYear + greenPerLot / T) g²/2
 */
export interface Rates {
  perUnit: number;
  perLot: number;
  holding: number;
  holdingSlope: number;
  greenPerYear: number;
  greenPerLot: number;
}

/** What the rates apply to. */
export interface OperatingPoint {
  demand: number;
  cycle: number;
  green: number;
}

/** Those not given are 0. */
export function ratesOf(some: Partial<Rates> = {}): Rates {
  const { perUnit = 0, perLot = 0, holding = 0, holdingSlope = 0, greenPerYear = 0, greenPerLot = 0 } = some;
  return { perUnit, perLot, holding, holdingSlope, greenPerYear, greenPerLot };
}

/** Adds a multiple of some rates to a sum, in place. */
export function addRates(total: Rates, times: number, rates: Rates): void {
  total.perUnit += times * rates.perUnit;
  total.perLot += times * rates.perLot;
  total.holding += times * rates.holding;
  total.holdingSlope += times * rates.holdingSlope;
  total.greenPerYear += times * rates.greenPerYear;
  total.greenPerLot += times * rates.greenPerLot;
}

export function amountOf(rates: Rates, { demand, cycle, green }: OperatingPoint): number {
  return (
    demand * (rates.perUnit + cycle * (rates.holding + rates.holdingSlope * demand)) +
    rates.perLot / cycle +
    ((rates.greenPerYear + rates.greenPerLot / cycle) * green * green) / 2
  );
}

export function sum<Each>(list: readonly Each[], value: (each: Each, index: number) => number): number {
  let total = 0;
  for (let i = 0; i < list.length; i++) total += value(list[i], i);
  return total;
}
