/** A seeded stream of numbers in [0, 1), with the draws that the generated plants need. */
export function seeded(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  for (let i = 0; i < 5; i++) next();
  return {
    next,
    chance: (share) => next() < share,
    between: (low, high) => low + next() * (high - low),
    /** Evenly spread over the orders of magnitude from low to high. */
    spread: (low, high) => low * (high / low) ** next(),
    pick: (values) => values[Math.floor(next() * values.length)],
  };
}
