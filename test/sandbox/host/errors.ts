/** A refusal that Excel would make too, with one of its error codes. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function refuse(code: string, message: string): never {
  throw new ExcelError(code, message);
}

/** For what Excel can do and the sandbox cannot. This reaches the page as an uncaught error, which fails a test. */
export function lacks(what: string): never {
  throw new Error(`The sandbox lacks ${what}.`);
}

export function oneOf<Value>(allowed: readonly Value[], value: unknown): Value {
  return allowed.find((item) => item === value) ?? lacks(`the setting ${JSON.stringify(value)}`);
}

export function colour(value: string): string {
  return /^#[0-9A-F]{6}$/i.test(value) ? value : refuse("InvalidArgument", `${value} is not a colour.`);
}
