import { parseArgs } from "node:util";
import { listed } from "../model/figure";
import { refuseUsage } from "./failure";
import type { Terminal } from "./terminal";

export interface Command {
  /** What `--help` prints. */
  help: string;
  /** Resolves to the exit code. */
  run(args: string[], terminal: Terminal): Promise<number>;
}

/** A "flag" stands alone, a "value" is given once, and "values" may be given again and again. */
type OptionKinds = Record<string, "flag" | "value" | "values">;
type Given = { flag: true; value: string; values: string[] };

export interface Arguments<Kinds extends OptionKinds> {
  options: { [Name in keyof Kinds]?: Given[Kinds[Name]] };
  positionals: string[];
}

export function refuseValue(option: string, value: string, cure: string): never {
  refuseUsage(`${option} is "${value}". ${cure}`);
}

/** Refuses an unknown option, one that lacks its value, and one that is given twice. */
export function readArguments<const Kinds extends OptionKinds>(args: string[], kinds: Kinds): Arguments<Kinds> {
  const types = Object.entries(kinds).map(([name, kind]) => [name, { type: kind === "flag" ? "boolean" : "string" }]);
  const { tokens, positionals } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });
  const options: Record<string, Given[keyof Given]> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(kinds, name)) {
      const known = Object.keys(kinds).map((each) => `--${each}`);
      refuseUsage(`${rawName} is not an option here. The options are ${listed(known)}.`);
    }
    if (kinds[name] === "flag") {
      if (value !== undefined) refuseUsage(`${rawName} takes no value. Give it by itself.`);
      options[name] = true;
    } else if (!value || (!inlineValue && value.startsWith("--"))) {
      refuseUsage(`${rawName} needs a value. Put one after it.`);
    } else if (kinds[name] === "values") {
      options[name] = [...((options[name] as string[] | undefined) ?? []), value];
    } else {
      if (name in options) refuseUsage(`${rawName} is given twice. Give it once.`);
      options[name] = value;
    }
  }
  return { options: options as Arguments<Kinds>["options"], positionals };
}

/** For a command that takes options only. */
export function readOptions<const Kinds extends OptionKinds>(
  args: string[],
  kinds: Kinds,
): Arguments<Kinds>["options"] {
  const { options, positionals } = readArguments(args, kinds);
  if (positionals.length > 0) refuseUsage(`"${positionals[0]}" follows no option. Add --help to see the options.`);
  return options;
}

export function wholeNumber(option: string, text: string, highest: number): number {
  if (/^\d+$/.test(text) && Number(text) <= highest) return Number(text);
  return refuseValue(option, text, `Give a whole number from 0 to ${highest}.`);
}
