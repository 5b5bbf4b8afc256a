import { refuse, type Diagnostic } from "../format/diagnostic";
import { LIMITS } from "../format/limits";
import { isJdkClass } from "../jvm/jdk";
import { memoized } from "../util/memo";
import { groupBy } from "../util/group-by";
import { LIBRARY_CLASSES, ROW, rowClass } from "./library";
import {
  isConcrete,
  isStoredField,
  type JavaClass,
  type JavaField,
  type JavaFile,
  type JavaMethod,
} from "./model";
import {
  classesIn,
  erase,
  substitute,
  upperBound,
  type ClassType,
  type JavaType,
} from "../jvm/types";

/** A field, with its type as it is in one use of its class. */
export interface BoundField {
  field: JavaField;
  type: JavaType;
}

/** The classes of one side, and the questions about them that reflection would answer. */
export class Program {
  readonly files: JavaFile[] = [];
  /** The classes of the sources by full name, in the order in which they are declared. */
  readonly classes = new Map<string, JavaClass>();
  /** Every class that a declaration names, whether or not its source is here. */
  readonly mentioned = new Set<string>();
  readonly warnings: Diagnostic[] = [];
  private subclasses: Map<string, JavaClass[]> | undefined;
  private readonly storedFieldsOf = new WeakMap<JavaType, BoundField[]>();

  /** An analysis adds to its program, so one that is used again is handed out as a copy. */
  copy(): Program {
    const copy = new Program();
    for (const file of this.files) copy.files.push(file);
    for (const [name, javaClass] of this.classes) copy.classes.set(name, javaClass);
    for (const name of this.mentioned) copy.mentioned.add(name);
    for (const warning of this.warnings) copy.warnings.push(warning);
    return copy;
  }

  /** Adds classes that exist without Java source, unless the sources declare them. */
  addGenerated(classes: JavaClass[]): void {
    for (const javaClass of classes) {
      if (!this.classes.has(javaClass.name)) this.classes.set(javaClass.name, javaClass);
    }
  }

  find(name: string | undefined): JavaClass | undefined {
    return name === undefined ? undefined : (this.classes.get(name) ?? LIBRARY_CLASSES.get(name));
  }

  classOf(type: JavaType): JavaClass | undefined {
    const known = upperBound(type);
    return known.kind === "class" ? this.find(known.name) : undefined;
  }

  /** Whether a class of this name can be loaded. */
  has(name: string): boolean {
    return isJdkClass(name) || this.find(name) !== undefined;
  }

  /** Whether the class is no longer part of the code. One that is still used is only not pasted. */
  lacks(name: string): boolean {
    return !this.has(name) && !this.mentioned.has(name);
  }

  /** The classes of the sources that can be instantiated where this one is declared. */
  subclassesOf(name: string): JavaClass[] {
    if (!this.subclasses) {
      this.subclasses = new Map();
      for (const javaClass of [...this.classes.values()].filter(isConcrete)) {
        const [, ...supertypes] = this.supertypeNames(javaClass.name);
        for (const supertype of supertypes) {
          const siblings = this.subclasses.get(supertype) ?? [];
          this.subclasses.set(supertype, siblings);
          siblings.push(javaClass);
        }
      }
    }
    return this.subclasses.get(name) ?? [];
  }

  /** The class and those of its superclasses that are known, nearest first. */
  lineage(javaClass: JavaClass): JavaClass[] {
    const classes: JavaClass[] = [];
    for (let at = this.find(javaClass.name); at; at = this.find(at.superclass?.name)) {
      if (classes.includes(at)) refuse(at.range, "java/cyclic-inheritance", { name: at.name });
      if (classes.length > LIMITS.depth) {
        refuse(javaClass.range, "limit/superclasses", { limit: LIMITS.depth });
      }
      classes.push(at);
    }
    return classes;
  }

  /** The superclass at which the known lineage ends, unless that is `Object`. */
  unseenSuperclass(javaClass: JavaClass): ClassType | undefined {
    const superclass = this.lineage(javaClass).at(-1)?.superclass;
    return superclass?.name === "java.lang.Object" ? undefined : superclass;
  }

  /** The names of the class and of all that it extends or implements, as far as is known. */
  supertypeNames(name: string): Set<string> {
    const names = new Set([name]);
    for (const each of names) {
      const javaClass = this.find(each);
      if (javaClass?.superclass) names.add(javaClass.superclass.name);
      for (const implemented of javaClass?.interfaces ?? []) names.add(implemented.name);
    }
    return names;
  }

  /** The type and its superclasses, each with the type arguments that reach it. */
  boundLineage(type: JavaType): ClassType[] {
    const javaClass = this.classOf(type);
    const start = upperBound(type);
    if (!javaClass || start.kind !== "class") return [];
    const types = [start];
    let current = start;
    for (const each of this.lineage(javaClass)) {
      if (!each.superclass) break;
      const bindings = bindingsOf(each, current);
      const args = each.superclass.args.map((arg) => bind(arg, bindings));
      current = { ...each.superclass, args };
      types.push(current);
    }
    return types;
  }

  /** The fields that a serializer stores, inherited ones first. */
  storedFields(type: JavaType): BoundField[] {
    let fields = this.storedFieldsOf.get(type);
    if (!fields) {
      fields = this.boundLineage(type)
        .toReversed()
        .flatMap((owner) => this.ownStoredFields(owner));
      this.storedFieldsOf.set(type, fields);
    }
    return fields;
  }

  private ownStoredFields(owner: ClassType): BoundField[] {
    const javaClass = owner.name === ROW ? rowClass(owner.args.length) : this.find(owner.name);
    if (!javaClass) return [];
    const bindings = bindingsOf(javaClass, owner);
    return javaClass.fields
      .filter(isStoredField)
      .map((field) => ({ field, type: bind(field.type, bindings) }));
  }

  /** The field of this name in the class or else in its superclasses, whatever its modifiers. */
  findField(javaClass: JavaClass, name: string): JavaField | undefined {
    for (const each of this.lineage(javaClass)) {
      const field = fieldsByName(each).get(name);
      if (field) return field;
    }
    return undefined;
  }

  /** The methods of this name in the class and its superclasses, nearest first. */
  methodsNamed(javaClass: JavaClass, name: string): JavaMethod[] {
    return this.lineage(javaClass).flatMap((each) => methodsByName(each).get(name) ?? []);
  }

  /** The class's own or inherited `hashCode()`, unless that is `Object`'s. */
  hashCodeOf(javaClass: JavaClass): JavaMethod | undefined {
    return this.methodsNamed(javaClass, "hashCode").find(
      ({ parameters }) => parameters.length === 0,
    );
  }
}

/** A generic class that nests its own arguments has no end of types. Past this they are raw. */
const MOST_TYPE_PARTS = 300;

function bind(type: JavaType, bindings: Map<string, JavaType>): JavaType {
  if (bindings.size === 0) return type;
  const bound = substitute(type, bindings);
  return classesIn(bound).length > MOST_TYPE_PARTS ? erase(bound) : bound;
}

function bindingsOf(javaClass: JavaClass, use: ClassType): Map<string, JavaType> {
  const bindings = new Map<string, JavaType>();
  javaClass.typeParameters.forEach(({ name }, index) => {
    const arg = use.args[index];
    if (arg) bindings.set(name, arg);
  });
  return bindings;
}

const fieldsByName = memoized(
  ({ fields }: JavaClass) => new Map(fields.map((field) => [field.name, field])),
);

const methodsByName = memoized(({ methods }: JavaClass) => groupBy(methods, ({ name }) => name));
