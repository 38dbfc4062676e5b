// What one feed holds for one product, in the input's own unit.
import { CATALOGUE, isExtra, isFraction, kindOf } from "../catalogue/catalogue";
import { isInRange } from "../catalogue/ranges";
import type { Fault, ValueFault } from "../faults/fault";
import type { CellPlace } from "../faults/inputError";
import { contentAt } from "../frame";
import type { Cell } from "../reading";
import { type Content, contentOf, isDash, isError, isNone, isNotApplicable, isPercentage } from "../text/cells";
import { choiceIn } from "../text/choices";
import { durationAs, durationIn } from "../text/durations";
import { numberIn } from "../text/numbers";
import { type DecimalMark, type NumberText, parseNumberText } from "../text/numberText";
import { bandStart } from "../text/priceBands";
import { isAsItStands, unitOfCell, unitStated } from "../text/surroundings";
import { converted, countsWorkingDays, type Unit, unitInWords, type WorkingTime } from "../text/unit";
import type { MappedCells } from "./mappedCells";
import { cellOf, type Feed, feedsFor, positionOf } from "./feeds";
import { type DatedRows, statisticsOf } from "./history";
import { markFor, termsOfRun, totalsOfSeries } from "./terms";

/** What a feed gives for one product. */
export interface Given {
  feed: Feed;
  /** A "zero" is a typed 0 that makes no sense, such as a largest lot of 0. It counts as blank, with a warning. */
  state: "value" | "blank" | "zero" | "none" | "fault";
  value?: number | string;
  /** The value is a 0 that may have been a blank. */
  mayBeBlank?: boolean;
  /** Set where the value was converted. */
  written?: { value: number; unit: Unit };
  /** The conversion took a year to have 365 working days. */
  assumesDays?: boolean;
  /** The decimal mark that it was read with, where the one asked for and the other figures disagree. */
  disputedMark?: DecimalMark;
  fault?: Fault;
  /** The cell at fault, where that is not the feed's own. */
  place?: CellPlace;
}

