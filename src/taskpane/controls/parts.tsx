// Small parts that most screens have.
import { Button, type ButtonProps } from "@fluentui/react-components";
import type { PropsWithChildren, ReactElement } from "react";
import { useStyles } from "./styles";

export const SmallButton = (props: ButtonProps): ReactElement => <Button size="small" {...props} />;

/** A remark in small grey type. */
export const Quiet = ({ children }: PropsWithChildren): ReactElement => <p className={useStyles().quiet}>{children}</p>;

/** A part of a screen under its heading. One that lies `within` another takes a lower heading. */
export function Section({
  heading,
  within,
  children,
}: PropsWithChildren<{ heading: string; within?: true }>): ReactElement {
  const styles = useStyles();
  const [Box, Heading] = within ? (["div", "h3"] as const) : (["section", "h2"] as const);
  return (
    <Box className={styles.tight}>
      <Heading className={styles.heading}>{heading}</Heading>
      {children}
    </Box>
  );
}

/** Shows only its summary until that is pressed. */
export function Details({
  summary,
  open,
  children,
}: PropsWithChildren<{ summary: string; open?: boolean }>): ReactElement {
  return (
    <details className={useStyles().details} open={open}>
      <summary>{summary}</summary>
      {children}
    </details>
  );
}
