import type { Fault } from "./faults/fault";
import { InputError } from "./faults/inputError";
import type { Product, Reading } from "./reading";

/** So many rows at the top of a table are tried, to see whether any can be solved. */
export const ROWS_TRIED = 20;

export interface ReadOnce extends Reading {
  /** The same as `product`, but it returns a fault and does not throw it. */
  row(index: number): Product | InputError;
  /** The kinds of fault in the table's rows. It reads the rows that nobody has asked for yet. */
  faultKinds(): Set<Fault["kind"] | undefined>;
}

/**
 * Makes a reading remember the rows that get asked for again: the faulty ones among those tried at the top, and the
 * first sound one, whose inputs the sheets copy. A solve asks for each of the others once, so a long table is never
 * held in memory.
 */
export function readOnce(reading: Reading): ReadOnce {
  const read = reading.product;
  const kept = new Map<number, Product | InputError>();
  const kinds = new Set<Fault["kind"] | undefined>();
  const isRead = new Uint8Array(reading.count);
  let hasSoundRow = false;

  function row(index: number): Product | InputError {
    if (kept.has(index)) return kept.get(index)!;
    isRead[index] = 1;
    try {
      const product = read(index);
      if (!hasSoundRow) kept.set(index, product);
      hasSoundRow = true;
      return product;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (index < ROWS_TRIED) kept.set(index, error);
      kinds.add(error.fault?.kind);
      return error;
    }
  }

  // A copy made by spreading would work out `notes`, which most callers never ask for.
  return Object.assign(reading, {
    row,
    product(index: number) {
      const product = row(index);
      if (product instanceof InputError) throw product;
      return product;
    },
    faultKinds() {
      for (let index = 0; index < reading.count; index++) {
        try {
          if (!isRead[index]) row(index);
        } catch {
          // A bug met here must not hide the failure that the caller is explaining.
        }
      }
      return kinds;
    },
  });
}
