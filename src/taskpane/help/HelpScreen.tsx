import { Button, Field, Link, Textarea } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { JobButton, Message, Screen, useStyles } from "../controls";
import { usePane } from "../paneContext";
import { selfCheck, type CheckResult } from "./selfCheck";

function verdictOf({ passed, solverFault }: CheckResult): string {
  if (passed) return "Greenlot works in this Excel.";
  if (solverFault) return `Formulas and sheets work, but dated orders cannot be planned together. ${solverFault}`;
  return "Some checks did not pass. Copy the result into a bug report.";
}

export default function HelpScreen(): ReactElement {
  const styles = useStyles();
  const { jobs, open } = usePane();
  const [result, setResult] = useState<CheckResult>();
  const box = useRef<HTMLTextAreaElement>(null);
  const copy = (text: string): void =>
    jobs.start(async () => {
      box.current?.select();
      // Excel on the web may deny a pane the clipboard.
      return navigator.clipboard.writeText(text).then(
        () => "Copied.",
        () => "The text is selected. Press Ctrl+C or Cmd+C to copy it.",
      );
    });
  return (
    <Screen title="Help and self-check" onBack={() => open("home")}>
      <p className={styles.text}>
        Greenlot solves the model of Bachar, Bhuniya, Ghosh and Sarkar (2022). It works on this computer, and sends your
        figures nowhere.
      </p>
      <Link href="help/index.html" target="_blank" rel="noopener">
        Every formula and input, with examples
      </Link>
      <h2 className={styles.heading}>Self-check</h2>
      <p className={styles.text}>
        Run it once after installing, in a new workbook. It writes formulas and reports on a scratch sheet, compares
        them with known values, and deletes that sheet, which clears Undo. It also fetches the solver that plans dated
        orders together, and tries it.
      </p>
      <JobButton
        appearance="primary"
        onClick={() => jobs.start(async (context) => setResult(await selfCheck(context)))}
      >
        Run the self-check
      </JobButton>
      {result && (
        <>
          <Message intent={result.passed ? "success" : "error"}>{verdictOf(result)}</Message>
          <Field label="Self-check result">
            <Textarea ref={box} readOnly rows={9} value={result.text} />
          </Field>
          <Button onClick={() => copy(result.text)}>Copy the result</Button>
        </>
      )}
    </Screen>
  );
}