/** A label such as "Setup cost = 50", which holds its own value. */
const VALUE_IN_LABEL = /^[^(]*[=:]\s*[-(\p{Sc}]?\d/u;

export const refused = (feed: Feed, fault: Fault, place?: CellPlace): Given => ({ feed, state: "fault", fault, place });

/**
 * Whether a 0 in this feed is taken as "not given", as templates often write it. That holds for a largest lot, which
 * cannot be 0. It does not hold for an input that must be given, whose 0 is refused, unless the cell may really be
 * blank.
 */
function zeroMeansAbsent({ input, block: { isPair } }: Feed, mayBeBlank: boolean): boolean {
  if (kindOf(input) !== "number") return mayBeBlank;
  if (input === "x max") return !isPair;
  const needed = CATALOGUE[input].needed !== undefined;
  if (isExtra(input)) return isInRange(input, 0) ? mayBeBlank && !isPair : mayBeBlank || !(isPair || needed);
  return !isInRange(input, 0) && input !== "fixed demand" && (!needed || (mayBeBlank && !isPair));
}

function workingTime(product: number, mapped: MappedCells): WorkingTime {
  const valueOf = (name: keyof WorkingTime): number | undefined => {
    const feeds = feedsFor(mapped.byInput.get(name)?.feeds ?? [], product);
    const { value } = feeds.map((feed) => readFeed(feed, product, mapped)).find(({ state }) => state !== "blank") ?? {};
    return isInRange(name, value) ? (value as number) : undefined;
  };
  return { "working days": valueOf("working days"), "hours per day": valueOf("hours per day") };
}

/** Sets the value, converted from the unit that it is written in: 75 per week is 3,900 a year. */
function withFigure(given: Given, value: number, unit: Unit | undefined, product: number, mapped: MappedCells): Given {
  const { feed } = given;
  given.value = value;
  if (unit === undefined || (isAsItStands(unit) && !(unit.period && feed.input === "purchase budget"))) return given;
  const needsDays = countsWorkingDays(unit);
  if (needsDays && feed.input === "working days")
    return refused(feed, { kind: "unit does not fit", stated: unitInWords(feed.input, unit) });
  const time = needsDays ? workingTime(product, mapped) : {};
  given.value = converted(feed.input, value, unit, time);
  if (Number.isNaN(given.value)) return refused(feed, { kind: "needs hours", stated: unitInWords(feed.input, unit) });
  given.written = { value, unit };
  given.assumesDays = needsDays && time["working days"] === undefined;
  return given;
}

function readSum(feed: Feed, product: number, mapped: MappedCells): Given {
  const given: Given = { feed, state: "value" };
  const terms = termsOfRun(feed, product, mapped, given);
  if ("fault" in terms) return refused(feed, terms.fault, terms.place);
  let sum: number | undefined;
  for (const term of terms) if (term !== undefined) sum = (sum ?? 0) + term;
  if (sum === undefined) return { feed, state: "blank" };
  return withFigure(given, feed.field.run?.isMean ? sum / terms.length : sum, feed.field.unit, product, mapped);
}

function readSeries(feed: Feed, series: DatedRows, product: number, mapped: MappedCells): Given {
  const { field, input } = feed;
  const given: Given = { feed, state: "value" };
  const position = positionOf(feed, product);
  let known = series.known.get(position);
  if (known?.field !== field) {
    const totals = totalsOfSeries(feed, series, product, mapped, given);
    if ("fault" in totals) return refused(feed, totals.fault, totals.place);
    if (totals.size === 0) return { feed, state: "blank" };
    known = { field, statistics: statisticsOf(totals, series, field.unit) };
    if (!given.disputedMark) series.known.set(position, known);
  }
  const { mean, sd, unit } = known.statistics;
  const value = input === "demand sd" ? sd : mean;
  return value === undefined ? { feed, state: "blank" } : withFigure(given, value, unit, product, mapped);
}

/** A figure's unit, from its heading, from words after it as in "6 weeks", and from a Unit column beside it. */
function unitOfFigure(feed: Feed, product: number, after: string | undefined): Unit | ValueFault | undefined {
  const { block, field, input } = feed;
  const beside =
    field.unitIndex === undefined ? undefined : contentAt(block, field.unitIndex, positionOf(feed, product));
  if (after === undefined && beside === undefined) return field.unit;
  const words = [after, beside].flatMap((text) => (typeof text === "string" && unitOfCell(text, input)) || []);
  return unitStated(input, words, field.unit);
}

function readNumberCell(
  feed: Feed,
  cell: Cell,
  written: NumberText | undefined,
  product: number,
  mapped: MappedCells,
): Given {
  const { field, input } = feed;
  const given: Given = { feed, state: "value" };
  // Most cells of a text file are a plain number or a percentage, and need not be parsed again.
  const isPlain =
    written && written.withPoint === written.withComma && !written.unit && Number.isFinite(written.withPoint);
  const duration = isPlain ? undefined : durationIn(cell);
  if (duration) {
    const stated = unitOfFigure(feed, product, undefined);
    if (field.fault && field.fault.kind !== "no unit") return refused(feed, field.fault);
    const figure = stated && "kind" in stated ? stated : durationAs(input, duration, stated, field.label);
    return "kind" in figure ? refused(feed, figure) : withFigure(given, figure.value, figure.unit, product, mapped);
  }
  const value = isPlain ? written.withPoint : numberIn(cell, () => markFor(feed, mapped, given));
  if (typeof value !== "number") return refused(feed, value);
  const isWrittenShare = written?.percent ?? (typeof cell !== "number" && isPercentage(cell));
  if (isWrittenShare && !isFraction(input) && input !== "elasticity")
    return refused(feed, { kind: "not a share", value });
  let unit = unitOfFigure(feed, product, written?.unit);
  if (unit && "kind" in unit) return refused(feed, unit);
  if (field.fault && value !== 0 && !(field.fault.kind === "no unit" && unit?.period))
    return refused(feed, field.fault);
  if (unit?.percent === "unclear" && !isWrittenShare && Math.abs(value) > 1)
    return refused(feed, { kind: "unclear percent", value });
  if (unit?.percent === "unclear" || (unit?.percent && isWrittenShare)) unit = { ...unit, percent: undefined };
  return withFigure(given, value, unit, product, mapped);
}

function readWords(feed: Feed, content: Content): Given {
  if (kindOf(feed.input) === "choice") {
    const value = choiceIn(content, feed.input);
    return value === undefined
      ? refused(feed, { kind: "not a choice", found: content })
      : { feed, state: "value", value };
  }
  const value = String(content).trim();
  return isError(value) ? refused(feed, { kind: "error cell", found: value }) : { feed, state: "value", value };
}

export function readFeed(feed: Feed, product: number, mapped: MappedCells): Given {
  const { field, input, series, worked } = feed;
  if (worked) return { feed, state: worked[product].fault ? "fault" : "value", ...worked[product] };
  if (series || field.lastIndex !== undefined) {
    if (field.fault) return refused(feed, field.fault);
    return series ? readSeries(feed, series, product, mapped) : readSum(feed, product, mapped);
  }
  const { range, fallback, needed } = CATALOGUE[input];
  const cell = cellOf(feed, product);
  const content = contentOf(cell);
  const start = field.band && bandStart(content);
  if (start !== undefined) return { feed, state: "value", value: field.band === "end" ? start + 1 : start };
  if (!content && !field.correction && VALUE_IN_LABEL.test(field.label))
    return refused(feed, { kind: "value in label", label: field.label });
  if (content === undefined) return { feed, state: "blank" };
  const text = typeof content === "string" ? content : undefined;
  const written = text === undefined ? undefined : parseNumberText(text);
  const isWords = text !== undefined && written === undefined;
  if (isWords && (isNone(text) || (isNotApplicable(text) && typeof fallback !== "number")))
    return { feed, state: "none" };

  const dash = isWords && isDash(text);
  const mayBeBlank = dash || (content === 0 && mapped.zeroMayBeBlank);
  if ((dash || content === 0 || written?.withPoint === 0) && zeroMeansAbsent(feed, mayBeBlank)) {
    return { feed, state: mayBeBlank ? "blank" : "zero", mayBeBlank: mayBeBlank && !dash };
  }
  if (typeof range !== "string" || range === "text") return readWords(feed, content);
  const isUnclear = field.fault?.kind === "unclear label";
  if ((dash && (needed ?? fallback) === undefined) || (isUnclear && mayBeBlank)) return { feed, state: "blank" };
  if (mayBeBlank) return { feed, state: "value", value: 0, mayBeBlank };
  if (isUnclear) return refused(feed, field.fault as ValueFault);
  return readNumberCell(feed, cell, written, product, mapped);
}
