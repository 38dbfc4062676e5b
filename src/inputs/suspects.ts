import { CATALOGUE, describe, type InputName, OTHER_FORM } from "./catalogue";
import type { Field } from "./fields";
import { InputError } from "./inputError";
import type { Search, Stray } from "./layout";
import { resemblanceOf } from "./lookAlikes";
import { withoutSerial } from "./memo";
import { quote } from "./wording";

/** An ignored number whose label looks like one of these inputs. */
export interface Suspect {
  stray: Stray;
  label: string;
  names: InputName[];
  misspelt: boolean;
}

/** Past this many different ignored labels, the range holds a ledger, and the rest are not compared. */
const MOST_LABELS = 5000;

export function suspectsAmong(strays: readonly Stray[]): Suspect[] {
  const suspects: Suspect[] = [];
  const seen = new Set<string>();
  for (const stray of strays) {
    for (const label of stray.nearby) {
      const key = withoutSerial(label);
      if (seen.has(key) || seen.size >= MOST_LABELS) continue;
      seen.add(key);
      const { names, misspelt } = resemblanceOf(label);
      if (names.length > 0) suspects.push({ stray, label, names, misspelt });
    }
  }
  return suspects;
}

export function looksLike({ stray, label }: Suspect, name: InputName, { address }: Search): string {
  return `${quote(label)} (${address(stray.place)}) was not recognised, but looks like ${describe(name)}`;
}

/** Whether leaving an input out goes unremarked and can change the answer. */
function fallsBack(name: InputName): boolean {
  const { needed, group } = CATALOGUE[name];
  return needed === undefined && group !== "Today's plan" && OTHER_FORM[name] === undefined;
}

/**
 * Refuses a look-alike where the input that it resembles would fall back to its default. Where the input would keep
 * the value of an earlier item, a misspelling is refused too, and a label that only shares words gets a warning.
 */
export function checkSuspects(suspects: readonly Suspect[], fields: readonly Field[], search: Search): void {
  for (const suspect of suspects) {
    const { stray, names, misspelt } = suspect;
    const itemsOf = (name: InputName): number[] =>
      fields.filter((field) => field.name === name || field.name === OTHER_FORM[name]).map(({ frame }) => frame.item);
    const absent = names.filter((name) => itemsOf(name).length === 0);
    const outdated = names.filter((name) => !absent.includes(name) && Math.max(...itemsOf(name)) < stray.place.item);
    const defaulted = misspelt || absent.length === names.length ? absent.find(fallsBack) : undefined;
    const kept = outdated.length === names.length ? outdated[0] : undefined;
    const name = defaulted ?? kept;
    if (name === undefined) continue;
    if (defaulted === undefined && !misspelt) {
      search.layout.warnings.push(`${looksLike(suspect, name, search)}. It was ignored; to use it, label it ${name}.`);
      continue;
    }
    const { fallback } = CATALOGUE[name];
    const outcome = defaulted === undefined ? "keep its earlier value" : `be ${fallback ?? "left out"}`;
    const otherwise =
      defaulted === undefined ? "leave it out" : `if it is something else, add ${name} with the value none`;
    const message = `${looksLike(suspect, name, search)}, which would ${outcome}. Label it ${name}, or ${otherwise}.`;
    throw new InputError(message, name, stray.place);
  }
}
