import { constantsOf } from "../../java/model";
import type { Code } from "../source/code";
import { enumChange } from "./enum-change";
import { classNotFound, enumConstantRemoved, EXCEPTIONS } from "./exceptions";
import { slotsIn, type Serializer, type Slot } from "../source/serializer";

/** What the savepoint names at one place, and the new code no longer has. */
export interface LoadProblem {
  className: string;
  /** The enum's lost constants. None means that the class itself is gone. */
  constants: string[];
}

export interface LoadFailure extends LoadProblem {
  path: string;
  exception: string;
}

/** Looks at this one serializer, and not at those inside it. */
export function loadProblem(serializer: Serializer, { program }: Code): LoadProblem | undefined {
  const className = namedClass(serializer);
  if (className === undefined) return undefined;
  if (program.lacks(className)) return { className, constants: [] };
  const javaClass = program.find(className);
  if (serializer.kind !== "enum" || !javaClass) return undefined;
  const constants = enumChange(serializer.constants, constantsOf(javaClass)).removed;
  return constants.length > 0 ? { className, constants } : undefined;
}

/** Rebuilds the old serializer against the new classes, which Flink does whatever the data is. */
export function loadFailure(slot: Slot, before: Code, after: Code): LoadFailure | undefined {
  const problem = loadProblem(slot.serializer, after);
  if (problem) {
    const name = before.program.find(problem.className)?.binaryName ?? problem.className;
    const exception =
      problem.constants.length > 0 ? enumConstantRemoved(name) : classNotFound(name);
    return { ...problem, path: slot.path, exception };
  }
  for (const inner of slotsIn(slot)) {
    const failure = loadFailure(inner, before, after);
    if (!failure) continue;
    // A POJO's snapshot swallows what its fields throw, and complains later that one is absent.
    const isSwallowed = slot.serializer.kind === "pojo";
    return isSwallowed ? { ...failure, exception: EXCEPTIONS.fieldSnapshotMissing } : failure;
  }
  return undefined;
}

function namedClass(serializer: Serializer): string | undefined {
  switch (serializer.kind) {
    case "pojo":
      return serializer.javaClass.name;
    case "enum":
    case "kryo":
    case "tuple":
      return serializer.className.replace(/(\[\])+$/, "");
    case "avro":
      return serializer.avroClass === "specific" && "fullName" in serializer.schema
        ? serializer.schema.fullName
        : undefined;
    default:
      return undefined;
  }
}
