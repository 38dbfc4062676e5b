import type { Command } from "./arguments";
import { EXIT_CODES, refuseUsage, toFailure } from "./failure";
import { packageVersion } from "./installed";
import { serveCommand } from "./site/serveCommand";
import { siteCommand } from "./site/siteCommand";
import { solveCommand } from "./solve/solveCommand";
import { printError, type Terminal } from "./terminal";

const COMMANDS = new Map<string, Command>([
  ["solve", solveCommand],
  ["site", siteCommand],
  ["serve", serveCommand],
]);

const HELP = `Greenlot finds the best lot size, price and green investment.

  greenlot solve <file>                  Solve the inputs in a workbook or a CSV file
  greenlot site --url <url> --out <dir>  Write the Excel add-in's site and manifest, for your own host
  greenlot serve                         Serve the add-in on this computer, to try it in Excel

  greenlot <command> --help              The command's options
  greenlot --version`;

const isHelp = (word: string): boolean => word === "--help" || word === "-h";

async function dispatch([name, ...args]: string[], terminal: Terminal): Promise<number> {
  const command = COMMANDS.get(name);
  if (name === "help" || isHelp(name)) terminal.out(COMMANDS.get(args[0])?.help ?? HELP);
  else if (name === "-v" || [name, ...args].includes("--version")) terminal.out(packageVersion());
  else if (!command) refuseUsage(`"${name}" is not a command. Use solve, site or serve, or --help.`);
  else if (args.some(isHelp)) terminal.out(command.help);
  else return command.run(args, terminal);
  return 0;
}

/** Runs `greenlot` with these arguments, and resolves to its exit code. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  if (args.length === 0) {
    terminal.error(HELP);
    return EXIT_CODES.usage;
  }
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    const { kind, message } = toFailure(error);
    printError(terminal, message);
    return EXIT_CODES[kind];
  }
}
