"""Runs SciPy's optimisers on the plants given as JSON on standard input, and prints their profits and times."""

import json
import sys
import time
from math import sqrt
from types import SimpleNamespace

import scipy
from scipy.optimize import differential_evolution, minimize

SQUARE = [(0, 1), (0, 1)]


def loss(point, m):
    """The same function as `loss` in objective.ts."""
    demand_share, green_share = point.tolist()
    D = max(demand_share, 1e-9) * m.mostDemand
    least = max(0, D - m.mostByPrice)
    by_green = least + green_share * (min(D, m.mostByGreen) - least)
    gc = by_green / m.sigma2
    p = m.smin + m.sigma1 * (m.smax - m.smin) / (m.sigma1 + D - by_green)
    A = m.F + m.cycleGreen * gc * gc / 2
    W = m.W0 + m.B * D
    on_hand = max(m.made * (1 - D / m.runEmpty), 1 - D / m.deliveryEmpty)
    Q = min(sqrt(D * A / W), m.lotMax, m.cycleMax * D, m.stockMax / on_hand)
    return -(D * (p - m.c) - D * A / Q - Q * W - m.yearGreen * gc * gc / 2) / m.scale


def slsqp(m):
    """Of twelve starts and scalings that were tried, this one reaches the most optima."""
    result = minimize(lambda point: loss(point, m) / 1000, [0.5, 0], method="SLSQP", bounds=SQUARE, tol=1e-13)
    result.fun *= 1000
    return result


METHODS = {
    "SLSQP": slsqp,
    "differential evolution": lambda m: differential_evolution(loss, SQUARE, args=(m,), tol=1e-6, seed=2022),
}


def run(method, plants):
    method(plants[0])
    start = time.perf_counter()
    profits = [-method(m).fun * m.scale for m in plants]
    return {"profits": profits, "micros": 1e6 * (time.perf_counter() - start) / len(plants)}


plants = [SimpleNamespace(**plant) for plant in json.load(sys.stdin)]
json.dump({f"SciPy {scipy.__version__} {name}": run(method, plants) for name, method in METHODS.items()}, sys.stdout)
