import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../paneContext";
import { useStyles } from "./styles";

/** A wide button with a line that says what it does. */
export function Choice({
  title,
  detail,
  onClick,
}: {
  title: string;
  detail: string;
  onClick: () => void;
}): ReactElement {
  const styles = useStyles();
  const { jobs } = usePane();
  return (
    <Button className={styles.choice} disabledFocusable={jobs.busy} onClick={onClick}>
      <span>{title}</span>
      <span className={styles.quiet}>{detail}</span>
    </Button>
  );
}
