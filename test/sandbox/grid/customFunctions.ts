import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { type Blanks, CellError, type Parameter, toArguments } from "./functionArguments";
import { extrasOf } from "./sheets";
import { injector, UNIT_ID } from "./univer";

/** An entry of functions.json. */
export interface FunctionMetadata {
  id: string;
  name: string;
  description?: string;
  parameters: Parameter[];
}

/** Resolves to a function's result as JSON would carry it, or rejects with a CellError. */
export type Invoke = (id: string, values: unknown[]) => Promise<unknown>;

function toValue(result: unknown): BaseValueObject {
  if (typeof result === "string") return StringValueObject.create(result);
  if (typeof result === "boolean") return BooleanValueObject.create(result);
  if (typeof result === "number" || result === null) return NumberValueObject.create(result ?? 0);
  throw new CellError(ErrorType.VALUE, `The function returned ${JSON.stringify(result)}, which a cell cannot show.`);
}

function toSpill(rows: unknown[]): BaseValueObject {
  const columnCount = Array.isArray(rows[0]) ? rows[0].length : 0;
  if (columnCount === 0 || !rows.every((row): row is unknown[] => Array.isArray(row) && row.length === columnCount)) {
    throw new CellError(ErrorType.VALUE, "The function returned an array that is empty or not a rectangle.");
  }
  const calculateValueList = rows.map((row) => row.map(toValue));
  const nowhere = { unitId: "", sheetId: "", row: -1, column: -1 };
  return ArrayValueObject.create({ calculateValueList, rowCount: rows.length, columnCount, ...nowhere });
}

/** Univer's simpler way to register a function would turn blanks into 0. */
class CustomFunction extends BaseFunction {
  constructor(
    name: string,
    private readonly call: (given: BaseValueObject[]) => Promise<unknown>,
  ) {
    super(name);
  }

  override isAsync(): boolean {
    return true;
  }

  /** Univer awaits the result of an async function, though its types do not say so. */
  override calculate(...given: BaseValueObject[]): BaseValueObject {
    return this.evaluate(given) as unknown as BaseValueObject;
  }

  private async evaluate(given: BaseValueObject[]): Promise<BaseValueObject> {
    const { errorMessages } = extrasOf(this.subUnitId ?? UNIT_ID);
    const cell = `${this.row},${this.column}`;
    errorMessages.delete(cell);
    try {
      const result = await this.call(given);
      return Array.isArray(result) ? toSpill(result) : toValue(result);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      if (error.code === ErrorType.VALUE || error.code === ErrorType.NA) errorMessages.set(cell, error.message);
      return ErrorValueObject.create(error.code as ErrorType);
    }
  }
}

/** Makes the add-in's functions known to the formula engine and to its autocomplete. */
export function registerFunctions(functions: FunctionMetadata[], prefix: string, blanks: Blanks, invoke: Invoke): void {
  for (const { id, name, description = "", parameters } of functions) {
    const call = (given: BaseValueObject[]) => invoke(id, toArguments(parameters, given, blanks));
    injector.get(IFunctionService).registerExecutors(new CustomFunction(prefix + name, call));
    const functionParameter = parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description ?? "",
      example: parameter.name,
      require: parameter.optional ? (0 as const) : (1 as const),
      repeat: parameter.repeating ? (1 as const) : (0 as const),
    }));
    injector.get(IDescriptionService).registerDescriptions([
      {
        functionName: prefix + name,
        functionType: FunctionType.User,
        description,
        abstract: description,
        functionParameter,
      },
    ]);
  }
}
