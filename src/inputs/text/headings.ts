import type { Content } from "./cells";
import { memoised, withoutSerial } from "./memo";
import { inWords, plainText } from "./unitWords";

/**
 * What a heading says about the cells under it.
 *
 *     product      Product, SKU           names of products, for certain
 *     item         Item, Part, Code       names of products, or else the labels of a list
 *     scenario     Scenario, Year, Site   names of variants of one product
 *     label        Parameter, Symbol      the labels of a list
 *     value        Value, Amount          the values of a list
 *     annotation   #, Unit, Notes, Date   nothing that is an input
 *     results      Results, Workings      figures that were worked out
 */
export type Role = "product" | "item" | "scenario" | "label" | "value" | "annotation" | "results";

const ROLES: Record<Role, RegExp> = {
  product: /^(?:products?|skus?)(?: ?(?:name|code|id|no|number|#|ref|line|\/ ?sku))?$/,
  item: /^(?:(?:item|part|article|material|model)s?(?: (?:name|code|id|no|number|#))?|stock (?:code|id|no|number)|name|code|id|matnr|itemid|default code|internal reference)$/,
  scenario:
    /^(?:(?:scenario|case)s?(?: (?:name|code|id|no|number|#))?|(?:fiscal )?year|fy|period|site|plant|option|version)$/,
  label:
    /^(?:(?:input|parameter|assumption|variable|driver|label|description|symbol|field|metric)s?|notation|key|line item)$/,
  value: /^(?:(?:input |model )?values?|amounts?|figures?|numbers?)$/,
  annotation:
    /^(?:#|no|nr|s no|line|row|page|ref|index|units?|uom|units? of measure|currency|(?:foot)?notes?(?: (?:no|ref|#))?|help|comments?|remarks?|sources?(?: (?:ref|page|year|note|cell|document))?|owner|status|check|(?:gl |account )code|account|gl|cost cent(?:re|er)|(?:.* )?(?:date|updated|reviewed)|as (?:of|at)|(?:% ?|yoy )?(?:change|chg|diff|difference|delta|δ|var|variance|yoy)(?: ?%| vs .*)?|% ?growth|growth ?%|vs .*|(?:%|share) of (?:total|sales|revenue)|confidence|tolerance)$/,
  results:
    /^(?:(?:model |key )?(?:results?|outputs?)|calculations?|calculated(?: values)?|workings|(?:optimal |best )?solution|optimum|(?:optimal|best) (?:plan|policy))$/,
};
/** A heading's role, and its text without case, numbering or brackets: "2. Results (FY27):" gives "results". */
export const headingOf = memoised((text): { role?: Role; bare: string } => {
  const bare = plainText(inWords(text))
    .toLowerCase()
    .replace(/^\d+[.)]? |\(.*\)|[.:*]/g, "")
    .trim();
  return { role: (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].test(bare)), bare };
});

export function roleOf(content: Content): Role | undefined {
  return typeof content === "string" ? headingOf(withoutSerial(content)).role : undefined;
}

export const headsNames = (content: Content): boolean =>
  ["product", "item", "scenario"].includes(roleOf(content) ?? "");

const DESCRIPTION =
  /^(?:(?:item|product|part|article|material|sku|stock|goods) ?)?(?:(?:short )?desc(?:r|ription)?|name)$|^(?:display name|short text|maktx)$/;

/** Whether a heading such as Description or Item name could say in words what each product is. */
export const headsDescriptions = (heading: string): boolean => DESCRIPTION.test(headingOf(heading).bare);

/** Whether text reads like a note and not like a name: "* estimated", "Source: ERP", or a whole sentence. */
export function isFootnote(content: Content): boolean {
  return /^[*†(]|^(?:notes?|sources?|all)\b|:|\.$|.{45}/i.test(String(content));
}

/** Beside Line or Machine, these head the columns of a table of lines. */
export const OF_A_LINE = /^(?:availab|uptime|capacity|oee\b)|\bhours\b/i;

/** In a table of suppliers, such a heading may be the lead time: "promised_lead_time_wks", "Quoted LT". */
export const LIKE_LEAD_TIME =
  /lead.?(?:time|day|w)|(?<![a-z])lt(?![a-z])|transit|(?:deliver|ship)[a-z]*.(?:time|days|weeks)|days.to.(?:deliver|ship)/i;
