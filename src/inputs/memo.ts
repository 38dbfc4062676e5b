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
