import type { Action } from "../../flink/restore/action";
import { producedClass } from "../../flink/savepoint/snapshot";
import type { UserCode } from "../../flink/source/user-code";
import type { StateChange } from "../../flink/source/declared-state";
import {
  contentType,
  isByteArray,
  isSequenceType,
  keyType,
  shownType,
} from "../../flink/source/values/content-types";
import { bytesOf } from "../../flink/source/values/from-json";
import { SCALAR_READERS } from "../../flink/source/values/scalar-from-json";
import { viewOf } from "../../flink/source/values/view";
import { viewText, type ValueView } from "../../format/value-view";
import { constantsOf } from "../../java/model";
import type { BoundField } from "../../java/program";
import { canonicalConstructor } from "../../java/run";
import type { JsonNode } from "../../json/node";
import { containerKind } from "../../jvm/jdk";
import { boxedName, type JavaType } from "../../jvm/types";
import { defaultValue, type JavaValue } from "../../jvm/value";
import {
  giveUp,
  lazily,
  reshapeArray,
  reshapeMap,
  reshapeObject,
  type NewField,
  type OldField,
  type Reshape,
} from "./reshape";
import { Shortcut } from "./shortcut";

/** One place of a record. */
interface Place {
  /** Absent inside what a serializer writes as a whole: a flat array, or a value under Kryo. */
  action: Action | undefined;
  was: JavaType;
  /** Absent in a field that is dropped. */
  is: JavaType | undefined;
  /** The classes of the objects around it. */
  within: string[];
}

/**
 * Follows the tree of actions from JSON to JSON. It gives up wherever more than a value's case can
 * decide what becomes of it. That is so for any key, which must keep its very bytes.
 */
export function javaShortcut(change: StateChange, root: Action): Shortcut | undefined {
  const [was, is] = [change.old.root.serializer, change.new.root.serializer];
  if (change.role === "key" || was.kind === "avro") return undefined;
  return new Shortcut((shortcut) => {
    const compiler = new Compiler(shortcut, change.old.code, change.new.code);
    return compiler.value({ action: root, was: was.type, is: is.type, within: [] });
  });
}

class Compiler {
  constructor(
    private readonly shortcut: Shortcut,
    private readonly oldCode: UserCode,
    private readonly newCode: UserCode,
  ) {}

  /** For a value that is not null. */
  value({ action, was, is, within }: Place): Reshape {
    const place = {
      action,
      was: shownType(was, this.oldCode.program),
      is: is && shownType(is, this.newCode.program),
      within,
    };
    return this.shortcut.asCase(this.scalar(place) ?? this.composite(place));
  }

  private scalar({ was, is = was }: Place): Reshape | undefined {
    const className = boxedName(was);
    const javaClass = this.oldCode.program.find(className);
    if (javaClass?.kind === "enum") return this.constants(constantsOf(javaClass));
    const read = isByteArray(className) ? readBase64 : SCALAR_READERS.get(className);
    if (!read) return undefined;
    // Reflection may widen the value.
    if (boxedName(is) !== className) return giveUp;
    return (node) => viewText(this.viewOf(read(node, className) ?? giveUp(), is));
  }

  private constants(names: string[]): Reshape {
    const caseOf = (text: string): Reshape => this.shortcut.asCase(() => text);
    const cases = new Map(names.map((name) => [name, caseOf(JSON.stringify(name))]));
    return (node) => (node.kind === "string" ? (cases.get(node.value) ?? giveUp)(node) : giveUp());
  }

  private composite(place: Place): Reshape {
    const className = boxedName(place.was);
    if (this.oldCode.schemas.has(className)) return giveUp;
    if (isSequenceType(place.was)) return this.sequence(place);
    if (containerKind(className) === "map") return this.map(place);
    return place.within.includes(className) ? giveUp : lazily(() => this.object(place));
  }

  private sequence(place: Place): Reshape {
    const element = inside(place, "[]", contentType);
    const { action, was } = place;
    const restoredClass =
      action && action.saved.kind !== "kryo" ? producedClass(action.saved) : boxedName(was);
    if (containerKind(restoredClass) !== "set") return reshapeArray(this.value(element));
    const item = this.distinctValue(element);
    return (node) =>
      node.kind === "array" ? `[${node.items.map(item).toSorted().join()}]` : giveUp();
  }

