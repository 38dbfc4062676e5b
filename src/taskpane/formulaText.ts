/** Excel refuses a formula with a longer piece of text in it. */
const LONGEST_LITERAL = 255;

function literal(value: string | number): string {
  if (typeof value === "number") return String(value);
  const pieces = value.match(new RegExp(`[^]{1,${Math.floor(LONGEST_LITERAL / 2)}}`, "gu")) ?? [""];
  const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
  return quoted(value).length <= LONGEST_LITERAL ? quoted(value) : pieces.map(quoted).join("&");
}

/** Such as `=OPTIMUM_Q(Stock!$A$1:$F$200, "demand", "[Usage] per week", "K", 60)`. */
export function formulaText(
  name: string,
  references: string[],
  corrections: readonly { name: string; value: string | number }[],
): string {
  const pairs = corrections.flatMap((pair) => [literal(pair.name), literal(pair.value)]);
  return `=${name}(${[...references, ...pairs].join(", ")})`;
}
