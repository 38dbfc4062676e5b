import { Button } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { useStyles } from "./styles";

interface Props {
  title: string;
  /** One or two sentences under the title. */
  lead?: string;
  onBack?: () => void;
  children: ReactNode;
}

/** One step of the pane. Its title takes the focus as it opens, so that keyboard and screen reader users start there. */
export function Screen({ title, lead, onBack, children }: Props): ReactElement {
  const styles = useStyles();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    window.scrollTo(0, 0);
    if (document.hasFocus()) heading.current?.focus({ preventScroll: true });
  }, [title]);
  return (
    <div className={styles.stack}>
      <div className={styles.tight}>
        {onBack && (
          <Button className={styles.back} appearance="subtle" size="small" aria-label="Back" onClick={onBack}>
            ← Back
          </Button>
        )}
        <h1 className={styles.title} ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {lead && <p className={styles.text}>{lead}</p>}
      </div>
      {children}
    </div>
  );
}
