import { useState, type ReactElement } from "react";
import { answerTo, isPlanned } from "../../analysis/answer";
import { breakEven, startingValue } from "../../analysis/breakeven";
import { tornado } from "../../analysis/sensitivity";
import { grid, sweep } from "../../analysis/sweep";
import type { NumberName } from "../../inputs/catalogue/catalogue";
import { InputError } from "../../inputs/faults/inputError";
import { greenSells } from "../../model/demand";
import { hasPrice, type Problem } from "../../model/problem";
import { GRID_FIGURES, gridSheet, type GridFigure } from "../../report/sheets/gridSheet";
import { tornadoSheet } from "../../report/sheets/sensitivitySheet";
import { breakEvenSheet, sweepSheet } from "../../report/sheets/whatIfSheets";
import { LABELS } from "../../report/tables/answerColumns";
import { ListField, TextField } from "../controls";
import { Ask, useAnswer, type FormProps } from "./Ask";
import { AxisFields, draftAxis, readAxis } from "./AxisFields";
import { changeable, firstGiven, InputField } from "./InputField";
import { readPercent, readTyped, typed } from "./typedNumbers";

const MOST_SWEEP_POINTS = 1001;
const MOST_GRID_POINTS = 101;

export function SweepForm({ product: shown }: FormProps): ReactElement {
  const [draft, setDraft] = useState(() => draftAxis(shown, firstGiven(shown, ["tau1"]), "21"));
  const job = useAnswer(function* (run, product) {
    const axis = readAxis(draft, MOST_SWEEP_POINTS);
    return [sweepSheet(run, axis, yield* sweep(product.inputs, axis))];
  });
  return (
    <Ask job={job}>
      <AxisFields label="Input to change" product={shown} draft={draft} onChange={setDraft} />
    </Ask>
  );
}

export function GridForm({ product: shown }: FormProps): ReactElement {
  const [output, setOutput] = useState<GridFigure>(hasPrice(shown.problem) ? "TEP" : "cost");
  const [downDraft, setDown] = useState(() => draftAxis(shown, firstGiven(shown, ["tau1"])));
  const [acrossDraft, setAcross] = useState(() =>
    draftAxis(shown, firstGiven(shown, ["fixed demand", "sigma1", "current demand"], downDraft.name), "5"),
  );
  const job = useAnswer(function* (run, product) {
    const [down, across] = [downDraft, acrossDraft].map((draft) => readAxis(draft, MOST_GRID_POINTS));
    return [gridSheet(run, { down, across, points: yield* grid(product.inputs, down, across) }, output)];
  });
  const { problem } = shown;
  const applies = { TEP: hasPrice(problem), Q: true, p: hasPrice(problem), gc: greenSells(problem.plant), cost: true };
  const outputs = (Object.keys(GRID_FIGURES) as GridFigure[])
    .filter((name) => applies[name])
    .map((name): [GridFigure, string] => [name, LABELS[GRID_FIGURES[name].field]]);
  return (
    <Ask job={job}>
      <ListField label="Show" value={output} options={outputs} onChange={setOutput} />
      <AxisFields label="Down the rows" product={shown} draft={downDraft} onChange={setDown} />
      <AxisFields label="Across the columns" product={shown} draft={acrossDraft} onChange={setAcross} />
    </Ask>
  );
}

export function TornadoForm(): ReactElement {
  const label = "Move each input by (%)";
  const [step, setStep] = useState("10");
  const job = useAnswer(function* (run, product) {
    const share = readPercent(step, label);
    if (!(share > 0 && share <= 1)) throw new InputError(`${label} is ${step}. Enter a number above 0, up to 100.`);
    return [tornadoSheet(run, yield* tornado(product, share))];
  });
  return (
    <Ask job={job}>
      <TextField label={label} value={step} onChange={setStep} />
    </Ask>
  );
}

/** No profit, or with no price a tenth more than the plan costs. */
function usualTarget(problem: Problem): number {
  const plan = answerTo(problem);
  return hasPrice(problem) || !isPlanned(plan) ? 0 : Number((1.1 * plan.cost).toPrecision(3));
}

export function BreakEvenForm({ product: shown }: FormProps): ReactElement {
  const label = `Target ${hasPrice(shown.problem) ? "profit" : "cost"} a year`;
  const [name, setName] = useState<NumberName>(firstGiven(shown, ["tau1"]));
  const [target, setTarget] = useState(() => typed(usualTarget(shown.problem)));
  const job = useAnswer(function* (run, product) {
    return [breakEvenSheet(run, yield* breakEven(product, name, readTyped(target, label)))];
  });
  return (
    <Ask job={job}>
      <InputField
        label="Input to change"
        product={shown}
        names={changeable(shown).filter((each) => startingValue(shown, each) !== undefined)}
        value={name}
        onChange={setName}
      />
      <TextField label={label} value={target} onChange={setTarget} />
    </Ask>
  );
}
