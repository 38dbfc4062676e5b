import { useState, type ReactElement } from "react";
import { fitDemand, type DemandFit } from "../../analysis/fitDemand";
import { readChoice, type SourceCells } from "../../excel";
import { readSalesHistory, withGreenLevels } from "../../inputs/arguments/salesHistory";
import type { InputName } from "../../inputs/catalogue/catalogue";
import { completed } from "../../inputs/catalogue/completed";
import { InputError } from "../../inputs/faults/inputError";
import type { Grid } from "../../inputs/reading";
import { fitSheet, fittedInputs } from "../../report/sheets/fitSheet";
import { inputsSheet } from "../../report/sheets/inputsSheet";
import { JobButton, ListField, Quiet, SmallButton, TextField, useStyles } from "../controls";
import { holdsProducts } from "../inputs/load";
import { useSource } from "../inputs/useSource";
import { show } from "../jobs/publish";
import type { Job } from "../jobs/useJobs";
import { usePane } from "../paneContext";
import { Ask, whereToLook } from "./Ask";
import { readTyped, typed } from "./typedNumbers";
import { usePicked } from "./usePicked";

const PERIODS: [string, string][] = [
  ["12", "A month"],
  ["52", "A week"],
  ["4", "A quarter"],
  ["1", "A year"],
  ["365", "A day"],
];
/** Each of these would stand in the fitted curve's way. */
const OTHER_DEMANDS: InputName[] = ["fixed demand", "elasticity", "current demand"];
const SCALE = "Green cost scale (sigma3)";

function CellsField({
  label,
  cells,
  onChange,
}: {
  label: string;
  cells?: SourceCells;
  onChange: (cells: SourceCells) => void;
}): ReactElement {
  const styles = useStyles();
  const { jobs } = usePane();
  const take: Job = async () => {
    const selected = await readChoice({ kind: "selection" });
    if (selected.areas.length > 1)
      throw new InputError(`${label} needs one row or one column, and ${selected.description} is several. Select one.`);
    onChange(selected);
  };
  return (
    <div className={styles.spread}>
      <div>
        {label}
        <Quiet>{cells?.description ?? "No cells yet"}</Quiet>
      </div>
      <SmallButton aria-label={`Use selection for ${label}`} onClick={() => jobs.start(take)}>
        Use selection
      </SmallButton>
    </div>
  );
}

/** Cells that were picked earlier, as they are now. */
async function cellsNow({ areas: [{ sheetId, row, column, cells }] }: SourceCells): Promise<Grid> {
  const area = { row, column, rows: cells.length, columns: cells[0].length };
  return (await readChoice({ kind: "area", sheetId, area })).areas[0].cells;
}

export function FitForm(): ReactElement {
  const styles = useStyles();
  const { workbook } = usePane();
  const { insert } = useSource();
  const { product } = usePicked();
  const inputs = product && completed(product.inputs);
  const [units, setUnits] = useState<SourceCells>();
  const [prices, setPrices] = useState<SourceCells>();
  const [spend, setSpend] = useState<SourceCells>();
  const [periods, setPeriods] = useState("12");
  const [scale, setScale] = useState(inputs?.sigma3 ? typed(inputs.sigma3) : "");
  const [smin, setSmin] = useState("");
  const [smax, setSmax] = useState("");
  const [fit, setFit] = useState<DemandFit>();
  const perYear = !product || product.problem.plant.greenPerYear;

  const job: Job = async (context) => {
    if (!units || !prices)
      throw new InputError(
        `${units ? "Prices" : "Units sold"} has no cells. Select them in the workbook, then press Use selection.`,
      );
    const [unitCells, priceCells] = [await cellsNow(units), await cellsNow(prices)];
    const spendCells = spend && (await cellsNow(spend));
    const spent = readSalesHistory({
      units: unitCells,
      prices: priceCells,
      greens: spendCells,
      periodsPerYear: periods,
    });
    const history = spend ? withGreenLevels(spent, readTyped(scale, SCALE), perYear) : spent;
    const optional = (text: string, label: string): number | undefined =>
      text.trim() === "" ? undefined : readTyped(text, label);
    const fitted = fitDemand(history, { smin: optional(smin, "smin"), smax: optional(smax, "smax") });
    const source = [units, prices, spend].flatMap((each) => each?.description ?? []).join(", ");
    const { sheet, finding } = fitSheet({ source, when: new Date() }, fitted);
    const written = await show([sheet], "", context);
    setFit(fitted);
    return whereToLook(finding, written);
  };

  const adopt = (fitted: DemandFit): void => {
    const curve = { ...fittedInputs(fitted), ...(spend && { sigma3: readTyped(scale, SCALE) }) };
    const note = "These figures override the same ones in your other inputs, which are left as they were.";
    const sheet = {
      name: "Greenlot demand",
      title: "Demand curve fitted to past sales",
      note,
      inputs: curve,
      partial: true,
      cleared: OTHER_DEMANDS.filter((name) => product?.inputs[name] !== undefined),
    };
    insert(() => inputsSheet(sheet), "append");
  };

  return (
    <>
      <Ask job={job} label="Fit the curve">
        <CellsField label="Units sold" cells={units} onChange={setUnits} />
        <CellsField label="Prices" cells={prices} onChange={setPrices} />
        <CellsField
          label={`Green spend ${perYear ? "in each period" : "per lot"} (optional)`}
          cells={spend}
          onChange={setSpend}
        />
        {spend && (
          <TextField
            label={SCALE}
            hint="Turns spending into levels: level 1 costs half of this."
            value={scale}
            onChange={setScale}
          />
        )}
        <ListField label="Each cell covers" value={periods} options={PERIODS} onChange={setPeriods} />
        <div className={styles.columns}>
          <TextField label="Low price (smin)" value={smin} onChange={setSmin} />
          <TextField label="Zero-demand price (smax)" value={smax} onChange={setSmax} />
        </div>
        <Quiet>Leave either price empty to have it fitted.</Quiet>
      </Ask>
      {fit && !holdsProducts(workbook.reading) && (
        <JobButton onClick={() => adopt(fit)}>Use this curve as inputs</JobButton>
      )}
    </>
  );
}
