import { MAX_SHEET_PRODUCTS } from "../../analysis/tableSizes";
import { USUAL_SECONDS } from "../../dated/together/host";
import { needFewSlots } from "../../inputs/dated/planSize";
import { readByDate } from "../../inputs/dated/readByDate";
import { InputError, type CellPlace } from "../../inputs/faults/inputError";
import type { ReadOnce } from "../../inputs/readOnce";
import { DoubtError, type Doubt } from "../../inputs/verify/doubt";
import { areaAddress } from "../../report/kit";
import type { Command } from "../arguments";
import { EXIT_CODES, toFailure } from "../failure";
import { writeWhole } from "../files";
import { chooseCells } from "../read/chooseCells";
import { MAX_FILE_MEGABYTES, MAX_UNPACKED_MEGABYTES } from "../read/limits";
import { openFile } from "../read/openFile";
import { addresser, readCells } from "../read/readCells";
import { printable, printAll, printError, type Terminal } from "../terminal";
import { workbookBytes } from "../writeWorkbook";
import { cureLines, doubtLines } from "./doubtLines";
import { jsonDoubt, jsonLines, type JsonReport } from "./printJson";
import { readRequest } from "./request";
import { solveWithDates, solveEach, solveJointly } from "./solvers";

const HELP = `Usage: greenlot solve <file> [options]

Solves one product, or a table of products, in a workbook (.xlsx, .xlsm, .xls, .xlsb or .ods) or
a CSV or tab-separated file. The file is never changed. It may be up to ${MAX_FILE_MEGABYTES} MB, or ${MAX_UNPACKED_MEGABYTES} MB
unpacked. Where the cells may have been misread, the results open with doubts and their cures.

  --sheet <name>        The sheet to read. Repeat it to read several; later ones override
  --range <A1:C30>      The cells to read. By default, all of them
  --set <name=value>    Give or override an input, as in --set "K=60", or say what a column
                        holds, as in --set "demand=[Usage] per week". May be repeated
  --set strict=yes      Stop at a doubt, as bad input
  --joint               Plan the products together, on the lines and budgets that they share
  --dated               Plan by date: the orders to place, and a budget by period. Each product
                        is planned alone. Say when it starts with --set "start date=2027-03-01"
  --dated --joint       One plan by date that keeps the suppliers' minimums, the lines' time and
                        the budgets. On a terminal, Ctrl-C keeps the best plan so far
  --seconds <number>    How long --dated --joint may search. By default, ${USUAL_SECONDS}
  --out <results.xlsx>  Write a workbook with formulas and charts
  --json                Print JSON at full precision, failures included
  --encoding <name>     A text file's code page, such as windows-1251
  --decimal <mark>      point or comma: settles text such as 4.950, which could be either

Exit codes: 0 solved, 1 internal fault, 2 usage, 3 file, 4 bad input, 5 no plan,
6 a table in which some products have no plan, or the solver failed and each product was
planned alone (the plans are still printed and written).`;

const DECIMAL_NOTE = "To settle every such number in the file, add --decimal point or --decimal comma.";
const SET_NOTE = `Give a figure with --set, as in --set "K=60", or name its column, as in --set "demand=[Usage] per week".`;

/** A run so far, which is what gets printed wherever it stops. */
interface Progress {
  report: JsonReport;
  text: Iterable<string>;
  address?: (place: CellPlace) => string;
  reading?: ReadOnce;
  /** The doubts that stopped the run, under `strict`. */
  refused?: Doubt[];
}

async function solveFile(args: string[], progress: Progress, { live }: Terminal): Promise<void> {
  const { report } = progress;
  const request = readRequest(args);
  const { file, out } = request;
  const chosen = await chooseCells(file, await openFile(file, request.encoding), request);
  const address = (progress.address = addresser(chosen));
  report.source = { file, sheet: chosen[0].tab.name ?? null, range: areaAddress(chosen[0].area) };
  report.notes = [...new Set(chosen.flatMap(({ notes }) => notes))];

  const run = readCells(file, chosen, request);
  // A plan by date uses cells that a steady plan ignores, and takes the periods in its own way.
  const dated = request.dated ? readByDate(run.reading) : undefined;
  if (dated) needFewSlots(dated, MAX_SHEET_PRODUCTS, "the command");
  const reading = (progress.reading = dated?.source ?? run.reading);
  report.notes.push(...reading.notes);
  report.ignored = reading.ignored.map(({ label, value, place }) => ({ label, value, cell: address(place) }));
  const { text, sheets, findings, failure } = dated
    ? await solveWithDates(run, dated, request, report, live)
    : request.joint
      ? solveJointly(run, report)
      : solveEach(run, request, report);
  const { doubts, evidence } = findings;
  report.doubts = doubts.map(jsonDoubt);
  // The text has the evidence under its headline.
  if (request.json) report.notes.push(...evidence);
  progress.text = text;
  if (out !== undefined) writeWhole(out, await workbookBytes(sheets));
  report.out = out ?? null;
  if (failure) throw failure;
}

function recordFailure(error: unknown, progress: Progress): void {
  const { report, address, reading } = progress;
  const { kind, message } = toFailure(error);
  const { input = null, place, fault } = error instanceof InputError ? error : {};
  report.error = { kind, message, input, cell: (place && address?.(place)) ?? null };
  if (error instanceof DoubtError) {
    // The error's own message gives its cure as a formula takes it.
    report.error.message = `${error.doubts[0].seen} Under strict, a doubt is an error.`;
    report.doubts = (progress.refused = error.doubts).map(jsonDoubt);
  }
  const kinds = new Set(reading?.faultKinds()).add(fault?.kind);
  if (kinds.has("ambiguous number")) report.notes.push(DECIMAL_NOTE);
  if (kinds.has("missing inputs") || kinds.has("no inputs")) report.notes.push(SET_NOTE);
}

async function run(args: string[], terminal: Terminal): Promise<number> {
  const wantsJson = args.includes("--json");
  const report: JsonReport = {
    error: null,
    source: null,
    out: null,
    notes: [],
    ignored: [],
    products: [],
    joint: null,
    doubts: [],
    dated: null,
  };
  const progress: Progress = { report, text: [] };
  await solveFile(args, progress, terminal).catch((error) => recordFailure(error, progress));

  if (wantsJson) await printAll(terminal, jsonLines(report));
  // Any line may hold the user's own text, so all of them are made safe here and nowhere else.
  else for (const line of progress.text) terminal.out(printable(line));
  if (!wantsJson && report.out !== null) terminal.out(`\nWrote ${printable(report.out)}`);
  if (report.error) printError(terminal, report.error.message);
  if (!wantsJson && progress.refused) {
    const [first, ...others] = progress.refused;
    for (const line of [...cureLines(first), ...doubtLines(others)]) terminal.error(printable(line));
  }
  if (!wantsJson) for (const note of report.notes) terminal.error(`Note: ${printable(note)}`);
  return report.error ? EXIT_CODES[report.error.kind] : 0;
}

export const solveCommand: Command = { help: HELP, run };
