/** The reduced model, written straight from named inputs. It shares no code with the solver that it checks. */
export function reference(inputs) {
  const { K, Ke = 0, tau1, tau2 = 0, tau3 = 0, P, h, he = 0, MR, MeR = 0, hr, her = 0, R1, pi = 0 } = inputs;
  const { alpha1, alpha2, sigma1, sigma2 = 0, sigma3 = 0, smin, smax, "E[x]": x = 0 } = inputs;
  const limit = (name, otherwise) => inputs[name] ?? otherwise;
  const worst = limit("x max", x);
  const yearly = inputs["green basis"] === "year";
  const c = (tau1 + tau2 / P + tau3 * P) * (1 + pi * alpha2) + (1 - pi) * x * (MR + MeR);
  const F = (K + Ke) * ((pi < 1 ? 1 : 0) + (pi > 0 ? 1 + alpha1 : 0));
  const B =
    ((hr + her - h - he) * (x ** 2 + limit("x sd", 0) ** 2) * (1 - pi) ** 2) / (2 * R1) -
    ((h + he) / 2) * ((1 - pi ** 2) / P + (2 * pi * x * (1 - pi)) / R1);
  const line = pi === 1 ? Infinity : Math.min(P * (1 - worst), 1 / (1 / P + worst / R1));
  const ceiling = Math.min(line, limit("demand cap", Infinity));
  const prices = [limit("fixed price", limit("price floor", smin)), limit("fixed price", limit("price cap", smax))];
  const affordable = sigma3 > 0 ? Math.sqrt((2 * limit("green budget", Infinity)) / sigma3) : Infinity;
  const greens = [limit("green min", 0), Math.min(limit("green max", Infinity), affordable)];
  const demand = (p, gc) => (sigma1 * (smax - p)) / (p - smin) + sigma2 * gc;

  /** TEP with the given lot, or else the best one. −Infinity where the plan passes a limit by more than `slack`. */
  function profit(p, gc, lot?, slack = 0) {
    const D = demand(p, gc);
    const within = (value, low, high) => value >= low * (1 - slack) && value <= high * (1 + slack);
    const priced = within(p, limit("price floor", 0), limit("price cap", smax)) && within(p, ...prices);
    if (!(p > smin && D > 0 && priced && within(gc, ...greens) && within(D, 0, ceiling))) return -Infinity;
    const G = (sigma3 * gc * gc) / 2;
    const A = F + (yearly ? 0 : G);
    const W = Math.max(0, (h + he) / 2 + B * D);
    const onHand = Math.max((1 - pi) * (1 - D / P), 1 - D * (1 - pi) * (1 / P + x / R1), 0);
    const least = limit("lot min", 0);
    const most = Math.min(
      limit("lot max", Infinity),
      limit("cycle max", Infinity) * D,
      limit("stock max", Infinity) / onHand,
    );
    const Q = lot ?? Math.max(least, Math.min(most, A === 0 ? 0 : Math.sqrt((D * A) / W)));
    if (!within(Q, least, most)) return -Infinity;
    return D * (p - c) - (Q > 0 && Q < Infinity ? (D * A) / Q + Q * W : 0) - (yearly ? G : 0);
  }

  /** The most that a dense grid finds, refined around its best point, with rows along the demand ceiling. */
  function denseSearch(size = 40) {
    const reach = Math.min(ceiling, 1e9 * P);
    const priceAt = (units) =>
      Math.max(prices[0], Math.min(prices[1], smin + (sigma1 * (smax - smin)) / (sigma1 + units)));
    const greenAt = (units) => Math.max(greens[0], Math.min(greens[1], sigma2 > 0 ? units / sigma2 : 0));
    const even = Array.from({ length: size + 1 }, (_, i) => (reach * i) / size);
    const steps = [...even, ...even.map((_, i) => reach * 10 ** ((-16 * i) / size))];
    let best = { profit: -Infinity, byPrice: 0, byGreen: 0 };
    const attempt = (byPrice, byGreen) => {
      const value = profit(priceAt(byPrice), greenAt(byGreen));
      if (value > best.profit) best = { profit: value, byPrice, byGreen };
    };
    for (const byPrice of steps)
      for (const byGreen of [...steps, (reach - byPrice) * (1 - 1e-12)]) attempt(byPrice, byGreen);
    for (let radius = 1; radius > 1e-7; radius *= 0.85) {
      const { byPrice, byGreen } = best;
      for (const i of [-0.6, 0, 1]) {
        for (const j of [-0.6, 0, 1]) attempt(byPrice * (1 + i * radius), byGreen * (1 + j * radius));
        const traded = i * radius * Math.min(byPrice, byGreen);
        attempt(byPrice + traded, byGreen - traded);
      }
    }
    return best.profit;
  }

  return { profit, demand, denseSearch, ceiling, prices, greens };
}
