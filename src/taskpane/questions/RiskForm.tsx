import { Link, mergeClasses } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { startingValue } from "../../analysis/breakeven";
import { risk } from "../../analysis/risk";
import { movableInputs } from "../../analysis/sensitivity";
import { readChoice } from "../../excel";
import { ENDS, readUncertain, type Uncertain } from "../../inputs/arguments/uncertain";
import type { Inputs, NumberName } from "../../inputs/catalogue/catalogue";
import type { Product } from "../../inputs/reading";
import { riskSheet } from "../../report/sheets/riskSheet";
import { Quiet, SmallButton, TextField, useStyles } from "../controls";
import { inputLabel } from "../inputs/inputNames";
import type { Job } from "../jobs/useJobs";
import { usePane } from "../paneContext";
import { remember } from "../preferences";
import { Ask, useAnswer, type FormProps } from "./Ask";
import { changeable, InputField } from "./InputField";
import { readTyped, typed } from "./typedNumbers";
import { usePreferences } from "./usePreferences";

/** A range as typed: low, likely and high. */
interface Draft {
  name: NumberName;
  ends: string[];
}

const USUALLY_UNCERTAIN: NumberName[] = ["tau1", "sigma1", "fixed demand", "current demand", "elasticity", "E[x]"];

const toDraft = (range: Uncertain): Draft => ({ name: range.name, ends: ENDS.map((end) => typed(range[end])) });

/** A tenth either side of today's value. */
function around(product: Product, name: NumberName): Draft {
  const likely = startingValue(product, name);
  if (likely === undefined) return { name, ends: ["", "", ""] };
  return toDraft({ name, low: likely - Math.abs(likely) / 10, likely, high: likely + Math.abs(likely) / 10 });
}

export function RiskForm({ product: shown }: FormProps): ReactElement {
  const { inputs } = shown;
  const styles = useStyles();
  const { jobs, workbook } = usePane();
  // The ranges of one product of a table would be wrong for the next, so they are not kept.
  const isKept = workbook.reading?.count === 1;
  const [drafts, setDrafts] = useState(() =>
    USUALLY_UNCERTAIN.filter((name) => inputs[name]).map((name) => around(shown, name)),
  );
  usePreferences(({ uncertain = [] }) => {
    const fitting = uncertain.filter(({ name }) => changeable(shown).includes(name));
    if (isKept && fitting.length > 0) setDrafts(fitting.map(toDraft));
  });

  const ranges = (given: Inputs): Uncertain[] =>
    readUncertain(
      drafts.map(({ name, ends }) => [
        name,
        ...ends.map((text, i) => readTyped(text, `The ${ENDS[i]} value of ${inputLabel(inputs, name)}`)),
      ]),
      given,
    );
  const answer = useAnswer(function* (run, product) {
    return [riskSheet(run, yield* risk(product, ranges(product.inputs)))];
  });
  const job: Job = async (context) => {
    if (isKept) await remember({ uncertain: ranges(inputs) });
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
          aria-label={inputLabel(inputs, draft.name)}
        >
          <InputField
            label="Uncertain input"
            product={shown}
            value={draft.name}
            onChange={(name) => replace(draft, around(shown, name))}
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
        <SmallButton disabled={!unused} onClick={() => unused && setDrafts([...drafts, around(shown, unused)])}>
          Add an input
        </SmallButton>
        <SmallButton onClick={fromCells}>Use selected cells</SmallButton>
      </div>
      <Quiet>Cells need four columns: name, low, likely and high.</Quiet>
    </Ask>
  );
}
