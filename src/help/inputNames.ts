import { CATALOGUE, NUMBER_NAMES } from "../inputs/catalogue/catalogue";
import { helpOn } from "../inputs/catalogue/help";

/** An entry of `enums` in functions.json. */
export interface CustomEnum {
  id: string;
  type: string;
  values: { name: string; stringValue: string; tooltip: string }[];
}

/** Fills the enum INPUT_NAME of src/functions/analyses.ts from the catalogue, for Excel's AutoComplete. */
export function withInputNames(enums: CustomEnum[]): CustomEnum[] {
  const values = NUMBER_NAMES.map((name) => ({
    name: CATALOGUE[name].label,
    stringValue: name,
    tooltip: helpOn(name),
  }));
  return enums.map((each) => (each.id === "INPUT_NAME" ? { ...each, values } : each));
}
