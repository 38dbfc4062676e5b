import { isPlanned } from "../../analysis/answer";
import { finish } from "../../analysis/work";
import { InputError, type CellPlace } from "../../inputs/inputError";
import { figure } from "../../model/figure";
import { areaAddress } from "../../report/address";
import { solveAll } from "../../report/solution";
import type { Command } from "../arguments";
import { EXIT_CODES, Failure, toFailure } from "../failure";
import { writeWhole } from "../files";
import { chooseCells } from "../read/chooseCells";
import { MAX_FILE_MEGABYTES, MAX_UNPACKED_MEGABYTES } from "../read/limits";
import { openFile } from "../read/openFile";
import { printable, type Terminal } from "../terminal";
import { workbookBytes } from "../writeWorkbook";
import { jsonLines, jsonProducts, type JsonReport } from "./printJson";
import { textLines } from "./printText";
import { readRequest } from "./request";
import { addresser, startRun } from "./startRun";

const HELP = `Usage: greenlot solve <file> [options]

Solves one product, or a table of products, in an .xlsx, CSV or tab-separated file.
The file is never changed. It may be up to ${MAX_FILE_MEGABYTES} MB, or ${MAX_UNPACKED_MEGABYTES} MB unpacked.

  --sheet <name>        The sheet to read. Needed where several hold inputs
  --range <A1:C30>      The cells to read. By default, all of them
  --set <name=value>    Override an input, as in --set "cycle max=0.5". May be repeated
  --out <results.xlsx>  Write a workbook with formulas and charts
  --json                Print JSON at full precision, failures included
  --encoding <name>     A text file's code page, such as windows-1251
  --decimal <mark>      point or comma: settles text such as 4.950, which could be either

Exit codes: 0 solved, 1 internal fault, 2 usage, 3 file, 4 bad input, 5 no plan,
6 a table in which some products have no plan (the rest are printed and written).`;

/** The reader's words for text such as 4.950. */
const AMBIGUOUS_NUMBER = /which could be -?[\d.]+ or /;
const DECIMAL_NOTE = "To settle every such number in the file, add --decimal point or --decimal comma.";

/** A run so far, which is what gets printed wherever it stops. */
interface Progress {
  report: JsonReport;
  text: Iterable<string>;
  address?: (place: CellPlace) => string;
  /** Why products have no plan. */
  faults: string[];
}

async function solveFile(args: string[], wantsJson: boolean, progress: Progress): Promise<void> {
  const { report } = progress;
  const request = readRequest(args);
  const { file, out } = request;
  const chosen = await chooseCells(file, await openFile(file, request.encoding), request);
  const address = (progress.address = addresser(chosen));
  report.source = { file, sheet: chosen.sheet ?? null, range: areaAddress(chosen.area) };
  report.notes = chosen.notes;

  const run = startRun(request, chosen);
  const { reading } = run;
  report.ignored = reading.ignored.map(({ label, value, place }) => ({ label, value, cell: address(place) }));
  if (wantsJson) {
    report.products = jsonProducts(reading);
    progress.faults = report.products.flatMap(({ lot, message }) => (lot === null ? [message] : []));
  }
  if (!wantsJson || !reading.isTable || out !== undefined) {
    const solved = finish(solveAll(run));
    const answers = "portfolio" in solved ? solved.portfolio.answers : [];
    progress.faults = answers.flatMap((answer) => (isPlanned(answer) ? [] : [answer.message]));
    progress.text = textLines(run, solved);
    if (out !== undefined) writeWhole(out, await workbookBytes(solved.sheets));
    report.out = out ?? null;
  }
  const { length } = progress.faults;
  if (length === 0) return;
  const count = `${figure(length)} of ${figure(reading.count)} products ${length === 1 ? "has" : "have"} no plan`;
  throw new Failure("incomplete", `${count}. The first: ${progress.faults[0]}`);
}

function recordFailure(error: unknown, { report, address, faults }: Progress): void {
  const { kind, message } = toFailure(error);
  const { input = null, place } = error instanceof InputError ? error : {};
  report.error = { kind, message, input, cell: (place && address?.(place)) ?? null };
  if ([message, ...faults].some((fault) => AMBIGUOUS_NUMBER.test(fault))) report.notes.push(DECIMAL_NOTE);
}

async function run(args: string[], terminal: Terminal): Promise<number> {
  const wantsJson = args.includes("--json");
  const report: JsonReport = { error: null, source: null, out: null, notes: [], ignored: [], products: [] };
  const progress: Progress = { report, text: [], faults: [] };
  await solveFile(args, wantsJson, progress).catch((error) => recordFailure(error, progress));

  for (const line of wantsJson ? jsonLines(report) : progress.text) terminal.out(line);
  if (!wantsJson && report.out !== null) terminal.out(`\nWrote ${printable(report.out)}`);
  if (report.error) terminal.error(`greenlot: ${printable(report.error.message)}`);
  if (!wantsJson) for (const note of report.notes) terminal.error(`Note: ${printable(note)}`);
  return report.error ? EXIT_CODES[report.error.kind] : 0;
}

export const solveCommand: Command = { help: HELP, run };
