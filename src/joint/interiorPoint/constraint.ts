/** At the start, each limit is taken to have at least this share of room, and room times charge is this share of its stake. */
const [FIRST_ROOM, FIRST_GAP] = [0.01, 1e-3];
/** A limit gives way a little within one step. That keeps the equations sound where limits repeat or contradict each other. */
const GIVE = 1e-9;
/** One step leaves at least these shares of a room and of a charge. */
const [ROOM_LEFT, CHARGE_LEFT] = [0.005, 0.01];

/**
 * A limit while a draft is tuned, by the interior point method. It has a charge and some room, both above 0. Newton's
 * method brings the room to what the plan really leaves, and room times charge down to a target that falls towards 0.
 * So in the end a limit is either met exactly or charged nothing.
 */
export class Constraint {
  /** How far use is past the limit, as a share of it. */
  excess = NaN;
  slack = NaN;
  dualStep = NaN;
  slackStep = NaN;

  constructor(
    /** The money a year at stake for the products that it limits. */
    readonly scale: number,
    /** Money a year for the whole of the limit. */
    public dual = 0,
  ) {}

  start(): void {
    this.slack = Math.max(-this.excess, FIRST_ROOM);
    this.dual = Math.max(this.dual, (FIRST_GAP * this.scale) / this.slack);
  }

  /** A step that adds x to the excess should add (x + shortfall) / softness to the charge. */
  softness(): number {
    return this.slack / this.dual + GIVE / this.scale;
  }

  shortfall(target: number): number {
    return this.excess + (target * this.scale) / this.dual;
  }

  aim(dualStep: number, target: number): void {
    this.dualStep = dualStep;
    this.slackStep = (target * this.scale - this.slack * dualStep) / this.dual - this.slack;
  }
}

/** How far tuning has come. */
export interface Standing {
  /** The mean of room times charge, and the highest charge, as shares of each limit's stake. */
  gap: number;
  dearest: number;
  /** The worst excess. */
  excess: number;
  /** The charges on all excesses. */
  charged: number;
}

export function standingOf(constraints: Constraint[]): Standing {
  const standing = { gap: 0, dearest: 0, excess: -1, charged: 0 };
  for (const { slack, dual, scale, excess } of constraints) {
    standing.gap += (slack * dual) / scale / constraints.length;
    standing.dearest = Math.max(standing.dearest, dual / scale);
    standing.excess = Math.max(standing.excess, excess);
    standing.charged += dual * excess;
  }
  return standing;
}

/** Moves the rooms as far along their steps as leaves all above 0, and gives that share. Each charge goes as far as it can. */
export function advance(constraints: Constraint[], most: number): number {
  let share = most;
  for (const { slack, slackStep } of constraints)
    if (slackStep < 0) share = Math.min(share, ((ROOM_LEFT - 1) * slack) / slackStep);
  for (const constraint of constraints) {
    constraint.slack += share * constraint.slackStep;
    constraint.dual = Math.max(constraint.dual + constraint.dualStep, CHARGE_LEFT * constraint.dual);
  }
  return share;
}

/** A decision between two ends, which it never quite reaches. Where the ends are the same it is fixed. */
export class Variable {
  readonly constraints: Constraint[];
  step = 0;

  constructor(
    public value: number,
    private readonly lowest: number,
    private readonly highest: number,
    /** A large change in it. */
    private readonly size: number,
    scale: number,
  ) {
    const inset = FIRST_ROOM * (this.size = Math.min(size, highest - lowest));
    this.value = Math.max(lowest + inset, Math.min(highest - inset, value));
    this.constraints = lowest < highest ? [new Constraint(scale), new Constraint(scale)] : [];
  }

  move(share: number): void {
    const { lowest, highest, size, constraints } = this;
    if (constraints.length === 0) return;
    this.value = Math.max(lowest, Math.min(highest, this.value + share * this.step));
    constraints[0].excess = (lowest - this.value) / size;
    constraints[1].excess = (this.value - highest) / size;
  }

  /** Puts it on an end that it all but touches. */
  snap(): void {
    const end = this.constraints.findIndex(({ excess }) => excess > -1e-10);
    if (end >= 0) this.value = end ? this.highest : this.lowest;
  }

  /** What the ends add to the second derivative of the loss. A fixed decision cannot bend at all. */
  bend(): number {
    const { constraints, size } = this;
    return constraints.length === 0
      ? Infinity
      : (1 / constraints[0].softness() + 1 / constraints[1].softness()) / (size * size);
  }

  /** What they add to its slope. */
  slope(target: number): number {
    if (this.constraints.length === 0) return 0;
    const [low, high] = this.constraints;
    const pulls = high.shortfall(target) / high.softness() - low.shortfall(target) / low.softness();
    return (high.dual - low.dual + pulls) / this.size;
  }

  aim(step: number, target: number): void {
    this.step = step;
    for (let end = 0; end < this.constraints.length; end++) {
      const constraint = this.constraints[end];
      constraint.aim(
        (((2 * end - 1) * step) / this.size + constraint.shortfall(target)) / constraint.softness(),
        target,
      );
    }
  }
}
