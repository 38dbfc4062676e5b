import { useCallback, useEffect, useRef, useState } from "react";
import { onWorkbookChange, readStatus, WorkbookError, type WorkbookStatus } from "../../excel";
import type { Correction } from "../../inputs/corrections";
import type { Reading } from "../../inputs/reading";
import { useChecks, type Checks } from "../doubts/useChecks";
import { fetched } from "../jobs/fetched";
import type { Reviewed } from "./load";

/** Inputs with more cells than this are not read again at every edit. */
const MOST_WATCHED_CELLS = 50_000;

const isWatched = (inputs: Reviewed | undefined): boolean =>
  (inputs?.areas.reduce((sum, { cells }) => sum + cells.length * cells[0].length, 0) ?? 0) <= MOST_WATCHED_CELLS;

interface WorkbookState {
  status?: WorkbookStatus;
  inputs?: Reviewed;
  /** What is wrong with the workbook or the inputs. One bad row of a table is no fault of the whole. */
  fault?: unknown;
}

export interface Workbook extends WorkbookState {
  /** Undefined until there are inputs that can be read. */
  reading: Reading | undefined;
  checks: Checks;
  /** False where the inputs are too large to be read again at every edit. */
  watched: boolean;
  /** Reads the workbook again. Inputs that were just read need not be. */
  refresh(known?: Reviewed): Promise<void>;
  /** Shows the corrections at once, and stores them. If they cannot be stored, it takes them back and rejects. */
  correct(corrections: Correction[]): Promise<void>;
}

type Reader = typeof import("./load");

/** The reader is large, so it is fetched only once there are cells to read, together with the screen that shows them. */
let reader: Reader | undefined;

function stateOf({ located }: Reader, status: WorkbookStatus | undefined, inputs: Reviewed): WorkbookState {
  const { isComplete, error } = inputs.review;
  return { status, inputs, fault: isComplete ? undefined : located(error, inputs) };
}

async function readState(known?: Reviewed): Promise<WorkbookState> {
  let status: WorkbookStatus | undefined;
  try {
    status = await readStatus();
    if (!status.hasSource) return { status };
    reader ??= await fetched(import(/* webpackChunkName: "home" */ "./load"));
    return stateOf(reader, status, known ?? (await reader.reviewInputs()));
  } catch (fault) {
    return { status, fault };
  }
}

/** The remembered inputs and our sheets, kept up to date as the workbook changes. */
export function useWorkbook(): Workbook {
  const [state, setState] = useState<WorkbookState>({});
  const latest = useRef(0);
  const watched = isWatched(state.inputs);
  const shown = useRef<string>(undefined);
  useEffect(() => void (shown.current = state.inputs?.fingerprint), [state.inputs]);

  const refresh = useCallback(async (known?: Reviewed): Promise<void> => {
    const turn = ++latest.current;
    // A search is long enough for the user to change its inputs meanwhile.
    const isOvertaken = isWatched(known) && known?.fingerprint !== shown.current;
    const next = await readState(isOvertaken ? undefined : known);
    if (turn !== latest.current) return;
    // While a cell is edited nothing can be read. What was known stays, and the end of the edit brings another read.
    const editing = next.fault instanceof WorkbookError && next.fault.trouble === "cell edit";
    setState((before) => (editing && before.status ? before : next));
  }, []);

  async function correct(corrections: Correction[]): Promise<void> {
    if (!reader || !state.inputs) return;
    const turn = ++latest.current;
    setState(stateOf(reader, state.status, reader.withCorrections(state.inputs, corrections)));
    await reader.storeCorrections(corrections).catch((error: unknown) => {
      if (turn === latest.current) setState(state);
      throw error;
    });
  }

  useEffect(() => void refresh(), [refresh]);
  useEffect(() => {
    if (!watched) return;
    const listening = onWorkbookChange(() => void refresh());
    listening.catch((fault: unknown) => setState((before) => ({ fault, ...before })));
    return () => void listening.then((stop) => stop()).catch(() => undefined);
  }, [refresh, watched]);

  const checks = useChecks(state.inputs);
  return { ...state, reading: state.inputs?.review.reading, checks, watched, refresh, correct };
}
