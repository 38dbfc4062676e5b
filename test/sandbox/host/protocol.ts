import { settled } from "../grid/calculation";
import { ExcelError, lacks, refuse } from "./errors";

interface Call {
  Id: number;
  Name: string;
  ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: number[] };
}

interface ObjectPath extends Call {
  ObjectPathType: number;
  ParentObjectPathId?: number;
}

interface Action extends Call {
  ActionType: number;
  ObjectPathId: number;
  QueryInfo?: { Select?: string[] };
}

/** What office.js sends at a sync: actions, on objects that are each given by the way to reach them. */
export interface Batch {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

/** Makes a batch fail on reaching one of its actions. */
export interface Interruption {
  atAction: number;
  error: ExcelError;
}

/** A host object has Excel's members under their JavaScript names. Null stands for a null object. */
type HostObject = Record<string, unknown> | null;

export const PATH = { workbook: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };
export const ACTION = { instantiate: 1, load: 2, method: 3, set: 4, trace: 5 };

/** The objects that office.js has asked to keep from one batch to the next. */
const kept = new Map<string, HostObject>();
const referenceIds = new WeakMap<object, string>();

/** Members that travel under another name than they have in JavaScript. */
const WIRE_NAMES: Record<string, string | undefined> = { Gridlines: "showGridlines" };

const upperFirst = (name: string): string => name[0].toUpperCase() + name.slice(1);

function memberOf(object: object, name: string): string {
  const member = WIRE_NAMES[name] ?? name[0].toLowerCase() + name.slice(1);
  // The bundler renames our Worksheet to Worksheet2, because Univer has one too.
  return member in object ? member : lacks(`${object.constructor.name.replace(/^_|\d+$/g, "")}.${member}`);
}

function identity(object: HostObject): HostObject {
  return object && { Id: object.id, _Id: object._Id, _ReferenceId: referenceIds.get(object) };
}

function load(object: HostObject, paths: string[]): HostObject {
  if (!object) return null;
  if ("items" in object) {
    const itemPaths = paths.map((path) => path.replace(/^items\//i, ""));
    return { _Items: (object.items as HostObject[]).map((item) => load(item, itemPaths)) };
  }
  const loaded = { ...identity(object) };
  for (const name of new Set(paths.map((path) => path.split("/")[0]))) {
    const value = object[memberOf(object, name)];
    const deeper = paths.filter((path) => path.startsWith(`${name}/`)).map((path) => path.slice(name.length + 1));
    loaded[upperFirst(name)] = deeper.length > 0 ? load(value as HostObject, deeper) : value;
  }
  return loaded;
}

class Execution {
  readonly results: { ActionId: number; Value: unknown }[] = [];
  readonly traceIds: number[] = [];
  private readonly resolved = new Map<number, HostObject>();

  constructor(
    private readonly paths: Batch["ObjectPaths"],
    private readonly workbook: object,
    private readonly services: Record<string, object>,
  ) {}

  async perform(action: Action): Promise<void> {
    const object = action.ObjectPathId ? this.resolve(action.ObjectPathId) : null;
    const reply = (Value: unknown): void => void this.results.push({ ActionId: action.Id, Value });
    switch (action.ActionType) {
      case ACTION.trace:
        this.traceIds.push(action.Id);
        return reply(null);
      case ACTION.instantiate:
        return reply(identity(object));
      case ACTION.load:
        await settled();
        return reply(load(object, action.QueryInfo?.Select ?? lacks("a load without a list of properties")));
      case ACTION.method:
        return reply(this.call(object, action) ?? null);
      case ACTION.set:
        if (object) object[memberOf(object, action.Name)] = this.argumentsOf(action)[0];
        return;
      default:
        lacks(`actions of type ${action.ActionType}`);
    }
  }

  private resolve(id: number): HostObject {
    if (!this.resolved.has(id)) this.resolved.set(id, this.follow(this.paths[id]) as HostObject);
    return this.resolved.get(id) ?? null;
  }

  private follow(path: ObjectPath): unknown {
    const parent = path.ParentObjectPathId ? this.resolve(path.ParentObjectPathId) : null;
    switch (path.ObjectPathType) {
      case PATH.workbook:
        return this.workbook;
      case PATH.service:
        return this.services[path.Name] ?? lacks(path.Name);
      case PATH.method:
        return this.call(parent, path);
      case PATH.property:
        return parent && parent[memberOf(parent, path.Name)];
      case PATH.indexer:
        return this.call(parent, { ...path, Name: "GetItem" });
      case PATH.reference:
        return kept.get(path.Name) ?? refuse("InvalidObjectPath", "The object has been released.");
      default:
        return lacks(`object paths of type ${path.ObjectPathType}`);
    }
  }

  private argumentsOf({ ArgumentInfo }: Call): unknown[] {
    const ids = ArgumentInfo?.ReferencedObjectPathIds ?? [];
    return (ArgumentInfo?.Arguments ?? []).map((value, index) => (ids[index] > 0 ? this.resolve(ids[index]) : value));
  }

  private call(object: HostObject, call: Call): unknown {
    if (!object) return null;
    const values = this.argumentsOf(call);
    if (call.Name === "_RemoveReference") return void kept.delete(String(values[0]));
    if (call.Name === "_KeepReference") {
      const id = crypto.randomUUID();
      referenceIds.set(object, id);
      return void kept.set(id, object);
    }
    return (object[memberOf(object, call.Name)] as (...values: unknown[]) => unknown)(...values);
  }
}

/** Performs a batch in order and gives the body of the response. What came before a failure is not undone. */
export async function execute(
  batch: Batch,
  workbook: object,
  services: Record<string, object>,
  interruption?: Interruption,
): Promise<object> {
  const execution = new Execution(batch.ObjectPaths, workbook, services);
  const { results: Results, traceIds: TraceIds } = execution;
  for (const [ActionIndex, action] of batch.Actions.entries()) {
    try {
      if (ActionIndex === interruption?.atAction) throw interruption.error;
      await execution.perform(action);
    } catch (error) {
      if (!(error instanceof ExcelError)) reportError(error);
      const { code: Code = "NotImplemented", message: Message } = error as ExcelError;
      return { Error: { Code, Message, Location: action.Name, ActionIndex }, ProcessedResults: { Results }, TraceIds };
    }
  }
  return { Results, TraceIds };
}
