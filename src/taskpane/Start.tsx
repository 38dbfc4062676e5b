import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Screen, SmallButton } from "./controls";
import { ChooseInputs } from "./inputs/ChooseInputs";
import { Fault } from "./inputs/Fault";
import { usePane } from "./paneContext";

/** The first screen of a workbook that has no inputs yet. */
export function Start(): ReactElement {
  const { workbook, open } = usePane();
  const retry = <SmallButton onClick={() => void workbook.refresh()}>Try again</SmallButton>;
  return (
    <Screen
      title="Greenlot"
      lead="Finds the lot size, price and green investment that earn most. First, where are your inputs?"
    >
      {workbook.fault !== undefined && <Fault error={workbook.fault} actions={retry} />}
      {workbook.status && <ChooseInputs />}
      <Link onClick={() => open("help")}>Help and self-check</Link>
    </Screen>
  );
}
