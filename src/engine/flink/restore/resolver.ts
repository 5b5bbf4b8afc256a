import { compareAvro, type AvroComparison, type AvroSchema } from "../../avro";
import { PairMap } from "../../avro/memo";
import { memoized } from "../../util/memo";
import type { Release } from "../releases";
import { schemaOf } from "../savepoint/avro-snapshot";
import type { ClassLoader, LoadedField } from "../savepoint/class-loader";
import {
  partPath,
  partsOf,
  producedClass,
  type PojoSnapshot,
  type Snapshot,
  type SnapshotOf,
} from "../savepoint/snapshot";
import type { Action, AvroAction, Match, Node, PojoAction } from "./action";
import { planByPosition } from "./avro/position-plan";
import { worstCompatibility, type Compatibility } from "./compatibility";
import { enumChange } from "./enum-change";
import { EXCEPTIONS } from "./exceptions";
import { loadProblem } from "./load";
import { matchOf } from "./match";
import { planPojo } from "./pojo-plan";

/** Where a serializer stands in the tree. */
interface Position {
  name: string;
  path: string;
  target?: LoadedField;
  fault?: Action;
}

/**
 * The one walk over a savepoint's snapshot and the new code's. It does at once what Flink does in
 * `restoreSerializer` and `resolveSchemaCompatibility`, and leaves a tree of actions.
 */
export class Resolver {
  readonly planOf = memoized((saved: PojoSnapshot) => planPojo(saved, this.classes, this.release));
  private readonly avroPairs = new PairMap<Map<string, AvroComparison>>();

  constructor(
    readonly classes: ClassLoader,
    private readonly release: Release,
  ) {}

  resolve(saved: Snapshot, declared: Snapshot | undefined, path = "", match?: Match): Action {
    return this.walk(saved, declared, { name: "", path }, match);
  }

  private walk(
    saved: Snapshot,
    declared: Snapshot | undefined,
    { name, path, target, fault }: Position,
    match: Match = matchOf(saved, declared),
  ): Action {
    const isFault = match === "mismatch" || match === "not-stored";
    const action = actionOn({
      name,
      saved,
      declared,
      match,
      compatibility: isFault ? "incompatible" : "as-is",
      loadProblem: loadProblem(saved, this.classes),
      target,
      fault,
      parts: [],
    });
    if (isFault) action.fault ??= action;
    if (match === "not-stored") action.checkException = EXCEPTIONS.fieldSerializerMissing;

    if (action.kind === "pojo") this.walkPojo(action, path);
    else if (action.kind === "avro") this.walkAvro(action, path);
    else this.walkPlain(action, path);
    return action;
  }

  /** As `CompositeTypeSerializerSnapshot`, whose parts go by position, and `EnumSerializerSnapshot`. */
  private walkPlain(action: Action, path: string): void {
    const { saved, fault } = action;
    const declared = action.match === "alike" ? action.declared : undefined;
    const newParts = declared ? partsOf(declared) : [];
    action.parts = partsOf(saved).map(({ name, snapshot }, index) =>
      this.walk(snapshot, newParts[index]?.snapshot, { name, path: partPath(path, name), fault }),
    );
    if (!declared) return;
    combine(action, ownCompatibility(action, declared));

    // An object array also remembers its component class, such as a tuple's subclass.
    const isOtherArray = saved.kind === "array" && producedClass(saved) !== producedClass(declared);
    if (isOtherArray && action.compatibility !== "incompatible") {
      Object.assign(action, { match: "mismatch", compatibility: "incompatible", fault: action });
    }
  }

  /** As `PojoSerializerSnapshot`, whose fields go by name and declaring class. */
  private walkPojo(action: PojoAction, path: string): void {
    const { saved, declared, fault } = action;
    const isCompared = action.match === "alike" && declared?.kind === "pojo";
    const unmatched = new Map(isCompared ? declared.fields.map((each) => [each.name, each]) : []);
    action.plan = this.planOf(saved);

    action.parts = saved.fields.map(({ name, snapshot }) => {
      const target = action.plan?.targets.get(name);
      const position = { name, path: partPath(path, name), target, fault };
      if (!isCompared || !target) return this.walk(snapshot, undefined, position);
      const counterpart = unmatched.get(name);
      if (counterpart?.declaredIn !== target.owner.className) {
        return this.walk(snapshot, undefined, position, "not-stored");
      }
      unmatched.delete(name);
      return this.walk(snapshot, counterpart.snapshot, position);
    });
    if (!isCompared) return;

    action.added = [...unmatched.keys()];
    const isEdited = action.added.length > 0 || action.parts.some(({ match }) => match === "none");
    action.isFrozen = isEdited && !this.release.pojosEvolve;
    const onEdit = action.isFrozen ? "incompatible" : "migrated";
    combine(action, isEdited ? onEdit : "as-is");
  }

  /** As `AvroSerializerSnapshot`, to which any difference that Avro's check passes is a migration. */
  private walkAvro(action: AvroAction, path: string): void {
    const { saved, declared } = action;
    const writer = schemaOf(saved);
    const generated = saved.className && this.classes.avroSchemaOf(saved.className);
    if (generated) action.resolution = this.compareAvro(writer, generated, path);
    if (action.match !== "alike" || declared?.kind !== "avro") return;

    const check = this.compareAvro(writer, schemaOf(declared), path);
    action.check = check;
    if (!isResolvedByAvro(saved, declared))
      action.byPosition = planByPosition(writer, schemaOf(declared));
    if (check.equal) return;
    action.compatibility = check.compatible ? "migrated" : "incompatible";
    // Avro's check throws, without naming a problem, where an alias is ambiguous.
    const ambiguity = check.findings.find(({ rule }) => rule === "avro/alias-ambiguous");
    if (!check.compatible) action.checkException = ambiguity?.exception;
  }

  private compareAvro(writer: AvroSchema, reader: AvroSchema, path: string): AvroComparison {
    const byPath =
      this.avroPairs.get(writer, reader) ?? this.avroPairs.set(writer, reader, new Map());
    const comparison = byPath.get(path) ?? compareAvro(writer, reader, { path });
    byPath.set(path, comparison);
    return comparison;
  }
}

function actionOn(node: Node): Action {
  const { saved } = node;
  if (saved.kind === "pojo") return { ...node, kind: "pojo", saved, added: [], isFrozen: false };
  return saved.kind === "avro" ? { ...node, kind: "avro", saved } : { ...node, kind: "plain" };
}

function ownCompatibility({ saved, loadProblem }: Action, declared: Snapshot): Compatibility {
  if (saved.kind !== "enum" || declared.kind !== "enum") return "as-is";
  if (loadProblem) return "incompatible";
  return enumChange(saved.constants, declared.constants).isSame ? "as-is" : "reconfigured";
}

/** The check looks for every field's serializer first, and then stops at the first misfit. */
function combine(action: Action, own: Compatibility): void {
  const { parts } = action;
  action.compatibility = worstCompatibility([own, ...parts.map((each) => each.compatibility)]);
  const first =
    parts.find(({ match }) => match === "not-stored") ??
    parts.find(({ compatibility }) => compatibility === "incompatible");
  action.checkException = first?.checkException;
}

/** `AvroSerializer` has Avro resolve two schemas only as it reads into one generated class. */
function isResolvedByAvro(saved: SnapshotOf<"avro">, declared: SnapshotOf<"avro">): boolean {
  return saved.className !== undefined && saved.className === declared.className;
}
