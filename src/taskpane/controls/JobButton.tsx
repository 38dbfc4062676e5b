import { Button, type ButtonProps } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../paneContext";

/** A button that cannot be pressed while a job runs. It keeps the focus meanwhile. */
export function JobButton(props: ButtonProps): ReactElement {
  return <Button disabledFocusable={usePane().jobs.busy} {...props} />;
}
