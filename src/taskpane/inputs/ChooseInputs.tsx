import { Link } from "@fluentui/react-components";
import { lazy, useEffect, useState, type ReactElement } from "react";
import { listSources, type NamedSource } from "../../excel";
import { Choice, JobButton, OnDemand, Quiet, Section, useStyles } from "../controls";
import { fetched } from "../jobs/fetched";
import { usePane } from "../paneContext";
import type { SampleName } from "./samples";
import { useSource } from "./useSource";

const NamedSources = lazy(() => import(/* webpackChunkName: "sources" */ "./NamedSources"));

const SAMPLES: [title: string, name: SampleName][] = [
  ["Sample product line", "line"],
  ["Seasonal sample", "seasonal"],
  ["Shared limits sample", "shared"],
];

/** The workbook's tables and named ranges, listed afresh whenever the pane regains the focus. */
function useNamedSources(): NamedSource[] {
  const { workbook } = usePane();
  const [sources, setSources] = useState<NamedSource[]>([]);
  useEffect(() => {
    // Without the list the other ways to choose still work, and report whatever is wrong.
    const list = (): void => void listSources().then(setSources, () => undefined);
    list();
    window.addEventListener("focus", list);
    return () => window.removeEventListener("focus", list);
  }, [workbook.status]);
  return sources;
}

export function ChooseInputs(): ReactElement {
  const styles = useStyles();
  const { workbook, open } = usePane();
  const { choose, insert } = useSource();
  const sources = useNamedSources();
  const startWith = (name: SampleName): void =>
    insert(async () => (await fetched(import(/* webpackChunkName: "samples" */ "./samples"))).SAMPLES[name]());
  const link = (title: string, name: SampleName): ReactElement => (
    <Link inline style={{ fontSize: "inherit" }} onClick={() => startWith(name)}>
      {title}
    </Link>
  );
  return (
    <>
      <Section heading="Start with a new sheet">
        <Choice
          title="Short start"
          detail="A dozen figures that you know: price, volume, costs and pack size."
          onClick={() => startWith("short")}
        />
        <div className={styles.columns} style={{ gap: 6, alignItems: "stretch" }}>
          {SAMPLES.map(([title, name]) => (
            <JobButton
              key={name}
              size="small"
              style={{ minWidth: 0, paddingInline: 4 }}
              onClick={() => startWith(name)}
            >
              {title}
            </JobButton>
          ))}
        </div>
        <Quiet>
          Based on the paper by Bachar et al. (2022): {link("Full starter sheet", "starter")},{" "}
          {link("Example 1", "example1")} and {link("Example 2", "example2")}.
        </Quiet>
      </Section>
      <Section heading="Or use figures that you already have">
        <Choice
          title="Use the selected cells"
          detail="Labels with their values, or a table with a row per product."
          onClick={() => choose({ kind: "selection" })}
        />
        {workbook.status?.hasSource && (
          <Choice
            title="Add the selected cells"
            detail="They override the present inputs, as products do over shared figures."
            onClick={() => choose({ kind: "selection" }, "append")}
          />
        )}
        <Choice
          title="Find them in this workbook"
          detail="Greenlot proposes a cell for each input, and links to it."
          onClick={() => open("link")}
        />
        {sources.length > 0 && (
          <OnDemand>
            <NamedSources sources={sources} />
          </OnDemand>
        )}
      </Section>
    </>
  );
}
