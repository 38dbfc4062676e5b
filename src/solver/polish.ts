import { climb } from "./roots";
import { between, type Point, type Strip } from "./strip";

/**
 * Climbs from the search's best corner to the peak beside it, so that the decisions are as exact as the profit.
 * For each demand it first finds the best height, and the slope along that height then says which way demand should go.
 */
export function polish(strip: Strip, start: Point): Point {
  const { from, to, region } = strip;
  const flat = region.greenLow === region.greenHigh || region.priceLow === region.priceHigh;
  // The climb ends where it last looked, so the latest point is kept.
  let latest = start;
  const at = (demand: number, height: number): Point =>
    demand === latest.demand && height === latest.height ? latest : (latest = strip.point(demand, height));
  const bestAt = (demand: number): Point => {
    const slope = (height: number): number => strip.slope(at(demand, height), 0, -region.demandPerGreen, 1);
    return at(demand, flat ? start.height : climb(slope, latest.height, 0, 1));
  };
  if (from === to) return bestAt(from);

  const [bottom, top] = [0, 1].map((height) => {
    const [left, right] = [strip.point(from, height), strip.point(to, height)];
    return { priceRun: right.priceDemand - left.priceDemand, greenRun: right.green - left.green };
  });
  const slope = (demand: number): number => {
    const point = bestAt(demand);
    const priceRun = between(bottom.priceRun, top.priceRun, point.height);
    return strip.slope(point, to - from, priceRun, between(bottom.greenRun, top.greenRun, point.height));
  };
  return bestAt(climb(slope, start.demand, from, to));
}
