import { useCallback, useEffect, useRef, useState } from "react";
import { onWorkbookChange, readStatus, WorkbookError, type WorkbookStatus } from "../../excel";
import type { Product } from "../../inputs/reading";
import { loadInputs, located, type Loaded } from "./load";

/** Inputs with more cells than this are not read again at every edit. */
const MOST_WATCHED_CELLS = 50_000;

export interface WorkbookState {
  status?: WorkbookStatus;
  loaded?: Loaded;
  /** The inputs where they are one product's, and sound. */
  product?: Product;
  /** What is wrong with the workbook or the inputs. */
  fault?: unknown;
}

export interface Workbook extends WorkbookState {
  watched: boolean;
  /** Reads the workbook again. Inputs that were just read need not be. */
  refresh(loaded?: Loaded): Promise<void>;
}

async function readState(known?: Loaded): Promise<WorkbookState> {
  const state: WorkbookState = {};
  try {
    state.status = await readStatus();
    if (state.status.hasSource) state.loaded = known ?? (await loadInputs());
    if (state.loaded?.reading.count === 1) state.product = state.loaded.reading.product(0);
  } catch (error) {
    state.fault = state.loaded ? located(error, state.loaded) : error;
  }
  return state;
}

/** The remembered inputs and our sheets, kept up to date as the workbook changes. */
export function useWorkbook(): Workbook {
  const [state, setState] = useState<WorkbookState>({});
  const latest = useRef(0);
  const watched = (state.loaded?.cellCount ?? 0) <= MOST_WATCHED_CELLS;

  const refresh = useCallback(async (known?: Loaded): Promise<void> => {
    const turn = ++latest.current;
    const next = await readState(known);
    if (turn !== latest.current) return;
    // While a cell is edited nothing can be read. What was known stays, and the end of the edit brings another read.
    const editing = next.fault instanceof WorkbookError && next.fault.trouble === "cell edit";
    setState((before) => (editing && before.status ? before : next));
  }, []);

  useEffect(() => void refresh(), [refresh]);
  useEffect(() => {
    if (!watched) return;
    const listening = onWorkbookChange(() => void refresh());
    listening.catch((fault: unknown) => setState((before) => ({ fault, ...before })));
    return () => void listening.then((stop) => stop()).catch(() => undefined);
  }, [refresh, watched]);

  return { ...state, watched, refresh };
}
