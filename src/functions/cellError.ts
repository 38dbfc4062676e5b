import { LONGEST_MESSAGE } from "../inputs/faults/faultWords";

/**
 * A message that fits an error cell. Messages end with their cure, which a plain cut would lose. So in one that is
 * too long the last sentence moves to the front, and the explanation is what gets cut.
 */
export function fitted(message: string): string {
  if (message.length <= LONGEST_MESSAGE) return message;
  const cure = message.lastIndexOf(". ") + 1;
  const turned = `${message.slice(cure)} ${message.slice(0, cure)}`.trim();
  return `${turned.slice(0, LONGEST_MESSAGE).replace(/\s\S*$|.$/, "")}…`;
}
