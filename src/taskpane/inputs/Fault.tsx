import type { ReactElement, ReactNode } from "react";
import { messageOf } from "../../analysis/failure";
import { selectCell } from "../../excel";
import { Message, SmallButton } from "../controls";
import { usePane } from "../paneContext";
import { CellFault, cellName, type Spot } from "./spot";

export function useGoTo(): (spot: Spot) => void {
  const { jobs } = usePane();
  return ({ sheetId, row, column }) => jobs.start(() => selectCell(sheetId, row, column));
}

/** An error in words, with a way to the cell at fault. */
export function Fault({ error, actions }: { error: unknown; actions?: ReactNode }): ReactElement {
  const goTo = useGoTo();
  const toCell = error instanceof CellFault && (
    <SmallButton onClick={() => goTo(error.spot)}>Go to {cellName(error.spot)}</SmallButton>
  );
  const buttons = (toCell || actions) && (
    <>
      {toCell}
      {actions}
    </>
  );
  return (
    <Message intent="error" actions={buttons}>
      {messageOf(error)}
    </Message>
  );
}
