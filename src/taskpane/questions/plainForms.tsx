import type { ReactElement } from "react";
import { answerTo, needPlan } from "../../analysis/answer";
import { levers } from "../../analysis/levers";
import { missingForSourcing, sourcing } from "../../analysis/sourcing";
import { each } from "../../analysis/work";
import { OTHER_FORM } from "../../inputs/catalogue/catalogue";
import { MAX_SCENARIOS } from "../../inputs/detect/scenarios";
import { InputError } from "../../inputs/faults/inputError";
import { counted, listed } from "../../model/figure";
import { inputsSheet } from "../../report/sheets/inputsSheet";
import { leversSheet } from "../../report/sheets/leversSheet";
import { mapSheet, stockSheet } from "../../report/sheets/pictureSheets";
import { sourcingSheet } from "../../report/sheets/sourcingSheet";
import { scenariosReport } from "../../report/solution";
import { JobButton, Message, useStyles } from "../controls";
import { Fault } from "../inputs/Fault";
import { plainName } from "../inputs/inputNames";
import { useSource } from "../inputs/useSource";
import { usePane } from "../paneContext";
import { Ask, useAnswer, useReports, type FormProps } from "./Ask";
import { ProductPicker } from "./ProductPicker";
import { usePicked } from "./usePicked";

// The questions that need no more than the inputs.

export function SourcingForm({ product: shown }: FormProps): ReactElement {
  const job = useAnswer(function* (run, product) {
    return [sourcingSheet(run, yield* sourcing(product.inputs))];
  });
  const missing = missingForSourcing(shown.inputs).map((name) => plainName(OTHER_FORM[name] ?? name).toLowerCase());
  if (missing.length === 0) return <Ask job={job} />;
  return (
    <Message intent="info">
      Make or buy needs the figures for both. Add {listed(missing)} to the inputs, or type them under Check the reading.
    </Message>
  );
}

export function LeversForm(): ReactElement {
  return <Ask job={useAnswer((run, product) => each(1, () => leversSheet(run, levers(product))))} />;
}

export function PicturesForm(): ReactElement {
  const job = useAnswer((run, product) => {
    const plan = needPlan(answerTo(product.problem));
    return each(2, (i) => [stockSheet, mapSheet][i](run, plan));
  });
  return <Ask job={job} label="Write the sheets" />;
}

export function ScenariosForm(): ReactElement {
  const styles = useStyles();
  const { workbook } = usePane();
  const { insert } = useSource();
  const { product, fault } = usePicked();
  const job = useReports(function* (run) {
    const { count } = run.reading;
    if (count > MAX_SCENARIOS)
      throw new InputError(`The inputs hold ${counted(count, "product")}. Choose up to ${MAX_SCENARIOS} to compare.`);
    return [yield* scenariosReport(run)];
  });
  const count = workbook.reading?.count ?? 0;
  if (count > 1 && count <= MAX_SCENARIOS) return <Ask job={job} />;
  if (!product)
    return (
      <>
        <ProductPicker />
        <Fault error={fault} />
      </>
    );

  const sheet = {
    name: "Greenlot scenario inputs",
    title: "Inputs for three scenarios",
    note: "Each column starts as a copy of the inputs. Change Low and High, then press Solve.",
    inputs: product.inputs,
    scenarios: ["Base", "Low", "High"],
  };
  return (
    <>
      <ProductPicker />
      <p className={styles.text}>Scenarios need a column of values each. A copy with three becomes your inputs.</p>
      <JobButton appearance="primary" onClick={() => insert(() => inputsSheet(sheet))}>
        Copy the inputs into Base, Low and High
      </JobButton>
    </>
  );
}
