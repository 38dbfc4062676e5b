import { useState, type ReactElement } from "react";
import { soundProduct } from "../analysis/failure";
import { insertFormula } from "../excel";
import type { Product, Reading } from "../inputs/reading";
import { greenSells } from "../model/demand";
import { hasPrice } from "../model/problem";
import { JobButton, ListField, Message, Screen } from "./controls";
import { formulaText } from "./formulaText";
import { functionName } from "./host";
import { hasLine } from "./inputs/inputNames";
import { holdsProducts, reviewInputs } from "./inputs/load";
import { formulaPairs } from "./mapping/formulaPairs";
import { usePane } from "./paneContext";

/** What the inputs are about. Where they cannot be read, they count as all of these but several products. */
type Trait = "sold" | "green" | "made" | "several";

/** The functions that need nothing but the inputs. */
const READY: [id: string, gives: string, needs?: Trait][] = [
  ["OPTIMUM_PLAN", "The whole plan"],
  ["OPTIMUM_Q", "Lot size"],
  ["OPTIMUM_PRICE", "Price", "sold"],
  ["OPTIMUM_GC", "Green level", "green"],
  ["OPTIMUM_TEP", "Profit a year", "sold"],
  ["OPTIMUM_COST", "Cost a year"],
  ["OPTIMUM_LIMITS", "What each limit costs"],
  ["OPTIMUM_SENSITIVITY", "Sensitivity table"],
  ["OPTIMUM_SOURCING", "Make or buy", "made"],
  ["OPTIMUM_JOINT", "The products planned together", "several"],
  ["OPTIMUM_JOINT_LIMITS", "What their lines and totals are worth", "several"],
  ["OPTIMUM_SCHEDULE", "Their schedule", "several"],
  ["TEP_INPUTS", "The inputs as read"],
];

/** A long table is judged by its first rows. */
const MOST_LOOKED_AT = 200;

function traitsOf(reading: Reading | undefined): Record<Trait, boolean> {
  const count = Math.min(reading?.count ?? 0, MOST_LOOKED_AT);
  const products = Array.from({ length: count }, (_, index) => soundProduct(reading!, index) ?? []).flat();
  const any = (test: (product: Product) => boolean): boolean => products.length === 0 || products.some(test);
  return {
    sold: any(({ problem }) => hasPrice(problem)),
    green: any(({ problem }) => greenSells(problem.plant)),
    made: any(hasLine),
    several: holdsProducts(reading),
  };
}

export default function FormulaScreen(): ReactElement {
  const { jobs, workbook, open } = usePane();
  const [id, setId] = useState(READY[0][0]);
  const { review, corrections = [] } = workbook.inputs ?? {};
  const traits = traitsOf(review?.reading);
  const options = READY.flatMap(([each, gives, needs]): [string, string][] =>
    !needs || traits[needs] ? [[each, gives]] : [],
  );
  const insert = (): void =>
    jobs.start(async ({ stage, warn }) => {
      const now = await reviewInputs(stage("Reading the inputs"));
      const { pairs, agrees } = formulaPairs(
        now.areas.map(({ cells }) => cells),
        now.corrections,
        now.review,
      );
      const cell = await insertFormula((references) => formulaText(functionName(id), references, pairs));
      if (!agrees)
        warn(
          `A formula may not see number formats, so it may read these cells otherwise than the pane does. Check it with ${functionName("TEP_INPUTS")}.`,
        );
      return `The formula is in ${cell}.`;
    });
  return (
    <Screen
      title="Insert a formula"
      lead="It follows your inputs as they change. Select an empty cell, with room below and to the right for a table."
      onBack={() => open("home")}
    >
      <ListField label="What it gives" hint={`=${functionName(id)}(…)`} value={id} options={options} onChange={setId} />
      {corrections.length > 0 && (
        <Message intent="info">
          The formula carries your corrections as they are now. If you change them later, insert it again.
        </Message>
      )}
      <JobButton appearance="primary" onClick={insert}>
        Insert at the selected cell
      </JobButton>
    </Screen>
  );
}
