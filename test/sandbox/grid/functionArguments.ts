import type { Nullable } from "@univerjs/core";
import type { ArrayValueObject, BaseValueObject } from "@univerjs/engine-formula";

/** A parameter in functions.json. */
export interface Parameter {
  name: string;
  description?: string;
  type?: "any" | "number" | "string" | "boolean";
  dimensionality?: "scalar" | "matrix";
  optional?: boolean;
  repeating?: boolean;
}

type Blank = null | "" | 0;

/** What a function gets for a blank cell: within a range, and as the whole of an argument. */
export interface Blanks {
  inRange: Blank;
  alone: Blank;
}

/** Makes the calling cell show an error, such as "#VALUE!". */
export class CellError extends Error {
  constructor(
    readonly code: string,
    message = "",
  ) {
    super(message);
  }
}

/** Only a parameter of type any gets to see an error. For the others, Excel answers without calling the function. */
function toCell({ name, type = "any" }: Parameter, given: Nullable<BaseValueObject>, blank: Blank): unknown {
  if (!given || given.isNull()) return blank;
  const value = given.getValue();
  if (given.isError()) {
    if (type === "any") return { type: "Error", basicType: "Error", basicValue: value };
    throw new CellError(String(value));
  }
  if (type === "any") return value;
  if (type === "string") return String(value);
  if (value === "" || Number.isNaN(Number(value))) throw new CellError("#VALUE!", `${name} has the wrong data type.`);
  return type === "number" ? Number(value) : Boolean(value);
}

function toArgument(parameter: Parameter, given: BaseValueObject, blanks: Blanks): unknown {
  const isMatrix = parameter.dimensionality === "matrix";
  if (!given.isArray()) {
    if (given.isNull()) return null;
    const cell = toCell(parameter, given, blanks.alone);
    return isMatrix ? [[cell]] : cell;
  }
  const array = given as ArrayValueObject;
  const blank = array.getRowCount() * array.getColumnCount() === 1 ? blanks.alone : blanks.inRange;
  const cells = Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => toCell(parameter, array.get(row, column), blank)),
  );
  if (isMatrix) return cells;
  if (cells.flat().length > 1) throw new CellError("#VALUE!", `${parameter.name} takes a single value.`);
  return cells[0][0];
}

/** One value per parameter: null for an omitted one, and an array of all the rest for a repeating one. */
export function toArguments(parameters: Parameter[], given: BaseValueObject[], blanks: Blanks): unknown[] {
  const tooFew = parameters.some(({ optional, repeating }, index) => !optional && !repeating && !given[index]);
  const tooMany = given.length > parameters.length && !parameters.at(-1)?.repeating;
  if (tooFew || tooMany) throw new CellError("#VALUE!", `This formula has too ${tooFew ? "few" : "many"} arguments.`);
  return parameters.map((parameter, index) => {
    if (parameter.repeating) return given.slice(index).map((item) => toArgument(parameter, item, blanks));
    return given[index] ? toArgument(parameter, given[index], blanks) : null;
  });
}
