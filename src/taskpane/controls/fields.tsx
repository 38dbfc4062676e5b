import { Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { CATALOGUE, describe, type NumberName } from "../../inputs/catalogue";
import { InputError } from "../../inputs/inputError";
import { numberOrFault } from "../../inputs/numbers";
import { decimalMark } from "../../model/figure";
import { useStyles } from "./styles";

/** A number as the user would type it. */
export function typed(value: number): string {
  return String(Number(value.toPrecision(6))).replace(".", decimalMark());
}

/** What the user typed, read in their locale. `label` names the field in the message. */
export function readTyped(text: string, label: string): number {
  const number = numberOrFault(text, decimalMark);
  if (typeof number === "string") throw new InputError(`${label} ${number}`);
  return number;
}

interface FieldProps<Value> {
  label: string;
  hint?: string;
  value: Value;
  onChange: (value: Value) => void;
}

export function TextField({ label, hint, value, onChange }: FieldProps<string>): ReactElement {
  const styles = useStyles();
  return (
    <Field label={label} hint={hint}>
      <Input className={styles.fill} value={value} autoComplete="off" onChange={(_, data) => onChange(data.value)} />
    </Field>
  );
}

export function ListField<Value extends string>(
  props: FieldProps<Value> & { options: [value: Value, label: string][] },
): ReactElement {
  const { label, hint, value, onChange, options } = props;
  const styles = useStyles();
  return (
    <Field label={label} hint={hint}>
      <Select className={styles.fill} value={value} onChange={(_, data) => onChange(data.value as Value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function InputField({
  names,
  ...props
}: FieldProps<NumberName> & { names: readonly NumberName[] }): ReactElement {
  return (
    <ListField
      {...props}
      hint={`Unit: ${CATALOGUE[props.value].unit}`}
      options={names.map((name) => [name, describe(name)])}
    />
  );
}

/** A percentage, with or without its sign, as a share. */
export function readPercent(text: string, label: string): number {
  return readTyped(text.replace("%", ""), label) / 100;
}
