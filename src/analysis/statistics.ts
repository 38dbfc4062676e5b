type Sample = Float64Array | number[];

export function mean(sample: Sample): number {
  let sum = 0;
  for (let i = 0; i < sample.length; i++) sum += sample[i];
  return sum / sample.length;
}

/** As Excel's PERCENTILE.INC, on a sample in rising order. */
export function percentile(sorted: Sample, share: number): number {
  const place = share * (sorted.length - 1);
  const below = sorted[Math.floor(place)];
  return below + (place % 1) * (sorted[Math.ceil(place)] - below);
}

/** The sum of products of the two samples' departures from their means. */
export function comoment(a: Sample, b: Sample): number {
  const [meanA, meanB] = [mean(a), mean(b)];
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - meanA) * (b[i] - meanB);
  return sum;
}

export function isConstant(sample: Sample): boolean {
  return sample.every((value) => value === sample[0]);
}

/** Pearson's, and 0 where either sample does not vary. */
export function correlation(a: Sample, b: Sample): number {
  return isConstant(a) || isConstant(b) ? 0 : comoment(a, b) / Math.sqrt(comoment(a, a) * comoment(b, b));
}

/** The least of 1, 2 or 5 times a power of ten that is at least this. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

export interface Bin {
  from: number;
  to: number;
  share: number;
}

/** About 12 to 30 bins with round edges, over a sample in rising order. */
export function histogram(sorted: Sample): Bin[] {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const width = roundStep(Math.max((most - least) / 29, 1e-9 * Math.abs(most)) || 1);
  const first = Math.floor(least / width);
  const counts = new Array<number>(Math.floor(most / width) - first + 1).fill(0);
  for (let i = 0; i < sorted.length; i++) counts[Math.floor(sorted[i] / width) - first]++;
  return counts.map((count, i) => ({
    from: (first + i) * width,
    to: (first + i + 1) * width,
    share: count / sorted.length,
  }));
}
