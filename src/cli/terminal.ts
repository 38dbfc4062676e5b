/** Where a command prints. Each call is one or more whole lines. */
export interface Terminal {
  out(line: string): void;
  error(line: string): void;
  /** Resolves once the reader of `out` has caught up. */
  drained?(): Promise<void>;
  /** Only where a person is watching. */
  live?: Live;
}

export interface Live {
  /** Redraws one line, beside the errors. "" clears it. */
  show(line: string): void;
  /** The next Ctrl-C calls `act`, and does not end the command. Returns what undoes that. */
  onInterrupt(act: () => void): () => void;
}

/** In characters. */
const BATCH = 65_536;

/** Prints many lines in few writes. It waits for a slow reader, or a pipe would hold the whole output in memory. */
export async function printAll(terminal: Terminal, lines: Iterable<string>): Promise<void> {
  let batch: string | undefined;
  for (const line of lines) {
    batch = batch === undefined ? line : `${batch}\n${line}`;
    if (batch.length < BATCH) continue;
    terminal.out(batch);
    batch = undefined;
    await terminal.drained?.();
  }
  if (batch !== undefined) terminal.out(batch);
}

/** Characters that move the cursor, recolour the terminal or reorder the text around them. */
const CONTROLS = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
const MARKS = /[\p{M}\p{Cf}]/gu;
const WIDE = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/gu;

/** Spells control characters out, in the form that JSON also reads. */
export function spellControls(text: string): string {
  return text.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Users' text as one line that is safe to print. */
export const printable = (text: string): string => spellControls(text.replace(/[\t\r\n]+/g, " "));

export const printError = (terminal: Terminal, message: string): void =>
  terminal.error(`greenlot: ${printable(message)}`);

/** How many of a terminal's columns the text fills. */
export function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : [...text.replace(MARKS, "").replace(WIDE, "  ")].length;
}
