export interface Offer {
  label: string;
  onClick: () => void;
}

/** A job's failure, with what the user can do instead. Each offer is shown as a button. */
export class DeadEnd extends Error {
  constructor(
    cause: unknown,
    readonly offers: Offer[],
  ) {
    super(undefined, { cause });
  }
}
