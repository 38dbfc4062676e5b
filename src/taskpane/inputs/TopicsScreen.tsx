import { useMemo, type ReactElement } from "react";
import { appendRows, omissionsNote, readChoice, selectCell } from "../../excel";
import type { Inputs } from "../../inputs/catalogue/catalogue";
import { topicsFor } from "../../report/start/topics";
import { Choice, Message, Screen, useStyles } from "../controls";
import { usePane } from "../paneContext";

/** Adds the rows of a topic below those of our inputs sheet. */
export default function TopicsScreen(): ReactElement {
  const styles = useStyles();
  const { workbook, jobs, open } = usePane();
  const sheetId = workbook.status?.inputsSheetId ?? "";
  const values = workbook.inputs?.review.values as Inputs | undefined;
  const cells = workbook.inputs?.areas.find((area) => area.sheetId === sheetId)?.cells;
  const topics = useMemo(() => (cells ? topicsFor(cells, values) : []), [cells, values]);

  const add = (id: string): void =>
    jobs.start(async ({ stage, warn }) => {
      const watch = stage("Adding the rows");
      // Worked out afresh, so that a retry or an edit a moment ago cannot give the sheet an input twice.
      const { areas } = await readChoice({ kind: "sheet", sheetId }, watch);
      const topic = topicsFor(areas[0].cells, values).find((each) => each.id === id);
      const added = topic && (await appendRows(sheetId, topic.rows, watch));
      if (added) await selectCell(sheetId, added.row + topic.rows.cells.length - 1, 0).catch(() => undefined);
      await workbook.refresh();
      open("home");
      if (!added) return;
      warn(omissionsNote([added]));
      return `"${topic.title}" is at the foot of "${added.sheetName}". Put your own figures there, then press Solve. Any formula that you entered earlier does not cover these rows, so enter it again.`;
    });

  return (
    <Screen
      title="Add a topic"
      lead="A topic adds a few rows to your inputs sheet, and changes none that are there."
      onBack={() => open("home")}
    >
      <div className={styles.tight}>
        {topics.map(({ id, title, detail }) => (
          <Choice key={id} title={title} detail={detail} onClick={() => add(id)} />
        ))}
      </div>
      {topics.length === 0 && <Message intent="info">There is no topic left to add to these inputs.</Message>}
    </Screen>
  );
}
