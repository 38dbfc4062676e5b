import { CATALOGUE, INPUT_NAMES, type InputName } from "./catalogue";

export const HELP = Object.fromEntries(INPUT_NAMES.map((name) => [name, CATALOGUE[name].help])) as Record<
  InputName,
  string
>;
