import type { ReactElement } from "react";
import { startingValue } from "../../analysis/breakeven";
import { evenSteps, type Axis } from "../../analysis/sweep";
import { CATALOGUE, type NumberName } from "../../inputs/catalogue/catalogue";
import { InputError } from "../../inputs/faults/inputError";
import type { Product } from "../../inputs/reading";
import { TextField, useStyles } from "../controls";
import { InputField } from "./InputField";
import { readTyped, typed } from "./typedNumbers";

/** An input and its range, as typed. */
export interface AxisDraft {
  name: NumberName;
  from: string;
  to: string;
  points: string;
}

/** From half of today's value to one and a half times it, as far as the input's range allows. */
export function draftAxis(product: Product, name: NumberName, points = "11"): AxisDraft {
  const today = startingValue(product, name);
  const { range } = CATALOGUE[name];
  if (range === "share") return { name, from: typed(0), to: typed(1), points };
  if (!today) return { name, from: "", to: "", points };
  const [from, to] = [today / 2, today * 1.5].sort((a, b) => a - b);
  return {
    name,
    from: typed(from),
    to: typed(range === "share below one" ? Math.min(to, (1 + today) / 2) : to),
    points,
  };
}

export function readAxis({ name, from, to, points }: AxisDraft, mostPoints: number): Axis {
  const [first, last, count] = [readTyped(from, "From"), readTyped(to, "To"), readTyped(points, "Points")];
  if (!Number.isInteger(count) || count < 2 || count > mostPoints) {
    throw new InputError(`Points is ${points}. Enter a whole number from 2 to ${mostPoints}.`);
  }
  if (first === last) throw new InputError(`From and To are both ${from}. Enter two different values.`);
  return { name, values: evenSteps(first, last, count) };
}

interface Props {
  label: string;
  product: Product;
  draft: AxisDraft;
  onChange: (draft: AxisDraft) => void;
}

export function AxisFields({ label, product, draft, onChange }: Props): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.tight} role="group" aria-label={`${label}, with its range`}>
      <InputField
        label={label}
        product={product}
        value={draft.name}
        onChange={(name) => onChange(draftAxis(product, name, draft.points))}
      />
      <div className={styles.columns}>
        <TextField label="From" value={draft.from} onChange={(from) => onChange({ ...draft, from })} />
        <TextField label="To" value={draft.to} onChange={(to) => onChange({ ...draft, to })} />
        <TextField label="Points" value={draft.points} onChange={(points) => onChange({ ...draft, points })} />
      </div>
    </div>
  );
}
