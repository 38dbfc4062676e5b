import { Button, Link, mergeClasses } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { valueOf } from "../../analysis/answer";
import { risk } from "../../analysis/risk";
import { movableInputs } from "../../analysis/sensitivity";
import { readChoice } from "../../excel";
import { describe, DRIVER_NAMES, type Inputs, type NumberName } from "../../inputs/catalogue";
import { ENDS, readUncertain, type Uncertain } from "../../inputs/uncertain";
import { riskSheet } from "../../report/riskSheet";
import { InputField, readTyped, TextField, typed } from "../controls/fields";
import { useStyles } from "../controls/styles";
import type { Job } from "../jobs/useJobs";
import { usePane } from "../paneContext";
import { remember } from "../preferences";
import { Ask, onlyProduct, useAnswer, type FormProps } from "./Ask";
import { usePreferences } from "./usePreferences";

/** A range as typed: low, likely and high. */
interface Draft {
  name: NumberName;
  ends: string[];
}

const USUALLY_UNCERTAIN: NumberName[] = ["tau1", "sigma1", "fixed demand", "E[x]"];

const toDraft = (range: Uncertain): Draft => ({ name: range.name, ends: ENDS.map((end) => typed(range[end])) });

/** A tenth either side of today's value. */
function around(inputs: Inputs, name: NumberName): Draft {
  const likely = valueOf(inputs, name);
  if (likely === undefined) return { name, ends: ["", "", ""] };
  return toDraft({ name, low: likely - Math.abs(likely) / 10, likely, high: likely + Math.abs(likely) / 10 });
}

export function RiskForm({ product: { inputs } }: FormProps): ReactElement {
  const styles = useStyles();
  const { jobs } = usePane();
  const [drafts, setDrafts] = useState(() =>
    USUALLY_UNCERTAIN.filter((name) => inputs[name]).map((name) => around(inputs, name)),
  );
  usePreferences(({ uncertain }) => uncertain && setDrafts(uncertain.map(toDraft)));

  const ranges = (given: Inputs): Uncertain[] =>
    readUncertain(
      drafts.map(({ name, ends }) => [
        name,
        ...ends.map((text, i) => readTyped(text, `The ${ENDS[i]} value of ${describe(name)}`)),
      ]),
      given,
    );
  const answer = useAnswer(function* (run) {
    const product = onlyProduct(run);
    return [riskSheet(run, yield* risk(product, ranges(product.inputs)))];
  });
  const job: Job = async (context) => {
    await remember({ uncertain: ranges(inputs) });
    return answer(context);
  };
  const fromCells = (): void =>
    jobs.start(async () => {
      const { areas } = await readChoice({ kind: "selection" });
      setDrafts(
        readUncertain(
          areas.flatMap(({ cells }) => cells),
          inputs,
        ).map(toDraft),
      );
    });

  const unused = movableInputs(inputs).find((name) => drafts.every((draft) => draft.name !== name));
  const replace = (draft: Draft, ...others: Draft[]): void =>
    setDrafts(drafts.flatMap((each) => (each === draft ? others : [each])));
  return (
    <Ask job={job}>
      {drafts.map((draft, row) => (
        <div
          key={row}
          className={mergeClasses(styles.card, styles.tight)}
          role="group"
          aria-label={describe(draft.name)}
        >
          <InputField
            label="Uncertain input"
            names={DRIVER_NAMES}
            value={draft.name}
            onChange={(name) => replace(draft, around(inputs, name))}
          />
          <div className={styles.columns}>
            {["Low", "Likely", "High"].map((label, i) => (
              <TextField
                key={label}
                label={label}
                value={draft.ends[i]}
                onChange={(text) =>
                  replace(draft, { ...draft, ends: draft.ends.map((end, j) => (i === j ? text : end)) })
                }
              />
            ))}
          </div>
          {drafts.length > 1 && <Link onClick={() => replace(draft)}>Remove</Link>}
        </div>
      ))}
      <div className={styles.columns}>
        <Button
          size="small"
          disabled={!unused}
          onClick={() => unused && setDrafts([...drafts, around(inputs, unused)])}
        >
          Add an input
        </Button>
        <Button size="small" onClick={fromCells}>
          Use selected cells
        </Button>
      </div>
      <p className={styles.quiet}>Cells need four columns: name, low, likely and high.</p>
    </Ask>
  );
}
