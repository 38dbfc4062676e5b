/** The arrays that desktop Excel hands to office.js. */
export function safeArray<Item>(items: Item[]): Item[] {
  return Object.assign(items, { toArray: () => [...items], dimensions: () => 1 });
}

const CATEGORY = { customFunction: 1, event: 65_536 };
const INVOCATION = 1000;
export const EVENT = { changed: 10, deleted: 15, calculated: 16 };

/** The one channel on which Excel speaks first: events, and calls of custom functions. */
export class Messages {
  listener: ((payload: unknown) => void) | null = null;
  readonly wantedEvents = new Set<number>();

  raise(event: number, worksheetId: string): void {
    if (this.wantedEvents.has(event))
      this.send([CATEGORY.event, event, "Workbook", JSON.stringify({ worksheetId }), ""]);
  }

  invoke(invocationId: number, functionId: string, values: unknown[]): void {
    const message = JSON.stringify([invocationId, functionId, values, null, 0]);
    this.send([CATEGORY.customFunction, INVOCATION, "", message, String(invocationId)]);
  }

  private send(entry: unknown[]): void {
    this.listener?.(safeArray([entry]));
  }
}
