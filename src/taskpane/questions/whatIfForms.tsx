import { useState, type ReactElement } from "react";
import { valueOf } from "../../analysis/answer";
import { breakEven } from "../../analysis/breakeven";
import { tornado } from "../../analysis/sensitivity";
import { grid, sweep } from "../../analysis/sweep";
import { DRIVER_NAMES, type NumberName } from "../../inputs/catalogue";
import { InputError } from "../../inputs/inputError";
import { hasPrice } from "../../model/problem";
import { LABELS } from "../../report/answerColumns";
import { GRID_FIGURES, gridSheet, type GridFigure } from "../../report/gridSheet";
import { tornadoSheet } from "../../report/sensitivitySheet";
import { breakEvenSheet, sweepSheet } from "../../report/whatIfSheets";
import { InputField, ListField, readPercent, readTyped, TextField } from "../controls/fields";
import { Ask, onlyProduct, useAnswer, type FormProps } from "./Ask";
import { AxisFields, draftAxis, readAxis } from "./AxisFields";

const MOST_SWEEP_POINTS = 1001;
const MOST_GRID_POINTS = 101;

export function SweepForm({ product: { inputs } }: FormProps): ReactElement {
  const [draft, setDraft] = useState(() => draftAxis(inputs, "tau1", "21"));
  const job = useAnswer(function* (run) {
    const axis = readAxis(draft, MOST_SWEEP_POINTS);
    return [sweepSheet(run, axis, yield* sweep(onlyProduct(run).inputs, axis))];
  });
  return (
    <Ask job={job}>
      <AxisFields label="Input to change" inputs={inputs} draft={draft} onChange={setDraft} />
    </Ask>
  );
}

export function GridForm({ product: { inputs, problem } }: FormProps): ReactElement {
  const [output, setOutput] = useState<GridFigure>(hasPrice(problem) ? "TEP" : "cost");
  const [downDraft, setDown] = useState(() => draftAxis(inputs, "tau1"));
  const [acrossDraft, setAcross] = useState(() =>
    draftAxis(inputs, inputs["fixed demand"] ? "fixed demand" : "sigma1", "5"),
  );
  const job = useAnswer(function* (run) {
    const [down, across] = [downDraft, acrossDraft].map((draft) => readAxis(draft, MOST_GRID_POINTS));
    return [gridSheet(run, { down, across, points: yield* grid(onlyProduct(run).inputs, down, across) }, output)];
  });
  const outputs = Object.entries(GRID_FIGURES).map(([name, { field }]): [GridFigure, string] => [
    name as GridFigure,
    LABELS[field],
  ]);
  return (
    <Ask job={job}>
      <ListField label="Show" value={output} options={outputs} onChange={setOutput} />
      <AxisFields label="Down the rows" inputs={inputs} draft={downDraft} onChange={setDown} />
      <AxisFields label="Across the columns" inputs={inputs} draft={acrossDraft} onChange={setAcross} />
    </Ask>
  );
}

export function TornadoForm(): ReactElement {
  const label = "Move each input by (%)";
  const [step, setStep] = useState("10");
  const job = useAnswer(function* (run) {
    const share = readPercent(step, label);
    if (!(share > 0 && share <= 1)) throw new InputError(`${label} is ${step}. Enter a number above 0, up to 100.`);
    return [tornadoSheet(run, yield* tornado(onlyProduct(run), share))];
  });
  return (
    <Ask job={job}>
      <TextField label={label} value={step} onChange={setStep} />
    </Ask>
  );
}

export function BreakEvenForm({ product: { inputs } }: FormProps): ReactElement {
  const label = "Target profit a year";
  const [name, setName] = useState<NumberName>("tau1");
  const [target, setTarget] = useState("0");
  const job = useAnswer(function* (run) {
    return [breakEvenSheet(run, yield* breakEven(onlyProduct(run), name, readTyped(target, label)))];
  });
  return (
    <Ask job={job}>
      <InputField
        label="Input to change"
        names={DRIVER_NAMES.filter((each) => valueOf(inputs, each) !== undefined)}
        value={name}
        onChange={setName}
      />
      <TextField label={label} value={target} onChange={setTarget} />
    </Ask>
  );
}
