let locale = "en-US";
const formats = new Map<number, Intl.NumberFormat>();

/** Sets the locale of the figures in sentences. Until it is called they are US English, so formulas agree everywhere. */
export function setFigureLocale(tag: string): void {
  locale = tag;
  formats.clear();
}

/** A number for a sentence: two decimals from 1 up, three significant digits below that. */
export function figure(value: number): string {
  const size = Math.abs(value);
  const decimals = size >= 1 || size === 0 ? 2 : Math.min(20, 2 - Math.floor(Math.log10(size)));
  let format = formats.get(decimals);
  if (!format) formats.set(decimals, (format = new Intl.NumberFormat(locale, { maximumFractionDigits: decimals })));
  return format.format(value + 0);
}

/** "a", "a and b", "a, b and c". */
export function listed(words: readonly string[], conjunction = "and"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
