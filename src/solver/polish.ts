import { climb } from "./roots";
import type { Point, Strip } from "./strip";

/**
 * Climbs from the search's best corner to the peak beside it, so that the decisions are as exact as the profit.
 * For each demand it first finds the best height, and the slope along that height then says which way demand should go.
 */
export function polish(strip: Strip, start: Point): Point {
  const { from, to, region } = strip;
  const flat = region.greenLow === region.greenHigh || region.priceLow === region.priceHigh;
  const bestAt = (demand: number): Point => {
    const slope = (height: number): number => strip.slope(strip.point(demand, height), 0, -region.demandPerGreen, 1);
    return strip.point(demand, flat ? start.height : climb(slope, start.height, 0, 1));
  };
  if (from === to) return bestAt(from);

  const slope = (demand: number): number => {
    const point = bestAt(demand);
    const [left, right] = [strip.point(from, point.height), strip.point(to, point.height)];
    return strip.slope(point, to - from, right.priceDemand - left.priceDemand, right.green - left.green);
  };
  return bestAt(climb(slope, start.demand, from, to));
}
