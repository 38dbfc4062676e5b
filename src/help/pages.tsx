import type { ReactElement, ReactNode } from "react";
import { CATALOGUE, TOPICS, INPUT_NAMES } from "../inputs/catalogue/catalogue";
import { helpOn, whenNeeded } from "../inputs/catalogue/help";
import { figure } from "../model/figure";
import type { Spill } from "../report/kit/table";
import { FUNCTION_EXAMPLES, typedArguments, type Parameter } from "./examples";

/** An entry of functions.json. */
export interface FunctionInfo {
  id: string;
  description: string;
  parameters: Parameter[];
}

export const pageName = (id: string): string => `${id.toLowerCase()}.html`;

/** `greenlot site --namespace` puts the namespace before whatever has this class. */
const Name = ({ id }: { id: string }): ReactElement => <span className="fn">{id}</span>;

function Page({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta httpEquiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; img-src 'self'" />
        <title>{title}</title>
        <link rel="icon" href="../assets/icon-32.png" />
        <link rel="stylesheet" href="help.css" />
      </head>
      <body>
        <main>{children}</main>
      </body>
    </html>
  );
}

function Doubts(): ReactElement {
  return (
    <p>
      A doubt is a sign that cells were misread, such as a product that is listed twice. A single number cannot warn of
      one, so end the inputs with <code>&quot;strict&quot;, &quot;yes&quot;</code> to get #VALUE! instead.{" "}
      <Name id="TEP_INPUTS" /> is never an error: it lists each doubt with the pairs that settle it.
    </p>
  );
}

const LONG_TEXT = 45;

function Rows({ label, headings, rows }: { label: string; headings?: ReactNode[]; rows: ReactNode[][] }): ReactElement {
  const shown = (cell: ReactNode): ReactNode => (typeof cell === "number" ? figure(cell) : cell);
  const kind = (column: number): string | undefined =>
    rows.some((row) => typeof row[column] === "number") ? "figures" : undefined;
  return (
    <div className="scrolls" role="region" aria-label={label} tabIndex={0}>
      <table>
        {headings && (
          <thead>
            <tr>
              {headings.map((heading, i) => (
                <th key={i} className={kind(i)}>
                  {shown(heading)}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((row, r) => (
            <tr key={r}>
              {row.map((cell, i) => (
                <td key={i} className={String(cell).length > LONG_TEXT && typeof cell === "string" ? "long" : kind(i)}>
                  {shown(cell)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function FunctionPage({
  info: { id, description, parameters },
  result,
}: {
  info: FunctionInfo;
  result: Spill;
}): ReactElement {
  const example = FUNCTION_EXAMPLES[id];
  const signature = ({ name, optional, repeating }: Parameter): string =>
    repeating ? `${name}…` : optional ? `[${name}]` : name;
  return (
    <Page title={`${id} - Greenlot help`}>
      <p>
        <a href="index.html">All formulas and inputs</a>
      </p>
      <h1>
        <Name id={id} />
      </h1>
      <p>{description}</p>
      <pre>
        =<Name id={id} />({parameters.map(signature).join(", ")})
      </pre>
      <Rows
        label="Arguments"
        headings={["Argument", "Meaning"]}
        rows={parameters.map((parameter) => [signature(parameter), parameter.description])}
      />
      {parameters.some(({ repeating }) => repeating) && <Doubts />}
      <h2>Example</h2>
      <p>In the Greenlot pane, add Example 1. Then type this in cell G1 of that sheet.</p>
      <pre id="formula">
        =<Name id={id} />({typedArguments(example)})
      </pre>
      <p>{example.says}</p>
      <div id="result">
        {result.length === 1 ? (
          <Rows label="Result" rows={result} />
        ) : (
          <Rows label="Result" headings={result[0]} rows={result.slice(1)} />
        )}
      </div>
    </Page>
  );
}

export function IndexPage({ functions }: { functions: FunctionInfo[] }): ReactElement {
  const inputRow = (name: (typeof INPUT_NAMES)[number]): ReactNode[] => {
    const { label, symbol, unit, fallback } = CATALOGUE[name];
    const needed = whenNeeded(name);
    const absent = fallback === undefined ? "Optional." : `Default ${fallback}.`;
    return [
      <code key={name}>{name}</code>,
      symbol ? `${label}, ${symbol}` : label,
      unit,
      `${helpOn(name)} ${needed ? `Needed ${needed}.` : absent}`,
    ];
  };
  return (
    <Page title="Greenlot help">
      <h1>Greenlot help</h1>
      <p>
        Greenlot finds the lot size (Q), price (p) and green level (gc) that earn most in a year, given defects, rework
        and partial outsourcing. Open the pane from the Home tab, choose your inputs and press Solve, or use these
        formulas.
      </p>
      <h2>Formulas</h2>
      <p>
        Inputs come last: any number of labelled ranges, or a name followed by its value. Later ones override earlier
        ones, and a table gives an answer for each product. #VALUE! means a bad input and #N/A means that there is no
        answer. Select the cell and point at its warning sign to read why, or give the same inputs to{" "}
        <Name id="TEP_INPUTS" />.
      </p>
      <p>
        With demand by month or week, or stock on hand, <Name id="OPTIMUM_ORDERS" /> says what to order and when, and{" "}
        <Name id="OPTIMUM_BUDGET" /> what that spends in each period. The other formulas take demand as steady.
      </p>
      <Doubts />
      <p>
        Goal Seek, Data Tables and Evaluate Formula do not work over these formulas. Use <Name id="OPTIMUM_BREAKEVEN" />
        , <Name id="OPTIMUM_SWEEP" /> or <Name id="OPTIMUM_GRID" />, and <Name id="TEP_INPUTS" /> in their place.
      </p>
      <Rows
        label="Formulas"
        headings={["Formula", "Gives"]}
        rows={functions.map(({ id, description }) => [
          <a key={id} href={pageName(id)}>
            <Name id={id} />
          </a>,
          description,
        ])}
      />
      <h2>Inputs</h2>
      <p>
        An input is known by its name, its symbol or its label. Time is in years unless a label or a unit says
        otherwise, and money is in any one currency. The word none leaves an optional input out.
      </p>
      {TOPICS.map((topic) => (
        <section key={topic}>
          <h3>{topic}</h3>
          <Rows
            label={topic}
            headings={["Name", "Label", "Unit", "Meaning"]}
            rows={INPUT_NAMES.filter((name) => CATALOGUE[name].topic === topic).map(inputRow)}
          />
        </section>
      ))}
    </Page>
  );
}
