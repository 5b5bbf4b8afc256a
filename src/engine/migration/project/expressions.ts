import { boxedName, OBJECT } from "../../jvm/types";
import { contentType, keyType } from "../../flink/source/values/content-types";
import { BYTES, type Shape } from "../shape";
import type { Decision, Step, StepOf } from "../step";
import { call, indent, literal, type JavaFileWriter } from "./java-file";

export const GENERIC_RECORD = "org.apache.avro.generic.GenericRecord";

/** The class that stands for an interface. Those that keep their order lose nothing of the old. */
const IMPLEMENTATIONS: [RegExp, string][] = [
  [/\.(List|Collection|Iterable|AbstractList)$/, "java.util.ArrayList"],
  [/\.Set$/, "java.util.LinkedHashSet"],
  [/\.(Map|AbstractMap)$/, "java.util.LinkedHashMap"],
  [/\.(Sorted|Navigable)Set$/, "java.util.TreeSet"],
  [/\.(Sorted|Navigable)Map$/, "java.util.TreeMap"],
  [/\.(Queue|Deque)$/, "java.util.LinkedList"],
  [/\.ConcurrentMap$/, "java.util.concurrent.ConcurrentHashMap"],
  [/\.BlockingQueue$/, "java.util.concurrent.LinkedBlockingQueue"],
];

/** Writes steps as Java expressions. */
export class Expressions {
  /** How many lambdas are open, since Java lets none reuse another's parameter. */
  private depth = 0;

  /** `prefix` goes before the methods of `Conversion`, from outside that class. */
  constructor(
    private readonly file: JavaFileWriter,
    private readonly prefix = "",
  ) {}

  of(step: Step, input: string): string {
    return this.finish(step.to, this.bare(step, input));
  }

  lambda(step: Step, parameter: string): string {
    const name = this.depth === 0 ? parameter : `${parameter}${this.depth + 1}`;
    this.depth++;
    const body = this.of(step, name);
    this.depth--;
    const method = /^(\w+\.)?(\w+)\((\w+)\)$/.exec(body);
    const isReference = method?.[3] === name && (method[1] || method[2]?.startsWith("convert"));
    return isReference
      ? `${method[1]?.slice(0, -1) ?? "Conversion"}::${method[2]}`
      : `${name} -> ${body}`;
  }

  /** The value in the form that a decision returns too, which `finish` then completes. */
  private bare(step: Step, input: string): string {
    const { file } = this;
    switch (step.kind) {
      case "cast": {
        const { method, argument } = step.cast;
        return method ? call(file.helper(method), ...(argument ? [argument] : []), input) : input;
      }
      case "constant":
        if (!step.to.type) return call(file.helper("toText"), input);
        return call(file.helper("constant"), file.classLiteral(step.to.type), input);
      case "items":
        return this.items(step, input);
      case "entries": {
        const lambdas = [this.lambda(step.key, "key"), this.lambda(step.value, "value")];
        const target = this.emptyOf(step.to, "java.util.Map");
        return call(file.helper("map"), input, target, ...lambdas, mergeOf(step.merge));
      }
      case "optional":
        return call(`${file.name("java.util.Optional")}.ofNullable`, this.of(step.content, input));
      case "object":
        return call(this.prefix + step.conversion.method, input);
      case "choice":
        return call(this.prefix + step.method, input);
      case "except": {
        const branches = [
          `? ${this.decide(step.decision, input)}`,
          `: ${this.bare(step.otherwise, input)}`,
        ];
        return [this.test(step, input), ...indent(branches, 2)].join("\n");
      }
      case "decide":
        return this.decide(step.decision, input);
    }
  }

  private finish({ schema, type }: Shape, value: string): string {
    const { file } = this;
    if (schema?.kind === "enum") return call("NewAvro.symbol", literal(schema.fullName), value);
    if (schema?.kind === "fixed") {
      if (!type) return call("NewAvro.fixed", literal(schema.fullName), value);
      return call("NewAvro.generatedFixed", `${file.type(type)}::new`, value);
    }
    if (schema?.kind === "record" && type) {
      return call("NewAvro.generated", file.classLiteral(type), value);
    }
    const isBuffer = type ? boxedName(type) === "java.nio.ByteBuffer" : schema?.kind === "bytes";
    return isBuffer ? call(file.helper("toByteBuffer"), value) : value;
  }

  private items({ to, item, merge }: StepOf<"items">, input: string): string {
    const { file } = this;
    const convert = this.lambda(item, "item");
    if (to.type?.kind === "array") {
      return call(file.helper("array"), input, file.classLiteral(to.type.element), convert);
    }
    const target = this.emptyOf(to, "java.util.List");
    if (to.kind === "sequence" && to.container === "set") {
      return call(file.helper("set"), input, target, convert, mergeOf(merge));
    }
    return call(file.helper("list"), input, target, convert);
  }

  private emptyOf({ type }: Shape, avroHolds: string): string {
    const { file } = this;
    const declared = type ? boxedName(type) : avroHolds;
    const name = file.name(IMPLEMENTATIONS.find(([test]) => test.test(declared))?.[1] ?? declared);
    if (declared === "java.util.EnumSet") {
      return `${name}.noneOf(${file.classLiteral(contentType(type ?? OBJECT))})`;
    }
    if (declared === "java.util.EnumMap") {
      return `new ${name}<>(${file.classLiteral(keyType(type ?? OBJECT))})`;
    }
    return declared === "java.util.Properties" ? `new ${name}()` : `new ${name}<>()`;
  }

  private test({ when, decision }: StepOf<"except">, input: string): string {
    if (when === "null") return `${input} == null`;
    if (when === "not-plain") return `!${call(this.file.helper("isPlain"), input)}`;
    return call(this.file.helper("isOneOf"), input, ...decision.names.map(literal));
  }

  private decide({ method, reason, from }: Decision, input: string): string {
    if (reason === "migration/decide-null") return `Decisions.${method}()`;
    const type = exportedType(from, this.file);
    const needsCast = type !== "Object" && reason !== "migration/decide-source";
    return call(`Decisions.${method}`, needsCast ? `(${type}) ${input}` : input);
  }
}

function mergeOf(merge: Decision | undefined): string {
  return merge ? `Decisions::${merge.method}` : "Values::unexpectedMerge";
}

/** The Java type of an old value, once exported. */
export function exportedType(shape: Shape, file: JavaFileWriter): string {
  switch (shape.kind) {
    case "scalar":
      return shape.className === BYTES ? BYTES : file.name(shape.className);
    case "enum":
      return "OldSymbol";
    case "object":
      return "OldObject";
    case "sequence":
      return `${file.name("java.util.List")}<?>`;
    case "map":
      return `${file.name("java.util.Map")}<?, ?>`;
    default:
      return "Object";
  }
}

/** The Java type of a new value, before `Expressions` finishes it. */
export function bareType(shape: Shape, file: JavaFileWriter): string {
  if (shape.schema?.kind === "record") return file.name(GENERIC_RECORD);
  if (shape.kind === "scalar") return exportedType(shape, file);
  if (shape.type) return file.type(shape.type);
  return shape.kind === "enum" ? "String" : exportedType(shape, file);
}

/** The Java type of a new value, finished. */
export function finishedType(shape: Shape, file: JavaFileWriter): string {
  if (shape.type) return file.type(shape.type);
  const isWrapped = ["enum", "fixed", "bytes"].includes(shape.schema?.kind ?? "");
  return isWrapped ? "Object" : bareType(shape, file);
}
