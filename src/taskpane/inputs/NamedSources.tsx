import { useState, type ReactElement } from "react";
import type { NamedSource } from "../../excel";
import { JobButton, ListField, useStyles } from "../controls";
import { useSource } from "./useSource";

/** Lets the user pick one of the workbook's tables and named ranges as the inputs. */
export default function NamedSources({ sources }: { sources: NamedSource[] }): ReactElement {
  const styles = useStyles();
  const { choose } = useSource();
  const [picked, setPicked] = useState("0");
  return (
    <div className={styles.spread} style={{ alignItems: "end" }}>
      <ListField
        label="Table or named range"
        value={picked}
        onChange={setPicked}
        options={sources.map(({ label }, i) => [String(i), label])}
      />
      <JobButton onClick={() => choose(sources[Number(picked)] ?? sources[0])}>Use it</JobButton>
    </div>
  );
}