  private map(place: Place): Reshape {
    const key = this.distinctValue(inside(place, "{key}", keyType));
    const keyText = (value: string, { range }: JsonNode): string => {
      const quoted = JSON.stringify(value);
      const text = key({ kind: "string", value, range });
      const isSame = text === (text.startsWith('"') ? quoted : value);
      return isSame ? quoted : giveUp();
    };
    return reshapeMap(keyText, this.value(inside(place, "{value}", contentType)));
  }

  /** An element of a set, or a map's key. Objects there may become equal, and so become one. */
  private distinctValue(place: Place): Reshape {
    const reshape = this.value(place);
    return (node) => (node.kind === "object" ? giveUp() : reshape(node));
  }

  private object(place: Place): Reshape {
    const { action, was, is } = place;
    const oldFields = this.oldCode.program.storedFields(was);
    const newFields = is ? this.newCode.program.storedFields(is) : [];
    const isPlain =
      this.isPlainClass(boxedName(was)) && hasNoNamesakes(oldFields) && hasNoNamesakes(newFields);
    if (!isPlain || (action && !storesAll(action, was, oldFields))) return giveUp;

    const parts = new Map(action?.parts.map((part) => [part.name, part]));
    const newTypes = new Map(newFields.map(({ field, type }) => [field.name, type]));
    const within = [...place.within, boxedName(was)];
    const sources = new Map<string, number>();
    const read = oldFields.map(({ field: { name }, type }, index) => {
      const part = parts.get(name);
      const isKept = action?.kind !== "pojo" || part?.target !== undefined;
      if (isKept) sources.set(name, index);
      const newType = isKept ? newTypes.get(name) : undefined;
      const inner = { action: part, was: type, is: newType, within };
      return this.oldField(name, inner, action?.saved.kind !== "tuple");
    });

    const fresh = action?.kind === "pojo" ? action.plan?.fresh : undefined;
    const written: NewField[] = [];
    for (const { field, type } of newFields) {
      const { name } = field;
      const source = sources.get(name);
      if (source !== undefined) {
        written.push({ name, source });
        continue;
      }
      const view = this.viewOf(fresh?.get(name) ?? null, type);
      // Whether Flink can write it is not known for a record whose bytes are not, as under Kryo.
      if (hasParts(view)) return giveUp;
      written.push({ name, text: viewText(view) });
    }
    return reshapeObject(read, written);
  }

  /** A record's own constructor may refuse or alter any value. */
  private isPlainClass(className: string): boolean {
    const newClass = this.newCode.program.find(className);
    const runsCode = newClass?.kind === "record" && canonicalConstructor(newClass) !== undefined;
    return this.oldCode.program.find(className) !== undefined && !runsCode;
  }

  private oldField(name: string, place: Place, takesNull: boolean): OldField {
    const { shortcut } = this;
    const ofValue = this.value(place);
    const isPrimitive = place.was.kind === "primitive";
    const ofNull = takesNull && !isPrimitive ? shortcut.asCase(() => "null") : giveUp;
    const zero = viewText(this.viewOf(defaultValue(place.was), place.was));
    return {
      name,
      present: (node) => (node.kind === "null" ? ofNull(node) : ofValue(node)),
      absent: isPrimitive ? shortcut.asCase(() => zero) : ofNull,
    };
  }

  private viewOf(value: JavaValue, type: JavaType): ValueView {
    return viewOf(value, type, "", this.newCode.program);
  }
}

function readBase64(node: JsonNode): JavaValue | undefined {
  return node.kind === "string" ? bytesOf(node.value) : undefined;
}

function inside(
  { action, was, is, within }: Place,
  name: string,
  typeOf: (container: JavaType) => JavaType,
): Place {
  const part = action?.parts.find((each) => each.name === name);
  return { action: part, was: typeOf(was), is: is && typeOf(is), within };
}

/** Whether the serializer writes objects of this very class, with all of their fields. */
function storesAll({ saved, parts }: Action, type: JavaType, fields: BoundField[]): boolean {
  if (saved.kind === "kryo") return true;
  if (saved.kind !== "pojo" && saved.kind !== "tuple") return false;
  const names = new Set(parts.map(({ name }) => name));
  const hasAll =
    parts.length === fields.length && fields.every(({ field }) => names.has(field.name));
  return hasAll && saved.className === boxedName(type);
}

/** A subclass may hide a field of its superclass, and JSON has one key for both. */
function hasNoNamesakes(fields: BoundField[]): boolean {
  return new Set(fields.map(({ field }) => field.name)).size === fields.length;
}

function hasParts(view: ValueView): boolean {
  if (view.kind === "array") return view.items.length > 0;
  return view.kind === "object" && view.members.length > 0;
}
