import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { listed } from "../../model/figure";
import { Message, Quiet } from "../controls";
import { holdsProducts } from "../inputs/load";
import { usePane } from "../paneContext";

/** The fit comes from past sales, and not from the inputs. */
const NOT_FROM_INPUTS = "fit";

/** Says when results are older than their inputs, and when Excel's own figures may be. */
export function Freshness(): ReactElement {
  const { workbook, jobs } = usePane();
  const { status, inputs, reading, watched } = workbook;
  const old = Object.entries(status?.sheets ?? {}).flatMap(([kind, sheet]) =>
    sheet && kind !== NOT_FROM_INPUTS && sheet.fingerprint !== inputs?.fingerprint
      ? [{ kind, name: `"${sheet.sheetName}"` }]
      : [],
  );
  const solved = !reading?.isTable ? ["results", "sensitivity"] : [reading.scenarios ? "scenarios" : "portfolio"];
  // Where the summary is fresh and the rest is not, the products were planned together since the last Solve.
  const summaryIsFresh = status?.sheets.summary !== undefined && old.every(({ kind }) => kind !== "summary");
  const solveIsOld = !summaryIsFresh && old.some(({ kind }) => kind === solved[0] || kind === "summary");
  const others = old
    .filter(({ kind }) => !solveIsOld || ![...solved, "summary"].includes(kind))
    .map(({ name }) => name);
  return (
    <>
      {solveIsOld && !jobs.busy && (
        <Message intent="warning">
          The results are older than their inputs. Press Solve{holdsProducts(reading) && " or Plan together"} to refresh
          them.
        </Message>
      )}
      {others.length > 0 && !jobs.busy && <Quiet>From earlier inputs: {listed(others)}.</Quiet>}
      {status?.manualCalculation && (
        <Message intent="warning">
          Calculation is set to manual, so inputs that are formulas may be out of date. Press F9 before you solve.
        </Message>
      )}
      {!watched && (
        <Quiet>
          These inputs are too large to watch for changes.{" "}
          <Link inline style={{ fontSize: "inherit" }} onClick={() => jobs.start(() => workbook.refresh())}>
            Check now
          </Link>
        </Quiet>
      )}
    </>
  );
}
