import { Link } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { isPlanned } from "../../analysis/answer";
import { holdsScenarios } from "../../analysis/portfolio";
import { counted } from "../../model/figure";
import type { Portfolio } from "../../report/portfolio";
import { Message } from "../controls/Message";
import { useStyles } from "../controls/styles";
import { useGoTo } from "../inputs/Fault";
import type { Loaded } from "../inputs/load";

const MOST_FAULTS = 5;

export function PortfolioResult({
  portfolio,
  finding,
  loaded,
}: {
  portfolio: Portfolio;
  finding: string;
  loaded: Loaded;
}): ReactElement {
  const styles = useStyles();
  const goTo = useGoTo();
  const faults = useMemo(
    () => portfolio.answers.flatMap((answer, index) => (isPlanned(answer) ? [] : [{ answer, index }])),
    [portfolio],
  );
  return (
    <>
      <h2 className={styles.heading}>{holdsScenarios(loaded.reading) ? "Scenarios" : "Portfolio"}</h2>
      <p className={styles.text}>{finding}</p>
      {faults.length > 0 && (
        <Message intent="warning">
          <ul className={styles.list} aria-label="Products with no plan">
            {faults.slice(0, MOST_FAULTS).map(({ answer, index }) => {
              const place = answer.status === "bad input" ? answer.place : undefined;
              return (
                <li key={index}>
                  <b>{loaded.reading.name(index)}</b>: {answer.message}{" "}
                  {place && (
                    <Link inline onClick={() => goTo(loaded.spotOf(place))}>
                      Go to the cell
                    </Link>
                  )}
                </li>
              );
            })}
            {faults.length > MOST_FAULTS && <li>The sheet lists {counted(faults.length - MOST_FAULTS, "other")}.</li>}
          </ul>
        </Message>
      )}
    </>
  );
}
