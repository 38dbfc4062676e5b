import type { ReactElement } from "react";
import { movableInputs } from "../../analysis/sensitivity";
import { CATALOGUE, driversOf, type NumberName } from "../../inputs/catalogue/catalogue";
import type { Product } from "../../inputs/reading";
import { ListField } from "../controls";
import { bearsOn, inputLabel } from "../inputs/inputNames";

/** The inputs that a question may change: those that the product has, then any other that could bear on it. */
export function changeable(product: Product): NumberName[] {
  const others = driversOf(product.inputs).filter((name) => bearsOn(product, name));
  return [...new Set([...movableInputs(product.inputs), ...others])];
}

/** The first of these that the product has, or else any other of its inputs. */
export function firstGiven({ inputs }: Product, wanted: NumberName[], except?: NumberName): NumberName {
  return [...wanted, ...movableInputs(inputs)].find((name) => inputs[name] && name !== except) ?? wanted[0];
}

interface Props {
  label: string;
  product: Product;
  names?: NumberName[];
  value: NumberName;
  onChange: (name: NumberName) => void;
}

export function InputField({ product, names = changeable(product), ...props }: Props): ReactElement {
  return (
    <ListField
      {...props}
      hint={`Unit: ${CATALOGUE[props.value].unit}`}
      options={[...new Set([...names, props.value])].map((name) => [name, inputLabel(product.inputs, name)])}
    />
  );
}
