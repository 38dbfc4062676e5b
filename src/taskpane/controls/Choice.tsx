import type { ReactElement } from "react";
import { JobButton } from "./JobButton";
import { useStyles } from "./styles";

interface Props {
  title: string;
  detail: string;
  onClick: () => void;
}

/** A wide button with a line that says what it does. */
export function Choice({ title, detail, onClick }: Props): ReactElement {
  const styles = useStyles();
  return (
    <JobButton className={styles.choice} onClick={onClick}>
      <span>{title}</span>
      <span className={styles.quiet}>{detail}</span>
    </JobButton>
  );
}
