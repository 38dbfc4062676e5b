import { Button, Link, mergeClasses } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { orBadInput } from "../../analysis/answer";
import { holdsScenarios } from "../../analysis/portfolio";
import { CATALOGUE, describe, INPUT_NAMES } from "../../inputs/catalogue";
import type { CellPlace } from "../../inputs/inputError";
import { counted, exactFigure } from "../../model/figure";
import { FigureTable } from "../controls/FigureTable";
import { useStyles } from "../controls/styles";
import { usePane } from "../paneContext";
import { Fault, useGoTo } from "./Fault";
import type { Loaded } from "./load";

const MOST_IGNORED = 200;

const shown = (value: string | number): string => (typeof value === "number" ? exactFigure(value) : value);

/** What the reader took from the cells, and what it passed over. Each cell is a link. */
function WhatWasRead({ loaded }: { loaded: Loaded }): ReactElement {
  const styles = useStyles();
  const goTo = useGoTo();
  const { reading } = loaded;
  const link = (place: CellPlace): ReactNode => {
    const spot = loaded.spotOf(place);
    return (
      <Link className={styles.figure} style={{ fontSize: "inherit" }} title={spot.address} onClick={() => goTo(spot)}>
        {spot.address.replace(/.*!/, "")}
      </Link>
    );
  };
  const sources = reading.sources(0);
  const first = orBadInput(() => reading.product(0));
  const rows = INPUT_NAMES.flatMap((name): ReactNode[][] => {
    const [source, { fallback }] = [sources[name], CATALOGUE[name]];
    if (!source) return fallback === undefined ? [] : [[describe(name), shown(fallback), "default"]];
    const value = "inputs" in first ? first.inputs[name] : undefined;
    return [[describe(name), value === undefined ? "" : shown(value), link(source.place)]];
  });
  const inputs = counted(Object.keys(sources).length, "input");
  return (
    <>
      <details className={styles.details}>
        <summary>
          {reading.isTable
            ? `${counted(reading.count, holdsScenarios(reading) ? "scenario" : "product")} read`
            : `${inputs} read`}
        </summary>
        <FigureTable
          caption="Inputs as read"
          headings={["Input", reading.isTable ? reading.name(0) : "Value", "Cell"]}
          rows={rows}
        />
      </details>
      {reading.ignored.length > 0 && (
        <details className={styles.details}>
          <summary>{counted(reading.ignored.length, "number")} ignored</summary>
          <FigureTable
            caption="Numbers that were ignored"
            headings={["Label", "Value", "Cell"]}
            rows={reading.ignored
              .slice(0, MOST_IGNORED)
              .map(({ label, value, place }) => [label || "No label", shown(value), link(place)])}
          />
          {reading.ignored.length > MOST_IGNORED && (
            <p className={styles.quiet}>Solve lists all of them on its sheet.</p>
          )}
        </details>
      )}
    </>
  );
}

export function InputsCard(): ReactElement {
  const styles = useStyles();
  const { workbook, jobs, open } = usePane();
  const { loaded, fault } = workbook;
  const { state } = jobs;
  const alreadyShown = state.phase === "failed" && String(state.error) === String(fault);
  return (
    <section className={mergeClasses(styles.card, styles.tight)}>
      <div className={styles.spread}>
        <div>
          <h2 className={styles.heading}>Inputs</h2>
          {loaded && <p className={styles.quiet}>{loaded.source}</p>}
        </div>
        <Button size="small" aria-label="Change inputs" disabledFocusable={jobs.busy} onClick={() => open("inputs")}>
          Change
        </Button>
      </div>
      {loaded && <WhatWasRead loaded={loaded} />}
      {fault !== undefined && !alreadyShown && <Fault error={fault} />}
    </section>
  );
}
