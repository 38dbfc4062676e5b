import { NoAnswer } from "../../analysis/failure";
import { MAX_SHEET_PRODUCTS } from "../../analysis/tableSizes";
import { finish } from "../../analysis/work";
import { readSource, saveCorrections, type CellArea, type Watch } from "../../excel";
import type { InputName } from "../../inputs/catalogue/catalogue";
import { type Choices, withChoices } from "../../inputs/choices";
import { correctionItems, type Correction } from "../../inputs/corrections";
import { InputError, type CellPlace } from "../../inputs/faults/inputError";
import type { Reading } from "../../inputs/reading";
import { reviewMapping, type MappingReview } from "../../inputs/review";
import { drive } from "../jobs/drive";
import { fingerprintOf } from "./fingerprint";
import { CellFault, spotIn, type Spot } from "./spot";

/** The remembered cells, as they stood when read. */
interface Snapshot {
  source: string;
  areas: CellArea[];
  cellsFingerprint: string;
}

/** The remembered cells with the user's corrections, and what the reader makes of them, which may be nothing. */
export interface Reviewed extends Snapshot {
  corrections: Correction[];
  review: Choices;
  fingerprint: string;
  /** Undefined for a figure that was typed in the pane, which has no cell. */
  spotOf(place: CellPlace): Spot | undefined;
  address(place: CellPlace): string;
}

/** Inputs that could be read. */
export interface Loaded extends Reviewed {
  reading: Reading;
}

/** Adds the cell at fault to an error, where one can be told. `reading` may be narrowed to the product in question. */
export function located(error: unknown, { review, spotOf }: Reviewed, reading = review.reading): unknown {
  if (!(error instanceof InputError || error instanceof NoAnswer)) return error;
  const names = error instanceof NoAnswer ? error.inputs : [error.input];
  const sources = reading?.count === 1 ? reading.sources(0) : {};
  const place =
    (error instanceof InputError && error.place) ||
    names.map((name) => sources[name as InputName]?.place).find(Boolean);
  const spot = place && spotOf(place);
  return spot ? new CellFault(error.message, spot) : error;
}

export function withCorrections({ source, areas, cellsFingerprint }: Snapshot, corrections: Correction[]): Reviewed {
  const spotOf = ({ item, row, column }: CellPlace): Spot | undefined =>
    item < areas.length ? spotIn(areas[item], areas[item].row + row, areas[item].column + column) : undefined;
  const address = (place: CellPlace): string => spotOf(place)?.address ?? "the pane";
  const pairs = correctionItems(corrections);
  const items = [...areas.map(({ cells }) => cells), ...pairs];
  const review = withChoices(reviewMapping(items, { address, maxProducts: MAX_SHEET_PRODUCTS, trueBlanks: true }));
  const fingerprint = cellsFingerprint + (pairs.length > 0 ? `+${finish(fingerprintOf(pairs))}` : "");
  return { source, areas, cellsFingerprint, corrections, review, fingerprint, spotOf, address };
}

/** The last save of corrections. A read waits for it, so that Solve takes a figure that was typed a moment ago. */
let saving: Promise<unknown> = Promise.resolve();

export function storeCorrections(corrections: Correction[]): Promise<void> {
  const saved = saveCorrections(corrections);
  saving = saved.catch(() => undefined);
  return saved;
}

export async function reviewInputs(watch: Watch = {}): Promise<Reviewed> {
  await saving;
  const { description, areas, corrections } = await readSource(watch);
  const cellsFingerprint = await drive(fingerprintOf(areas.map(({ cells }) => cells)), { signal: watch.signal });
  return withCorrections({ source: description, areas, cellsFingerprint }, corrections);
}

/** The inputs that must still be given, and that no column or label is taken for. */
export function stillMissing({ isComplete, missing, recognised }: MappingReview): InputName[] {
  return isComplete ? [] : missing.filter((name) => !recognised.includes(name));
}

/** Reads the inputs for a run. A table that lacks an input is refused once, and not row by row. */
export async function loadInputs(watch: Watch = {}): Promise<Loaded> {
  const reviewed = await reviewInputs(watch);
  const { reading, error } = reviewed.review;
  if (!reading || (error && stillMissing(reviewed.review).length > 0)) throw located(error, reviewed);
  return { ...reviewed, reading };
}

/** Whether there are several products, as opposed to one product or its scenarios. */
export function holdsProducts(reading: Reading | undefined): boolean {
  return reading !== undefined && reading.count > 1 && !reading.scenarios;
}
