import type { ReactElement } from "react";
import { counted } from "../../model/figure";
import { tableText, type Table } from "../../report/kit";
import { FigureTable, useStyles } from "../controls";

const MOST_PRODUCTS = 12;

/** Each product's part in a joint plan. The table is too wide for the pane, so each row opens into a list. */
export function JointProducts({ products }: { products: Table }): ReactElement {
  const styles = useStyles();
  const [headings, ...rows] = tableText(products);
  return (
    <div className={styles.tight} style={{ gap: 2 }}>
      <h3 className={styles.heading}>Each product</h3>
      {rows.slice(0, MOST_PRODUCTS).map(([name, ...cells], row) => (
        <details key={row} className={styles.details} open={row === 0}>
          <summary>{name}</summary>
          <FigureTable
            caption={name}
            headings={["Item", "Value"]}
            rows={cells.flatMap((cell, i) => (cell === "" ? [] : [[headings[i + 1], cell]]))}
          />
        </details>
      ))}
      {rows.length > MOST_PRODUCTS && (
        <p className={styles.quiet}>The joint sheet has {counted(rows.length - MOST_PRODUCTS, "other")}.</p>
      )}
    </div>
  );
}
