import { Checkbox } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { ChoiceRow } from "../../inputs/choices";
import { Details, ListField, Quiet, SmallButton, TextField, useStyles } from "../controls";
import { readOnly } from "./edits";
import type { MappingProps } from "./lists";

/** The words to tick. A column with too many to list gets a field to type one in. */
function Words({ row, onChange }: { row: ChoiceRow; onChange: (words: string[]) => void }): ReactNode {
  const styles = useStyles();
  const [text, setText] = useState("");
  const { words, only = [], label } = row;
  // A typed word stays listed when it is unticked, so that the focus is not lost with it.
  const [typed, setTyped] = useState(words ? [] : only);
  const add = (word: string): void => {
    setText("");
    if (word === "" || only.includes(word)) return;
    setTyped([...typed, word]);
    onChange([...only, word]);
  };
  return (
    <>
      <div role="group" aria-label={`Rows to read, by ${label}`} className={styles.buttons}>
        {[...new Set([...(words ?? typed), ...only])].map((word) => (
          <Checkbox
            key={word}
            label={word}
            checked={only.includes(word)}
            onChange={(_, { checked }) => onChange(checked ? [...only, word] : only.filter((each) => each !== word))}
          />
        ))}
      </div>
      {!words && (
        <form
          className={styles.spread}
          style={{ alignItems: "end" }}
          onSubmit={(event) => {
            event.preventDefault();
            add(text.trim());
          }}
        >
          <TextField label="Word in the rows to read" value={text} onChange={setText} />
          <SmallButton type="submit">Add</SmallButton>
        </form>
      )}
      <Quiet>
        {only.length > 0 ? "Rows with any other word are left out." : "With none ticked, all rows are read."}
      </Quiet>
    </>
  );
}

/** Says `only=[Direction] OUT`. */
export function RowFilter({ inputs: { review, corrections }, onChange }: MappingProps): ReactNode {
  const styles = useStyles();
  const rows = review.rows.filter(({ reference }) => reference && !reference.includes("]:["));
  const filtering = rows.find(({ only }) => only?.length);
  const [picked, setPicked] = useState(filtering?.reference);
  const likely =
    filtering ?? rows.find(({ words, use }) => words && use === "ignore") ?? rows.find(({ words }) => words);
  const row = rows.find(({ reference }) => reference === picked) ?? likely ?? rows[0];
  if (!row || (!likely && !review.reading?.isTable)) return null;
  return (
    <Details summary="Read only some rows">
      <div className={styles.tight}>
        <ListField
          label="Pick the rows by"
          value={row.reference!}
          options={rows.map(({ reference }) => [reference!, reference!.slice(1, -1)])}
          onChange={setPicked}
        />
        <Words
          key={row.reference}
          row={row}
          onChange={(words) => {
            setPicked(row.reference);
            onChange(readOnly(corrections, row.reference!, words));
          }}
        />
      </div>
    </Details>
  );
}
