// How the cells were taken for a plan by date. Some of the steady reader's remarks, about averaging, are then untrue.
import { isByDate, isDemand } from "../catalogue/catalogue";
import { positionOf } from "../extract/feeds";
import type { MappedCells } from "../extract/mappedCells";
import { notesOf } from "../extract/notes";
import { NOWHERE } from "../extract/products";
import { InputError } from "../faults/inputError";
import { isNote, type Remark, wordRemark } from "../faults/remarks";
import { quote } from "../faults/wording";
import { contentAt, placeAt } from "../frame";
import { inputFields } from "../mapping";
import { unitInWords } from "../text/unit";
import { BY_PERIOD } from "./costCells";
import type { Layout } from "./layOut";
import { periodFields } from "./offers";
import type { PeriodFeed, PeriodTable } from "./periodTable";

export function withoutSteadyRemarks(mapped: MappedCells, { demands }: PeriodTable): MappedCells {
  const hasParts = demands.some(({ timeline }) => timeline.hasParts);
  const isSteady = ({ kind, input }: Remark): boolean =>
    kind === "history" ||
    kind === "missing periods" ||
    kind === "sales list" ||
    (kind === "merged rows" && !hasParts) ||
    (kind === "latest period" && (isByDate(input ?? "") || BY_PERIOD.some((name) => name === input)));
  const remarks = mapped.remarks.filter((remark) => !remark.isSteady && (demands.length === 0 || !isSteady(remark)));
  const warnings = remarks.filter((remark) => !isNote(remark)).map((remark) => wordRemark(remark, mapped.address));
  return { ...mapped, remarks, warnings };
}

function firstBlank({ feed, timeline }: PeriodFeed, mapped: MappedCells): string | undefined {
  for (let product = 0; product < mapped.products.count; product++) {
    const own = positionOf(feed, product);
    try {
      for (const { index, position } of own === NOWHERE ? [] : timeline.cellsAt(own, feed.field))
        if (contentAt(timeline.frame, index, position) === undefined)
          return mapped.address(placeAt(timeline.frame, index, position));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}

function notesOn(source: PeriodFeed, mapped: MappedCells, { isPast }: Layout): string[] {
  const { feed, timeline } = source;
  const { label, unit = {}, run } = feed.field;
  const blank = firstBlank(source, mapped);
  const isConverted =
    (unit.scale ?? 1) !== 1 ||
    unit.inPacks ||
    (unit.period && (run ? run.isMean : true) && unit.period !== timeline.periods.period);
  const isOfSales = timeline.daysApart !== undefined;
  const costs =
    isPast || isOfSales ? "Other inputs are" : "The order cost and the unit cost follow their rows. Other inputs are";
  return [
    blank && `A blank period, such as ${blank}, was taken for no demand.`,
    isConverted &&
      `${quote(label)} was converted from ${unitInWords("fixed demand", unit)} to the units of each period.`,
    (isOfSales || (feed.series && timeline.periods.period === "day")) &&
      "A date with no row was taken to have no demand.",
    feed.block.history && inputFields(feed.block).length > 1 && `${costs} those of each product's latest row.`,
  ].filter((note) => typeof note === "string");
}

export function notesByDate(mapped: MappedCells, { demands }: PeriodTable, layout: Layout): string[] {
  const yearly = [...mapped.byInput.values()].map((each) => ({
    ...each,
    feeds: each.feeds.filter(({ field }) => !demands.some(({ feed }) => feed.field === field)),
  }));
  const byInput = new Map(yearly.filter(({ feeds }) => feeds.length > 0).map((each) => [each.name, each]));
  const isYearly = periodFields({ mapped }).length === 0 && [...byInput.keys()].some(isDemand);
  const notes = [
    ...(isYearly ? ["Demand is a yearly figure, which was spread evenly over the periods."] : []),
    ...demands.flatMap((source) => notesOn(source, mapped, layout)),
    ...notesOf({ ...mapped, byInput }),
  ];
  return [...new Set(notes)];
}
