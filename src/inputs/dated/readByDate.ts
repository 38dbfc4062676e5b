// From the cells that a steady plan reads to the inputs of a plan by date.
import { figure } from "../../model/figure";
import { assemble } from "../extract/assemble";
import { byDateInputs } from "../extract/byDateInputs";
import { sourcesOf } from "../extract/notes";
import { productOf } from "../extract/product";
import { ignoredIn } from "../extract/unused";
import { InputError } from "../faults/inputError";
import { isInByDateTable, span } from "../frame";
import type { Field } from "../mapping";
import type { Reading } from "../reading";
import { readOnce, type ReadOnce, ROWS_TRIED } from "../readOnce";
import { isYearless } from "../text/serials";
import { nameOf } from "../verify/columns";
import type { Check } from "../verify/check";
import { demandOfOneDate } from "../verify/checks/assumedUnits";
import { verified } from "../verify/verify";
import { arrivalsOf } from "./arrivals";
import { blameAt, steadyPlace } from "./blameCells";
import { purchaseBudget } from "./budgetCells";
import { changingLimits } from "./changingLimits";
import { BY_PERIOD, costByPeriod, warnOfHeldSteady } from "./costCells";
import type { DatedProduct, DatedReading } from "./datedReading";
import { type DatedDraft, takeDemand } from "./demandCells";
import { fiscalYears } from "./fiscalYears";
import { horizonInputs } from "./horizonCells";
import { unjoinedFigures, unmatchedNames, withJoinedInputs } from "./joinedTables";
import { type HorizonInputs, type Layout, layOut } from "./layOut";
import { notesByDate, withoutSteadyRemarks } from "./notesByDate";
import { otherMeasures } from "./otherMeasures";
import { partialPeriods } from "./partialPeriods";
import { pastPeriods } from "./pastPeriods";
import { demandFor, type PeriodTable, periodTableOf } from "./periodTable";
import { startingRows } from "./startingRows";
import { unusedPeriods } from "./unusedPeriods";
import { notesOnUnused, unusedStock } from "./unusedStock";
import { budgetAsProduct, unusedTies } from "./unusedTies";

export type ReadByDate = DatedReading & { source: ReadOnce };

/** A plan by date means costs to differ by period. */
function allowingSwings(table: PeriodTable, layout: Layout): Check {
  return (inquiry) => {
    const { mapped, suspicions } = inquiry;
    const feeds = layout.isPast ? [] : BY_PERIOD.flatMap((name) => mapped.byInput.get(name)?.feeds ?? []);
    const planned = feeds.filter((feed) => {
      const source = table.periodsOf(feed);
      return source?.offset !== undefined && source.timeline.daysApart === undefined;
    });
    const names = planned.map(({ field }) => nameOf(field, mapped));
    inquiry.suspicions = suspicions.filter(({ kind, about }) => !(kind === "swings" && names.includes(about)));
  };
}

/**
 * Throws an InputError where the horizon itself is at fault. `source` is the same cells as a plan by date takes them: use
 * it for the copy of the inputs, the notes and the doubts.
 */
