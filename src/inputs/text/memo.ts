const MOST_ENTRIES = 4000;
const LONGEST_KEY = 400;

/** Remembers what `compute` made of each text. Once full it starts afresh, so its memory is bounded. */
export function memoised<Result extends object>(compute: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    const key = text.length > LONGEST_KEY ? text.slice(0, LONGEST_KEY) : text;
    let result = known.get(key);
    if (result === undefined) {
      if (known.size >= MOST_ENTRIES) known.clear();
      result = compute(key);
      known.set(key, result);
    }
    return result;
  };
}

/** Turns "SKU-1041" and "SKU-1042" both into "SKU-99", so that a column of codes is parsed once. 100 and 000 stay. */
export function withoutSerial(text: string): string {
  return /\d\d/.test(text) ? text.replace(/\d{2,}/g, (digits) => (/^1?0+$/.test(digits) ? digits : "99")) : text;
}
