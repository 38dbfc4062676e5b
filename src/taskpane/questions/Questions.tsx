import { useState, type ReactElement } from "react";
import { canPlanByDate } from "../../inputs/dated/offers";
import { Choice, Message, Screen, Section } from "../controls";
import { Fault } from "../inputs/Fault";
import { usePane } from "../paneContext";
import { PLANS } from "../results/firstPlan";
import { useSolve } from "../results/useSolve";
import { ProductPicker } from "./ProductPicker";
import { questionsFor, type Question } from "./questionList";
import { usePicked, type Picked } from "./usePicked";

function QuestionForm({ question, picked }: { question: Question; picked: Picked }): ReactElement {
  const { product, fault, name } = picked;
  if (product && question.applies?.(product) === false)
    return <Message intent="info">This question does not apply to {name ?? "these inputs"}.</Message>;
  if ("Form" in question) return <question.Form />;
  // Each product gets a form of its own, which starts from its figures.
  return product ? <question.ProductForm key={name} product={product} /> : <Fault error={fault} />;
}

/** The analyses that sit one step behind Solve. Each writes a sheet of its own. */
export default function Questions(): ReactElement {
  const { jobs, workbook, open } = usePane();
  const { planByDate } = useSolve();
  const picked = usePicked();
  const [asked, setAsked] = useState<string>();
  const ask = (next?: string): void => {
    jobs.dismiss();
    setAsked(next);
  };
  const groups = Object.entries(questionsFor(picked.product));
  const question = groups.flatMap(([, questions]) => questions).find((each) => each.id === asked);
  if (question) {
    return (
      <Screen title={question.title} lead={question.detail} onBack={() => ask()}>
        {"ProductForm" in question && <ProductPicker />}
        <QuestionForm question={question} picked={picked} />
      </Screen>
    );
  }
  const applies = (each: Question): boolean => !picked.product || each.applies?.(picked.product) !== false;
  const { reading } = workbook;
  return (
    <Screen title="More questions" onBack={() => open("home")}>
      {/* Other inputs have this button on the first screen. */}
      {reading && !reading.isTable && !canPlanByDate(reading) && (
        <Choice {...PLANS["by date"]} onClick={() => planByDate()} />
      )}
      <ProductPicker />
      {groups.map(([heading, questions]) => (
        <Section key={heading} heading={heading}>
          {questions.filter(applies).map((each) => (
            <Choice key={each.id} title={each.title} detail={each.detail} onClick={() => ask(each.id)} />
          ))}
        </Section>
      ))}
    </Screen>
  );
}
