import { mergeClasses } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { kindOf, type InputName } from "../../inputs/catalogue/catalogue";
import { unitsFor, type Use } from "../../inputs/corrections";
import { isInput } from "../../inputs/mapping";
import type { ReviewRow } from "../../inputs/review";
import { figure } from "../../model/figure";
import { Quiet, SmallButton, TextField, useStyles } from "../controls";
import { CellLink } from "../inputs/CellLink";
import { plainName } from "../inputs/inputNames";
import type { Reviewed } from "../inputs/load";
import { bothValues, shownValue } from "../inputs/shownValue";
import { takeFor } from "./edits";
import { BareList, InputOptions, WordOptions, type MappingProps } from "./lists";

/** Each heading has a list of every input, so a very wide table is shown a part at a time. */
const AT_A_TIME = 30;
/** In letters. Two lists with longer words than this go one above the other, so that neither is cut off. */
const HALF_A_LINE = 19;

interface RowProps {
  row: ReviewRow;
  inputs: Reviewed;
  offered: readonly InputName[];
  onChange: (use: Use, unit?: string) => void;
}

function Heading({ row, inputs, offered, onChange }: RowProps): ReactElement {
  const styles = useStyles();
  const { use, unit, sample, converted, remark } = row;
  const label = row.label || "No heading";
  const input = isInput(use) ? use : undefined;
  const units = input && kindOf(input) === "number" ? unitsFor(input) : [];
  const fitsOneLine = Math.max(unit.length, input ? plainName(input).length : 0) <= HALF_A_LINE;
  return (
    <li className={styles.tight} style={{ gap: 4 }}>
      <div className={styles.spread} style={{ alignItems: "baseline" }}>
        <span className={styles.heading}>{label}</span>
        <span className={mergeClasses(styles.quiet, styles.sample)}>
          <span className={styles.clipped}>{sample === undefined ? "blank" : shownValue(sample)}</span>
          <CellLink spot={inputs.spotOf(row.place)} />
        </span>
      </div>
      {row.reference !== undefined && (
        <div className={fitsOneLine ? styles.twoAcross : styles.tight}>
          <BareList label={`${label} is taken for`} value={use} onChange={(next) => onChange(next as Use)}>
            <option value="ignore">Not used</option>
            <option value="product">Product name</option>
            <option value="date">Date</option>
            <InputOptions names={input && !offered.includes(input) ? [...offered, input] : offered} />
          </BareList>
          {units.length > 0 && (
            <BareList label={`Unit of ${label}`} value={unit || units[0]} onChange={(next) => onChange(use, next)}>
              <WordOptions words={unit === "" || units.includes(unit) ? units : [...units, unit]} />
            </BareList>
          )}
        </div>
      )}
      {input && converted !== undefined && sample !== undefined && (
        <Quiet>{bothValues(input, { value: sample, unit }, converted)}</Quiet>
      )}
      {remark && <Quiet>{remark}</Quiet>}
    </li>
  );
}

/** Each column or label of the user's cells, with what it is taken for and its unit. */
export function Headings({ inputs, offered, onChange }: MappingProps): ReactElement {
  const styles = useStyles();
  const [search, setSearch] = useState("");
  const [most, setMost] = useState(AT_A_TIME);
  const rows = inputs.review.rows.filter(({ place }) => inputs.spotOf(place));
  const found = rows.filter(({ label }) => label.toLowerCase().includes(search.trim().toLowerCase()));
  const present = rows.flatMap(({ reference }) => reference ?? []);
  return (
    <section className={styles.tight} aria-label="Columns and labels">
      {(rows.length > AT_A_TIME || search !== "") && (
        <TextField
          label="Find a heading"
          hint={`${figure(Math.min(most, found.length))} of ${figure(rows.length)} are shown.`}
          value={search}
          onChange={setSearch}
        />
      )}
      <ul className={styles.ruled}>
        {found.slice(0, most).map((row) => (
          <Heading
            key={row.reference ?? JSON.stringify(row.place)}
            row={row}
            inputs={inputs}
            offered={offered}
            onChange={(use, unit) =>
              onChange(takeFor(inputs.corrections, present, { reference: row.reference!, use, unit }))
            }
          />
        ))}
      </ul>
      {found.length > most && <SmallButton onClick={() => setMost(most + AT_A_TIME)}>Show more headings</SmallButton>}
    </section>
  );
}
