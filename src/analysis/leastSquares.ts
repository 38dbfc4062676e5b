import { dot } from "../model/matrix";

export interface Regression {
  coefficients: number[];
  squaredError: number;
}

const less = (a: number[], b: number[], factor: number): number[] => a.map((value, i) => value - factor * b[i]);

/** Ordinary least squares by modified Gram-Schmidt. A column that the earlier ones explain gets a coefficient of 0. */
export function leastSquares(columns: number[][], target: number[]): Regression {
  if (columns.length === 0) return { coefficients: [], squaredError: dot(target, target) };
  const [first, ...others] = columns;
  const along = (vector: number[]): number => dot(first, vector) / dot(first, first) || 0;
  const apart = (vector: number[]): number[] => {
    const rest = less(vector, first, along(vector));
    return dot(rest, rest) > 1e-24 * dot(vector, vector) ? rest : rest.map(() => 0);
  };
  const { coefficients, squaredError } = leastSquares(others.map(apart), apart(target));
  return { coefficients: [along(target) - dot(coefficients, others.map(along)), ...coefficients], squaredError };
}

/** The best fit with no negative coefficient. With three columns at most, every choice of columns can be tried. */
export function nonNegativeFit(columns: number[][], target: number[]): Regression {
  const fit = leastSquares(columns, target);
  if (fit.coefficients.every((value) => value >= 0)) return fit;
  const withoutOne = columns.map((_, dropped) => {
    const { coefficients, squaredError } = nonNegativeFit(
      columns.filter((_, i) => i !== dropped),
      target,
    );
    coefficients.splice(dropped, 0, 0);
    return { coefficients, squaredError };
  });
  return withoutOne.reduce((a, b) => (b.squaredError < a.squaredError ? b : a));
}
