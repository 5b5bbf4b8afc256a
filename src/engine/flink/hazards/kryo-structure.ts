import { constantsOf, isConcrete, type JavaClass } from "../../java/model";
import type { Program } from "../../java/program";
import { containerKind } from "../../jvm/jdk";
import { classesIn, classType, OBJECT, typeText, upperBound } from "../../jvm/types";
import type { ClassType, JavaType } from "../../jvm/types";
import type { UserCode } from "../source/user-code";
import { codeRunByKryo, openTypes } from "./kryo-encoding";
import { isSubclass } from "../source/subclasses";
import {
  compareSources,
  hazardOf,
  NO_HAZARD,
  searchFor,
  worstHazard,
  type Hazard,
  type HazardSearch,
} from "./hazard";

/** The JDK's classes that say nothing of what an object of theirs holds. */
const OPEN_CLASSES =
  /[.](Object|Serializable|Comparable|Number|Enum|Record|[A-Za-z]*Entry|AtomicReference)$/;

/** How the classes that Kryo writes differ between two sides. */
export class KryoStructure {
  /** The classes within a type whose fields or constants differ, or that are gone. */
  readonly layoutWithin: HazardSearch;
  /** The classes within a type in which code that Kryo runs has changed. */
  readonly codeWithin: HazardSearch;
  private readonly finality: HazardSearch;
  private readonly standIns: HazardSearch;

  constructor(
    private readonly before: UserCode,
    private readonly after: UserCode,
  ) {
    this.layoutWithin = searchFor((type) => this.layoutChange(type), before);
    this.codeWithin = searchFor(({ name }) => this.compare(name, codeRunByKryo), before);
    this.finality = searchFor((type) => this.finalityChange(type), before);
    this.standIns = searchFor((type) => this.standInChange(type), before);
  }

  /** The classes within the type, or subclasses of them, whose change harms only some values. */
  standInsWithin(type: JavaType): Hazard {
    return worstHazard([this.finality(type), this.standIns(type)]);
  }

  /** Whether the bytes of an object of exactly this type are now read in another way. */
  readingOf(type: JavaType): Hazard {
    return worstHazard([this.layoutWithin(type), this.finality(type), this.codeWithin(type)]);
  }

  /** A savepoint names only the outer class, and so not what a collection of the JDK's held. */
  hidesContent(type: JavaType): boolean {
    const isOpen = ({ name }: ClassType): boolean =>
      containerKind(name) !== undefined || OPEN_CLASSES.test(name);
    return this.before.isDrafted === true && classesIn(type).some(isOpen);
  }

  /** Code that Avro generates follows from the fields, which the layout covers. */
  private compare(
    className: string,
    describe: (javaClass: JavaClass, program: Program) => string,
  ): Hazard {
    const { before, after } = this;
    return compareSources(className, [before, after], (was, is) => {
      const hasSources = was.file !== undefined && is.file !== undefined;
      return hasSources && describe(was, before.program) !== describe(is, after.program);
    });
  }

  private layoutChange(type: ClassType): Hazard {
    const { before, after } = this;
    const isGone = before.program.classes.has(type.name) && after.program.lacks(type.name);
    if (isGone) return hazardOf("changed", type.name);
    const differ = (): boolean => layout(type, before.program) !== layout(type, after.program);
    return compareSources(type.name, [before, after], differ);
  }

  /** Kryo writes the class of a field's value only if the field's own class is not final. */
  private finalityChange(type: ClassType): Hazard {
    const held = this.before.program.storedFields(type).flatMap((field) => classesIn(field.type));
    const isFinal = ({ modifiers }: JavaClass): string => String(modifiers.has("final"));
    return worstHazard([
      ...held.map(({ name }) => this.compare(name, isFinal)),
      this.before.release.kryo === 2 ? this.compare(type.name, openTypes) : NO_HAZARD,
    ]);
  }

  /** The classes whose objects may be stored for this one, and no longer fit. */
  private standInChange({ name: declared }: ClassType): Hazard {
    const { program } = this.after;
    const own = this.before.program.classes.get(declared);
    const misfit = ({ name }: JavaClass): Hazard => {
      const now = program.find(name);
      const fits = !now || (isConcrete(now) && isSubclass(name, declared, program));
      return hazardOf(fits ? "same" : "changed", name);
    };
    const ofSubclasses = this.before.program
      .subclassesOf(declared)
      .flatMap((each) => [
        misfit(each),
        hazardOf(this.readingOf(classType(each.name)).change, each.name),
      ]);
    return worstHazard([own && isConcrete(own) ? misfit(own) : NO_HAZARD, ...ofSubclasses]);
  }
}

/** Kryo sorts fields by name, so their order does not count. It numbers constants, so theirs does. */
function layout(type: ClassType, program: Program): string | undefined {
  const javaClass = program.find(type.name);
  if (!javaClass) return undefined;
  if (javaClass.kind === "enum") return `enum ${constantsOf(javaClass).join()}`;
  const fields = program
    .storedFields(type)
    .map((each) => `${each.field.name}:${canonical(each.type)}`);
  const unseen = program.unseenSuperclass(javaClass);
  return [javaClass.kind === "record", unseen && canonical(unseen), ...fields.toSorted()].join();
}

/** One spelling for types that hold the same: `List`, `List<?>` and `List<Object>`. */
export function canonical(declared: JavaType): string {
  const type = upperBound(declared);
  if (type.kind === "array") return `${canonical(type.element)}[]`;
  if (type.kind !== "class") return typeText(type);
  const args = type.args.map((arg) => canonical(arg));
  const isRawAlike =
    containerKind(type.name) !== undefined && args.every((arg) => arg === canonical(OBJECT));
  return isRawAlike ? type.name : `${type.name}<${args.join()}>`;
}
