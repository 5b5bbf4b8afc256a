import type { ClassLoader } from "../savepoint/class-loader";
import { binaryNameOf, type NamedClass, type Snapshot } from "../savepoint/snapshot";
import type { Action } from "./action";
import { enumChange } from "./enum-change";
import { classNotFound, enumConstantRemoved, EXCEPTIONS } from "./exceptions";

/** What the savepoint names at one place, and the new code no longer has. */
export interface LoadProblem {
  className: string;
  /** The enum's lost constants. None means that the class itself is gone. */
  constants: string[];
  exception: string;
}

export interface LoadFailure extends LoadProblem {
  action: Action;
}

/** Looks at this one snapshot, and not at those inside it. */
export function loadProblem(snapshot: Snapshot, classes: ClassLoader): LoadProblem | undefined {
  const named = namedClass(snapshot);
  if (!named) return undefined;
  const { className } = named;
  if (classes.lacks(className)) {
    return { className, constants: [], exception: classNotFound(binaryNameOf(named)) };
  }
  const loaded = classes.load(className);
  if (snapshot.kind !== "enum" || !loaded) return undefined;
  const constants = enumChange(snapshot.constants, loaded.constants).removed;
  if (constants.length === 0) return undefined;
  return { className, constants, exception: enumConstantRemoved(binaryNameOf(named)) };
}

/** What stops `restoreSerializer`, which Flink calls whatever the data is. */
export function loadFailure(action: Action): LoadFailure | undefined {
  if (action.loadProblem) return { ...action.loadProblem, action };
  // What a class that was not given holds may be missing from the files with it.
  if (action.declared?.kind === "missing" && action.match === "opaque") return undefined;
  for (const part of action.parts) {
    const failure = loadFailure(part);
    if (!failure) continue;
    // A POJO's snapshot swallows what its fields throw, and complains later that one is absent.
    const isSwallowed = action.kind === "pojo";
    return isSwallowed ? { ...failure, exception: EXCEPTIONS.fieldSnapshotMissing } : failure;
  }
  return undefined;
}

function namedClass(snapshot: Snapshot): NamedClass | undefined {
  switch (snapshot.kind) {
    case "pojo":
    case "enum":
    case "tuple":
      return snapshot;
    case "kryo":
      return { ...snapshot, className: snapshot.className.replace(/(\[\])+$/, "") };
    case "avro":
      return snapshot.className === undefined ? undefined : { className: snapshot.className };
    default:
      return undefined;
  }
}
