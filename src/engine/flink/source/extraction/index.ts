import type { Traced } from "../../../java/trace/traced";
import { excerptOf } from "../../../java/nodes";
import { classType, isPlainClass, OBJECT, type JavaType } from "../../../jvm/types";
import { memoized } from "../../../util/memo";
import type { UserCode } from "../user-code";
import type { Serializer } from "../serializer";
import { InvalidType, Underivable } from "./errors";
import { Extractor } from "./extractor";
import { readTypeInformation, type Reading } from "./type-information";

const serializersIn = memoized((_code: UserCode) => new Map<string, Serializer>());

/** The serializer of a state whose descriptor is given this type, by its class or by a hint. */
export function serializerOf(type: JavaType, code: UserCode): Serializer {
  const known = serializersIn(code);
  const key = JSON.stringify(type);
  const serializer = known.get(key) ?? extract(type, new Extractor(code));
  known.set(key, serializer);
  return serializer;
}

function extract(type: JavaType, extractor: Extractor): Serializer {
  const needsHint = type.kind === "array" || !isPlainClass(type);
  return orUnderivable(type, () => (needsHint ? extractor.ofHint(type) : extractor.ofClass(type)));
}

/**
 * The serializer that a `TypeInformation`, a class or a serializer in a job's code stands for.
 * `declared` is the type in its `<>`, and `taken` knows the types that are taken from streams.
 */
export function serializerPassed(
  traced: Traced,
  declared: JavaType | undefined,
  code: UserCode,
  taken: Reading["taken"],
): Serializer | undefined {
  if (!("node" in traced)) return undefined;
  const { node } = traced;
  const { scope } = traced.frame;
  const type = declared ?? OBJECT;
  const range = scope.rangeOf(node);
  const custom: Serializer = { kind: "custom", expression: excerptOf(node), range, type };
  const reading = { scope, extraction: new Extractor(code), traced, taken };
  return orUnderivable(type, () => readTypeInformation(node, reading) ?? custom);
}

/** What a POJO serializer derives when it meets an object of a subclass. */
export function subclassSerializer(className: string, code: UserCode): Serializer {
  return serializerOf(classType(className), code);
}

function orUnderivable(type: JavaType, derive: () => Serializer): Serializer {
  try {
    return derive();
  } catch (error) {
    if (error instanceof Underivable) {
      const { reason, message: exception, range } = error;
      return { kind: "underivable", reason, exception, range, type };
    }
    if (!(error instanceof InvalidType)) throw error;
    // `TypeInformation.of` wraps it in an exception of its own.
    const exception = `org.apache.flink.util.FlinkRuntimeException: Cannot extract TypeInformation (${error.message})`;
    return { kind: "underivable", reason: "invalid", exception, type };
  }
}
