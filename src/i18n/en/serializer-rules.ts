import type { serializerRules } from "../../engine/rules/serializer-rules";
import type { RuleTexts } from "../dictionary";
import { flawClause, flawRemedy } from "./pojo-flaws";
import { REWRITE } from "./pojo-rules";
import { capitalize, code, codeList, field } from "./words";

const UNDERIVABLE = {
  cycle: "it contains itself in a way that sends type extraction round in circles",
  "generated-class":
    "Flink also tests a generated class as a POJO, and this one has no fields, or a field whose accessors get a `$`",
  invalid:
    "it is a raw tuple, has type arguments that cannot be determined, no longer fits its `Types.POJO`, or has a `@TypeInfo` factory that Flink cannot create",
};

const UNDERIVABLE_ADVICE = {
  cycle: "Break the cycle, or declare the field as `ArrayList` or `HashMap`, which go to Kryo.",
  "generated-class": "Rename the field: no leading underscore, and not `schema`.",
  invalid:
    "Give the type with all its arguments, and keep any factory in step with the class. A factory must be public, static if nested, and have a public constructor without arguments.",
};

function libraryChange(library: string | undefined): string | undefined {
  return (
    library && `The build changes the version of ${code(library)}, which may change its bytes.`
  );
}

export const serializerRuleTexts: RuleTexts<typeof serializerRules> = {
  "kryo/not-a-pojo": {
    title: "Not a POJO",
    reason:
      "A POJO is a public class with a public no-argument constructor, whose fields are public or have getters and setters. Any other class goes to Kryo, and cannot evolve.",
    message: (p) =>
      `${code(p.type)} goes to Kryo, because ${flawClause(p)}. Under Kryo it can never change safely.`,
    advice: (p) =>
      `${flawRemedy(p)} Do it before the class is in a savepoint: afterwards, that breaks the restore too.`,
  },
  "kryo/in-use": {
    title: "Serialized by Kryo",
    reason:
      "Flink leaves types that it has no serializer for to Kryo. It cannot check or migrate anything inside them.",
    message: ({ path, type }) =>
      `${capitalize(field(path))} is a ${code(type)}, which goes to Kryo. Nothing inside it can change safely, and it does not survive an upgrade from Flink 1 to 2.`,
    advice: () =>
      "For new state, choose a type that has a serializer of its own, or add `@TypeInfo`.",
  },
  "kryo/class-changed": {
    title: "Class changed under Kryo",
    reason:
      "Kryo stores values without field names, and Flink knows only the outer class. A change passes the check, and values may then be garbled or unreadable.",
    message: ({ path, types }) =>
      `${codeList(types)} changed, and Kryo stores ${path === "" ? "it" : code(path)} by position, without field names. Flink's check cannot see it, so values may be garbled silently, or fail to be read.`,
    advice: () => `Leave the class exactly as it was, or ${REWRITE}.`,
  },
  "kryo/code-changed": {
    title: "Code that Kryo runs changed",
    reason:
      "Kryo calls a class's constructor, and follows its `KryoSerializable` methods and Kryo's annotations. The savepoint records none of these, so a change passes the check.",
    message: ({ types }) =>
      `Kryo reads ${codeList(types)} through a constructor, a serializer or an annotation that has changed. Flink's check cannot see it, so values may be altered silently, or fail to be read.`,
    advice: () => `Leave that code as it was, or ${REWRITE}.`,
  },
  "type/equality-changed": {
    title: "Elements may merge",
    reason:
      "A set or a map is restored by adding its elements one by one, under the new `equals` or `compareTo`. Of those that now count as equal, one is left.",
    message: ({ types }) =>
      `Comparing ${codeList(types)} now ignores a field. Sets and maps are filled anew on restore, so elements or keys that differ only in that field become one. A sorted set or map fails if they are no longer ${code("Comparable")}.`,
    advice: () =>
      "Compare the same fields as before, or check that no stored elements would merge.",
  },
  "kryo/content-changed": {
    title: "Content type changed under Kryo",
    reason:
      "Under Kryo, Flink does not see type arguments. The check passes, and the job gets back objects of the old type.",
    message: ({ path, from, to }) =>
      `${capitalize(field(path))} changed from ${code(from)} to ${code(to)}. Flink's check sees only the outer class, and the job gets back objects of the old type.`,
    advice: ({ from }) => `Keep ${code(from)} and add a new field beside it.`,
  },
  "kryo/version-changed": {
    title: "Flink 2 has another Kryo",
    reason:
      "Flink 2 has Kryo 5, where Flink 1 had Kryo 2, and their bytes differ. The check passes, and values can come back wrong with or without an exception.",
    message: ({ path, type }) =>
      `Kryo 2 wrote ${field(path)}, a ${code(type)}, and Kryo 5 reads it. The check passes, but this and later fields can come back wrong without any exception.`,
    advice: () => "While still on Flink 1, move the data to a type that does not need Kryo.",
  },
  "kryo/avro-registration": {
    title: "Kryo state from a job with flink-avro",
    reason:
      "With flink-avro in the job, Flink 1 adds a registration to every Kryo serializer that Flink 2 cannot load.",
    message: () =>
      "With flink-avro in the job, Flink 1 registers an Avro class with Kryo in a way that Flink 2 cannot load. Any state that uses Kryo is refused.",
    advice: () => "While still on Flink 1, move the data to types that do not need Kryo.",
  },

  "type/serializer-changed": {
    title: "Same type, another serializer",
    reason:
      "State is compatible by its serializer, not by its Java type. Other type information for the same type can mean other bytes.",
    message: ({ path, type, from, to }) =>
      from === to
        ? `${capitalize(field(path))} is still a ${code(type)}, but only one of its two ${code(to)}s writes null flags, so Flink refuses the state.`
        : `${capitalize(field(path))} is still a ${code(type)}, but ${code(from)} wrote it and ${code(to)} would read it, so Flink refuses the state.`,
    advice: () => `Keep the \`@TypeInfo\` or type information as it was, or ${REWRITE}.`,
  },
  "type/field-not-listed": {
    title: "Field is never stored",
    reason:
      "`Types.POJO` with a map of fields stores only the fields in that map. Flink does not check that the map is complete.",
    message: ({ path }) =>
      `${code(path)} is not among the fields given to \`Types.POJO\`, so Flink never stores its value, and does not say so.`,
    advice: () => "Add it to that map, or mark it `transient`.",
  },
  "type/underivable": {
    title: "Flink cannot derive a serializer",
    reason:
      "Flink derives a serializer from the type before it looks at any state. Some types make that step itself throw.",
    message: ({ type, reason, release }) =>
      `Flink ${release} throws on ${code(type)}: ${UNDERIVABLE[reason]}.`,
    advice: ({ reason }) => UNDERIVABLE_ADVICE[reason],
  },
  "type/value-rejected": {
    title: "A value does not fit the new type",
    reason:
      "The check compares schemas, not values. A stored value can still be refused when it is converted to the new type.",
    message: ({ path }) =>
      `Flink's check passes, but ${field(path)} of at least one record cannot be carried over.`,
    advice: ({ path }) =>
      path === ""
        ? "Keep the type as it was."
        : "Keep an old field as it was, and give a new one a value that Flink can write.",
  },
  "type/source-missing": {
    title: "Source missing",
    reason:
      "A type's serializer depends on its source. Without the source, it is trusted only while its use, its library's version and the release of Flink stay the same.",
    message: ({ path, type, isUntouched, library }) =>
      `${capitalize(field(path))} needs ${code(type)}, whose source is not here. ${libraryChange(library) ?? (isUntouched ? "Nothing that is here changes it, so it is taken to restore as before." : "The rest of this answer assumes that it has not changed, and that it does not send this class to Kryo.")}`,
    advice({ isUntouched, isInSavepoint }) {
      if (isInSavepoint) return "Add its file to the new side.";
      return isUntouched
        ? "If it is your own class, add its file on both sides."
        : "Add its file on both sides.";
    },
  },
  "type/custom-serializer": {
    title: "Custom serializer",
    reason:
      "The rules of evolution belong to Flink's own serializers. A custom one decides for itself what it can read.",
    message: ({ path, expression, isUntouched, library }) =>
      `${capitalize(field(path))} gets its serializer from ${code(expression)}. ${libraryChange(library) ?? (isUntouched ? "That code and its type are untouched, so it is taken to restore as before." : "Only that code knows what it can read.")}`,
    advice: () => "Check its snapshot's `resolveSchemaCompatibility`, and try a real savepoint.",
  },

  "release/collection-serializer": {
    title: "Flink 2 serializes collections differently",
    reason:
      "Flink 1 leaves `List`, `Set` and `Map` to Kryo, and Flink 2 gives them serializers of their own. The upgrade fails even with untouched code.",
    message: ({ path, type, from, to }) =>
      `Flink ${from} left ${field(path)}, a ${code(type)}, to Kryo, and ${to} gives it a serializer of its own. The state is refused even with untouched code.`,
    advice: ({ from }) =>
      `While still on ${from}, move the data to an array or to a field with \`@TypeInfo\`.`,
  },
  "release/pojo-frozen": {
    title: "POJOs cannot evolve in this release",
    reason: "POJOs can evolve since Flink 1.8. Before that, only Avro types could.",
    message: ({ type, release }) =>
      `In Flink ${release} only Avro types evolve, so ${code(type)} cannot gain or lose a field.`,
    advice: () => "Upgrade to Flink 1.8 or later first, and change the class after that.",
  },
  "release/savepoint-unreadable": {
    title: "This release cannot read the savepoint",
    reason:
      "Each release reads only a range of savepoint formats. Outside that range, the state's types play no part.",
    message: ({ from, to, isTooNew }) =>
      `Flink ${to} does not read savepoints of ${from}, whatever is in them: their format is too ${isTooNew ? "new" : "old"}.`,
    advice: ({ isTooNew }) =>
      isTooNew
        ? "To go back, use a savepoint from before the upgrade."
        : "Restore on Flink 1.16 first, and take a new savepoint there.",
  },
  "release/downgrade": {
    title: "Downgrade",
    reason: "Flink promises that savepoints work in later releases, but not in earlier ones.",
    message: ({ from, to }) =>
      `Flink does not promise that ${to} reads a savepoint of ${from}, and this pair was not recorded.`,
    advice: () => "Try it with a real savepoint.",
  },
};
