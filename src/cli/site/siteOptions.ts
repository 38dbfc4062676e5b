import { refuseValue } from "../arguments";
import { refuseUsage } from "../failure";

const NAMESPACE = /^[A-Z][A-Z\d_]*(?:\.[A-Z\d_]+)*$/;
const CELL_REFERENCE = /^(?:[A-Z]{1,3}\d+|R\d*C\d*)$/;

/** The address of the site's folder, ending in a slash, and with no character that could end a quoted string. */
export function siteUrl(text: string): string {
  const refuse = (cure: string): never => refuseValue("--url", text, cure);
  if (!/^https:\/\/[^/\s]/i.test(text))
    refuse("Excel loads add-ins only over HTTPS, so start it with https:// and a host.");
  if (!URL.canParse(text)) refuse("It is not a valid address. Write it like https://addins.example.com/greenlot/.");
  const { username, password, hostname, origin, pathname } = new URL(text);
  if (username || password)
    refuseUsage("--url holds a user name or a password, which every user would see. Remove it.");
  if (!/^(?:[\w.-]+|\[[\da-f:]+\])$/.test(hostname)) refuse("Its host is not a valid name. Check it.");
  if (/[?#]/.test(text)) refuse("Give the address of a folder, with no ? or # part.");
  if (/\.(?:html?|xml|js|json)$/i.test(pathname)) refuse("Give the address of the folder, and not of a file in it.");
  return origin + pathname.replaceAll("'", "%27").replace(/\/*$/, "/");
}

/** Microsoft's rules for a function's name hold for a namespace too. */
export function namespaceOf(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const name = text.toUpperCase();
  if (!NAMESPACE.test(name) || name.length < 3 || name.length > 32) {
    refuseValue(
      "--namespace",
      text,
      "Use 3 to 32 letters, digits or underscores that start with a letter, such as GREENLOT.",
    );
  }
  if (CELL_REFERENCE.test(name))
    refuseUsage(`--namespace is "${text}", which Excel would read as a cell. Choose another.`);
  return name;
}
