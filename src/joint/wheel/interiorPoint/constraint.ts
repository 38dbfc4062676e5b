/** The starting point gives each constraint at least this slack, and at least this slack × dual / scale. */
const [START_SLACK, START_MU] = [0.01, 1e-3];
/** Dual regularisation. It keeps the Newton equations solvable where constraints repeat or contradict each other. */
const REGULARISATION = 1e-9;
/** The fraction-to-the-boundary rule: a step leaves at least these shares of each slack and each dual. */
const [SLACK_LEFT, DUAL_LEFT] = [0.005, 0.01];

/**
 * An inequality, excess ≤ 0, with its slack and dual variables, which both stay above 0. Newton's method works towards
 *
 *     excess + slack = 0        slack × dual = μ × scale
 *
 * while the barrier parameter μ falls towards 0. So in the end either the constraint binds or its dual is 0.
 */
export class Constraint {
  /** Use / limit − 1. The constraint is normalised like this, so its dual is in money a year. */
  excess = NaN;
  slack = NaN;
  dualStep = NaN;
  slackStep = NaN;

  constructor(
    /** That of the products which it constrains. */
    readonly scale: number,
    public dual = 0,
  ) {}

  start(): void {
    this.slack = Math.max(-this.excess, START_SLACK);
    this.dual = Math.max(this.dual, (START_MU * this.scale) / this.slack);
  }

  /** With the slack eliminated, its Newton equation is: change in excess + residual = slackPerDual × change in dual. */
  slackPerDual(): number {
    return this.slack / this.dual + REGULARISATION / this.scale;
  }

  residual(mu: number): number {
    return this.excess + (mu * this.scale) / this.dual;
  }

  setDualStep(dualStep: number, mu: number): void {
    this.dualStep = dualStep;
    this.slackStep = (mu * this.scale - this.slack * dualStep) / this.dual - this.slack;
  }

  /** Sets the steps of the dual and the slack from the change in excess that the primal step brings. */
  setExcessStep(excessStep: number, mu: number): void {
    this.setDualStep((excessStep + this.residual(mu)) / this.slackPerDual(), mu);
  }
}

/** Moves the duals, and the slacks by the longest step up to `most` that keeps them positive. Returns that length. */
export function advance(constraints: Constraint[], most: number): number {
  let length = most;
  for (const { slack, slackStep } of constraints)
    if (slackStep < 0) length = Math.min(length, ((SLACK_LEFT - 1) * slack) / slackStep);
  for (const constraint of constraints) {
    constraint.slack += length * constraint.slackStep;
    constraint.dual = Math.max(constraint.dual + constraint.dualStep, DUAL_LEFT * constraint.dual);
  }
  return length;
}

/** A decision variable with a lower and an upper bound. Where they are equal it is fixed, and has no constraints. */
export class Variable {
  readonly bounds: Constraint[];
  step = 0;

  constructor(
    public value: number,
    private readonly lowest: number,
    private readonly highest: number,
    /** Its typical magnitude, which normalises the two bounds. */
    private readonly size: number,
    scale: number,
  ) {
    const inset = START_SLACK * (this.size = Math.min(size, highest - lowest));
    this.value = Math.max(lowest + inset, Math.min(highest - inset, value));
    this.bounds = lowest < highest ? [new Constraint(scale), new Constraint(scale)] : [];
  }

  takeStep(length: number): void {
    const { lowest, highest, size, bounds } = this;
    if (bounds.length === 0) return;
    this.value = Math.max(lowest, Math.min(highest, this.value + length * this.step));
    bounds[0].excess = (lowest - this.value) / size;
    bounds[1].excess = (this.value - highest) / size;
  }

  /** An interior point never quite reaches a bound. This puts the final value on one that it all but touches. */
  snapToBound(): void {
    const side = this.bounds.findIndex(({ excess }) => excess > -1e-10);
    if (side >= 0) this.value = side ? this.highest : this.lowest;
  }

  /** What the bounds add to the Hessian's diagonal. Infinity gives a fixed variable a step of 0. */
  barrierCurvature(): number {
    const { bounds, size } = this;
    if (bounds.length === 0) return Infinity;
    return (1 / bounds[0].slackPerDual() + 1 / bounds[1].slackPerDual()) / (size * size);
  }

  /** What they add to the gradient. */
  barrierSlope(mu: number): number {
    if (this.bounds.length === 0) return 0;
    const [low, high] = this.bounds;
    const dualSteps = high.residual(mu) / high.slackPerDual() - low.residual(mu) / low.slackPerDual();
    return (high.dual - low.dual + dualSteps) / this.size;
  }

  setStep(step: number, mu: number): void {
    this.step = step;
    if (this.bounds.length === 0) return;
    this.bounds[0].setExcessStep(-step / this.size, mu);
    this.bounds[1].setExcessStep(step / this.size, mu);
  }
}
