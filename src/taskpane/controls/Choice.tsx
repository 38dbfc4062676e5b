import type { ReactElement } from "react";
import { JobButton } from "./JobButton";
import { useStyles } from "./styles";

interface Props {
  title: string;
  detail: string;
  /** It is the one to press. */
  primary?: boolean;
  onClick: () => void;
}

/** A wide button with a line that says what it does. */
export function Choice({ title, detail, primary, onClick }: Props): ReactElement {
  const styles = useStyles();
  return (
    <JobButton className={styles.choice} appearance={primary ? "primary" : "secondary"} onClick={onClick}>
      <span>{title}</span>
      <span className={styles.quiet} style={{ color: "inherit" }}>
        {detail}
      </span>
    </JobButton>
  );
}
