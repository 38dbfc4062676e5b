import { CATALOGUE, type InputName } from "./catalogue";

/** What an input is, in a sentence or two, for the sheets and the help pages. */
export const helpOn = (name: InputName): string => CATALOGUE[name].help;
