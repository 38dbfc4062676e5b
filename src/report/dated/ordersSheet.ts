import type { Work } from "../../analysis/work";
import type { DatedPlan } from "../../dated/result";
import { STYLES, type Column, type Sheet } from "../kit";
import { startSheet, type Run } from "../sheets/frame";
import { fallbackWarning } from "./againstAlone";
import { columnWidth, dayCell, priceFormat } from "./orderCells";
import { ORDER_COLUMNS, ordersTable } from "./ordersTable";

type Name = keyof typeof ORDER_COLUMNS;

const NAMES = Object.keys(ORDER_COLUMNS) as Name[];

/** The orders, with nothing below or beside them, so that they can be filtered, sorted and imported. */
export function* ordersSheet(run: Run, plan: DatedPlan, finding: string): Work<Sheet> {
  const { horizon, orders, overruns } = plan;
  const { rows } = ordersTable(plan, (day) => dayCell(horizon, day));
  const formats: Partial<Record<Name, Column["format"]>> = {
    orderBy: "date",
    arrives: "date",
    price: priceFormat(orders),
  };
  const columns = NAMES.map((name): Column => ({
    ...ORDER_COLUMNS[name],
    ...(formats[name] && { format: formats[name] }),
  }));
  const columnWidths = columns.map((_, index) => columnWidth({ columns, rows }, index));
  const warnings = [...fallbackWarning(plan), ...overruns.slice(0, 2)];
  const builder = startSheet(run, { kind: "orders", columnWidths, warnings }, finding);
  builder.freeze(1);
  const placed = yield* builder.longTable({ columns, rows });
  builder.filter(placed);

  const note = NAMES.indexOf("note");
  builder.look({ ...placed.rows(0, orders.filter(({ isNow }) => isNow).length), columns: note }, STYLES.strong);
  builder.lookWhere(
    placed.cells(note),
    orders.map(({ runOut }) => runOut !== undefined),
    STYLES.warning,
  );
  builder.look(placed.rows(orders.length, rows.length - orders.length), { ...STYLES.warning, verticalAlign: "top" });
  builder.look(placed.cells(note, orders.length), { wrap: true });
  return { ...builder.build(), frozenColumns: 1 };
}
