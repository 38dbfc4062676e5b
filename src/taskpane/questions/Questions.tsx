import { useState, type ComponentType, type ReactElement } from "react";
import { counted } from "../../model/figure";
import { Choice } from "../controls/Choice";
import { Message } from "../controls/Message";
import { Screen } from "../controls/Screen";
import { useStyles } from "../controls/styles";
import { Fault } from "../inputs/Fault";
import { usePane } from "../paneContext";
import type { FormProps } from "./Ask";
import { FitForm } from "./FitForm";
import { LeversForm, PicturesForm, ScenariosForm, SourcingForm } from "./plainForms";
import { RiskForm } from "./RiskForm";
import { SensitivityForm } from "./SensitivityForm";
import { BreakEvenForm, GridForm, SweepForm, TornadoForm } from "./whatIfForms";

type Question = { title: string; detail: string } & (
  { ProductForm: ComponentType<FormProps> } | { Form: ComponentType }
);

const GROUPS: Record<string, Question[]> = {
  "What if": [
    { title: "Change one input", detail: "The plan at each value in a range.", ProductForm: SweepForm },
    { title: "Change two inputs", detail: "A two-way table, solved at every point.", ProductForm: GridForm },
    {
      title: "Which inputs matter most",
      detail: "A tornado chart of their effect on profit.",
      ProductForm: TornadoForm,
    },
    { title: "Scenarios", detail: "Base, low and high, side by side.", Form: ScenariosForm },
    {
      title: "Sensitivity table",
      detail: "Choose the inputs and steps that Solve uses.",
      ProductForm: SensitivityForm,
    },
  ],
  Decide: [
    { title: "Break-even", detail: "The value of an input that earns a target profit.", ProductForm: BreakEvenForm },
    {
      title: "Make or buy",
      detail: "The best share to outsource, and the supplier price at which it pays.",
      ProductForm: SourcingForm,
    },
    {
      title: "What each lever is worth",
      detail: "Profit without green investment, pricing, outsourcing or defects.",
      ProductForm: LeversForm,
    },
    {
      title: "Risk",
      detail: "The spread of profit when inputs are uncertain, from 10,000 draws.",
      ProductForm: RiskForm,
    },
  ],
  Understand: [
    { title: "Fit the demand curve", detail: "Estimate sigma1, sigma2, smin and smax from past sales.", Form: FitForm },
    {
      title: "Stock curves and profit maps",
      detail: "Stock over a cycle, and profit around the plan.",
      ProductForm: PicturesForm,
    },
  ],
};

function QuestionForm({ question }: { question: Question }): ReactElement {
  const { product, loaded, fault } = usePane().workbook;
  if ("Form" in question) return <question.Form />;
  if (product) return <question.ProductForm product={product} />;
  if (fault !== undefined || !loaded) return <Fault error={fault ?? "Choose the inputs first."} />;
  return (
    <Message intent="info">
      This question is about one product, and the inputs hold {counted(loaded.reading.count, "product")}. Select the
      header and one product's row, holding Ctrl, and use those cells as the inputs.
    </Message>
  );
}

/** The analyses that sit one step behind Solve. Each writes a sheet of its own. */
export default function Questions(): ReactElement {
  const styles = useStyles();
  const { jobs, open } = usePane();
  const [question, setQuestion] = useState<Question>();
  const ask = (next?: Question): void => {
    jobs.dismiss();
    setQuestion(next);
  };
  if (question) {
    return (
      <Screen title={question.title} lead={question.detail} onBack={() => ask()}>
        <QuestionForm question={question} />
      </Screen>
    );
  }
  return (
    <Screen title="More questions" onBack={() => open("home")}>
      {Object.entries(GROUPS).map(([heading, questions]) => (
        <section key={heading} className={styles.tight}>
          <h2 className={styles.heading}>{heading}</h2>
          {questions.map((each) => (
            <Choice key={each.title} title={each.title} detail={each.detail} onClick={() => ask(each)} />
          ))}
        </section>
      ))}
    </Screen>
  );
}
