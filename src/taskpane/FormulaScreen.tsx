import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { insertFormula } from "../excel";
import { ListField } from "./controls/fields";
import { Screen } from "./controls/Screen";
import { functionName } from "./host";
import { usePane } from "./paneContext";

/** The functions that need nothing but the inputs. */
const READY: [id: string, gives: string][] = [
  ["OPTIMUM_PLAN", "The whole plan"],
  ["OPTIMUM_Q", "Lot size"],
  ["OPTIMUM_PRICE", "Price"],
  ["OPTIMUM_GC", "Green level"],
  ["OPTIMUM_TEP", "Profit a year"],
  ["OPTIMUM_COST", "Cost a year"],
  ["OPTIMUM_LIMITS", "What each limit costs"],
  ["OPTIMUM_SENSITIVITY", "Sensitivity table"],
  ["OPTIMUM_SOURCING", "Make or buy"],
  ["TEP_INPUTS", "The inputs as read"],
];

export function FormulaScreen(): ReactElement {
  const { jobs, open } = usePane();
  const [id, setId] = useState(READY[0][0]);
  const insert = (): void =>
    jobs.start(
      async () =>
        `The formula is in ${await insertFormula((references) => `=${functionName(id)}(${references.join(", ")})`)}.`,
    );
  return (
    <Screen
      title="Insert a formula"
      lead="It follows your inputs as they change. Select an empty cell, with room below and to the right for a table."
      onBack={() => open("home")}
    >
      <ListField label="What it gives" hint={`=${functionName(id)}(…)`} value={id} options={READY} onChange={setId} />
      <Button appearance="primary" disabledFocusable={jobs.busy} onClick={insert}>
        Insert at the selected cell
      </Button>
    </Screen>
  );
}
