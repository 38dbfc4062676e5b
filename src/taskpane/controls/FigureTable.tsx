import type { ReactElement, ReactNode } from "react";
import { fixedFigure } from "../../model/figure";
import { useStyles } from "./styles";

interface Props {
  caption: string;
  headings: string[];
  /** The first cell of each row is its label. */
  rows: ReactNode[][];
}

export function FigureTable({ caption, headings, rows }: Props): ReactElement {
  const styles = useStyles();
  // Cents on large amounts would only push the table out of a narrow pane.
  const decimalsOf = (cells: ReactNode[]): number => {
    const largest = Math.max(...cells.map((cell) => (typeof cell === "number" ? Math.abs(cell) : 0)));
    return largest >= 1e5 ? 0 : largest >= 0.1 || largest === 0 ? 2 : 4;
  };
  const shown = (cell: ReactNode, decimals: number): ReactNode =>
    typeof cell === "number" ? <span className={styles.figure}>{fixedFigure(cell, decimals)}</span> : cell;
  return (
    <table className={styles.table} aria-label={caption}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([label, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{label}</th>
            {cells.map((cell, column) => (
              <td key={column}>{shown(cell, decimalsOf(cells))}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
