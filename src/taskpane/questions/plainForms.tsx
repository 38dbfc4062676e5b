import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { answerTo, needPlan } from "../../analysis/answer";
import { levers } from "../../analysis/levers";
import { MAX_SCENARIOS } from "../../analysis/portfolio";
import { sourcing } from "../../analysis/sourcing";
import { each } from "../../analysis/work";
import { InputError } from "../../inputs/inputError";
import { counted } from "../../model/figure";
import { leversSheet } from "../../report/leversSheet";
import { mapSheet, stockSheet } from "../../report/pictureSheets";
import { solvePortfolio } from "../../report/portfolio";
import { scenariosSheet } from "../../report/scenariosSheet";
import { sourcingSheet } from "../../report/sourcingSheet";
import { useStyles } from "../controls/styles";
import { Fault } from "../inputs/Fault";
import { useSource } from "../inputs/useSource";
import { usePane } from "../paneContext";
import { Ask, onlyProduct, useAnswer } from "./Ask";

// The questions that need no more than the inputs.

export function SourcingForm(): ReactElement {
  const job = useAnswer(function* (run) {
    return [sourcingSheet(run, yield* sourcing(onlyProduct(run).inputs))];
  });
  return <Ask job={job} />;
}

export function LeversForm(): ReactElement {
  return <Ask job={useAnswer((run) => each(1, () => leversSheet(run, levers(onlyProduct(run)))))} />;
}

export function PicturesForm(): ReactElement {
  const job = useAnswer((run) => {
    const plan = needPlan(answerTo(onlyProduct(run).problem));
    return each(2, (i) => [stockSheet, mapSheet][i](run, plan));
  });
  return <Ask job={job} label="Write the sheets" />;
}

export function ScenariosForm(): ReactElement {
  const styles = useStyles();
  const { workbook, jobs } = usePane();
  const { insert } = useSource();
  const job = useAnswer(function* (run) {
    const { count } = run.reading;
    if (count > MAX_SCENARIOS)
      throw new InputError(`The inputs hold ${counted(count, "product")}. Choose up to ${MAX_SCENARIOS} to compare.`);
    return [yield* scenariosSheet(run, yield* solvePortfolio(run.reading))];
  });
  if ((workbook.loaded?.reading.count ?? 0) > 1) return <Ask job={job} />;
  if (!workbook.product) return <Fault error={workbook.fault} />;

  const sheet = {
    name: "Greenlot scenario inputs",
    title: "Inputs for three scenarios",
    note: "Each column starts as a copy of the inputs. Change Low and High, then press Solve.",
    inputs: workbook.product.inputs,
    scenarios: ["Base", "Low", "High"],
  };
  return (
    <>
      <p className={styles.text}>Your inputs have one column of values. Scenarios need a column each.</p>
      <Button appearance="primary" disabledFocusable={jobs.busy} onClick={() => insert(sheet)}>
        Copy the inputs into Base, Low and High
      </Button>
    </>
  );
}