export function readByDate(reading: Reading): ReadByDate {
  if (reading.scenarios && reading.count > 1)
    throw new InputError(
      "These are scenarios of one product, which a budget would add up. Select the cells of one scenario.",
    );
  const table = periodTableOf(reading.mapped);
  const byDate = byDateInputs(reading.mapped);
  const mapped = withJoinedInputs(withoutSteadyRemarks(reading.mapped, table), byDate.supplierOf);
  const inputs = horizonInputs(table, byDate, mapped);
  const blame = blameAt(mapped, (input) => byDate.sourcesOf(0)[input]?.place);
  const layout = layOut(table.periods, inputs, blame);
  const { horizon } = layout;
  const budget = purchaseBudget(horizon, mapped);
  const shared = { ...byDate.shared(), ...(budget && { "purchase budget": budget.value }) };

  const rows = startingRows(table, layout, mapped);
  const hasHistory = mapped.blocks.some(({ history, fields }) => history ?? fields.some(({ latestOf }) => latestOf));

  function read(index: number): DatedProduct {
    const draft = assemble(mapped, index);
    const warnings: string[] = [];
    const periods = demandFor(table, index);
    const own: DatedDraft = {
      draft,
      mapped,
      layout,
      warnings,
      blame: blameAt(mapped, (input) => steadyPlace(input, index, mapped, periods)),
    };
    const demand = takeDemand(periods, own);
    const [K, tau1] = hasHistory ? BY_PERIOD.map((name) => costByPeriod(name, table, own)) : [];
    if (hasHistory) warnOfHeldSteady(table, own);
    const steady = productOf(draft, mapped, false);
    const rowIn = rows.pickerFor(index);
    const { inputs: stock, orders } = byDate.of(index, rowIn, warnings);
    const arrivals = orders.flatMap(({ place, ...order }) =>
      arrivalsOf(
        { ...order, isYearless: isYearless(order.due ?? 0) },
        horizon,
        blameAt(mapped, () => place),
        warnings,
      ),
    );
    if (stock["on hand"]! < 0) {
      const words = `is ${figure(stock["on hand"]!)}, which was taken for demand that is already owed.`;
      warnings.push(blameAt(mapped, (input) => byDate.sourcesOf(index, rowIn)[input]?.place)("on hand", words).message);
    }
    Object.assign(steady.inputs, stock, shared);
    warnings.push(...rows.warningsFor(index), ...steady.warnings);
    // A copy made by spreading takes as long as all the rest.
    return Object.assign(steady, { warnings, isUnsold: demand && demand.yearly <= 0, demand, K, tau1, arrivals });
  }

  const [first] = table.demands;
  const layOutWith = (changed: HorizonInputs): Layout => layOut(table.periods, { ...inputs, ...changed }, blame);
  const checks = [
    allowingSwings(table, layout),
    demandOfOneDate,
    unusedPeriods(table),
    unusedStock,
    unusedTies,
    budgetAsProduct,
    changingLimits(table, layout),
    unmatchedNames(byDate.supplierOf),
    otherMeasures,
    ...(first
      ? [
          partialPeriods(first.timeline, layout, layOutWith),
          pastPeriods(first.timeline, layout),
          fiscalYears(first.timeline, layout.horizon),
        ]
      : []),
  ];
  const { product, verify } = verified(mapped, read, checks);
  const isPeriod = (field: Field): boolean =>
    table.demands.some(
      ({ feed: { block, field: sum } }) =>
        block.fields.includes(field) && field.index >= sum.index && field.index <= (sum.lastIndex ?? sum.index),
    );
  let notes: string[] | undefined;
  function notesOf(): string[] {
    // The first products show which rows their stock is taken from.
    for (const index of span(0, hasHistory && !notes ? Math.min(reading.count, ROWS_TRIED) : 0)) source.row(index);
    return (notes ??= [
      ...layout.notes,
      ...notesByDate(mapped, table, layout),
      ...byDate.notes,
      ...(budget ? [budget.note] : []),
      ...notesOnUnused(mapped),
      ...rows.notes,
    ]);
  }
  const { isTable, count, scenarios, isStrict, name } = reading;
  const source = readOnce({
    ...{ isTable, count, scenarios, isStrict, name, verify, mapped: reading.mapped },
    ignored: [
      ...ignoredIn(mapped).filter(
        ({ field, place }) => !field.byDate && !isPeriod(field) && !isInByDateTable(place, mapped.blocks),
      ),
      ...unjoinedFigures(mapped),
    ].map(({ field: { label }, value, place }) => ({ label, value, place })),
    get notes() {
      return notesOf();
    },
    product(index) {
      // The steady model's token demand is not for the copy of the inputs.
      const own = product(index);
      return own.isUnsold ? { ...own, inputs: { ...own.inputs, "fixed demand": own.demand!.yearly } } : own;
    },
    sources(index) {
      const isSound = !(source.row(index) instanceof InputError);
      return {
        ...sourcesOf(mapped, index),
        ...byDate.sourcesOf(index, isSound ? rows.pickerFor(index) : undefined),
        ...(budget && { "purchase budget": budget.source }),
      };
    },
  });
  return {
    horizon,
    count,
    name,
    product,
    source,
    get notes() {
      return notesOf();
    },
  };
}
