import type { pojoRules } from "../../engine/rules/pojo-rules";
import type { RuleTexts } from "../dictionary";
import { flawClause, flawRemedy } from "./pojo-flaws";
import { capitalize, code, codeList, field } from "./words";

export const REWRITE = "rewrite the savepoint with the State Processor API";

function start({ value, isComputed }: { value: string; isComputed: boolean }): string {
  return isComputed ? `a value computed by ${code(value)}` : code(value);
}

function ifStored({ type, isStored }: { type: string; isStored: boolean }): string {
  return isStored ? "" : ` No record here is a ${code(type)}, but real state may hold one.`;
}

const NOT_INSTANTIABLE: Record<string, string> = {
  abstract: "it is now abstract",
  "no-constructor": "it has no constructor without arguments",
  "constructor-throws": "its constructor throws",
  "type-info": "a new field cannot hold what its type information creates",
};

export const pojoRuleTexts: RuleTexts<typeof pojoRules> = {
  "pojo/field-added": {
    title: "Field added",
    message: (p) => `${code(p.path)} is new. In restored records it holds ${start(p)}.`,
  },
  "pojo/field-removed": {
    title: "Field removed",
    message: ({ path }) => `${code(path)} is gone, so Flink drops its values for good.`,
    advice: () => "If you may need them again, keep the field, or keep the old savepoint.",
  },
  "pojo/field-renamed": {
    title: "Looks like a rename",
    message: (p) =>
      `Flink matches fields by name. It drops ${code(p.from)} with its value, such as ${code(p.lost)}, and ${code(p.to)} starts as ${start(p)}.`,
    advice: ({ from }) =>
      `Keep the field's name ${code(from)}, or keep both fields and copy the value in your code.`,
  },
  "pojo/field-moved": {
    title: "Field moved to another class",
    message: (p) =>
      `${code(p.path)} moved from ${code(p.from)} to ${code(p.to)}. Flink looks for it in ${code(p.from)} and its superclasses only, so the value is lost and the field starts as ${start(p)}.`,
    advice: ({ from }) => `Leave it in ${code(from)}. Moving a field up to a superclass is safe.`,
  },
  "pojo/field-retyped": {
    title: "Type changed",
    message: ({ path, from, to, isKey }) =>
      `${isKey && path === "" ? "The key" : capitalize(field(path))} changed from ${code(from)} to ${code(to)}. Flink never converts a value to another type, so it refuses the state.`,
    advice: ({ path, from, isKey }) =>
      `Keep ${code(from)}${path === "" || isKey ? "" : " and add a new field beside it"}, or ${REWRITE}.`,
  },
  "pojo/field-unboxed": {
    title: "A stored null no longer fits",
    message: ({ path, type }) =>
      `${code(path)} is now ${code(type)}, which cannot be null. Flink's check passes, but any record in which it is null cannot be read.`,
    advice: () => "Let it be null as before, unless you are sure that no stored value is null.",
  },
  "pojo/field-not-stored": {
    title: "Field is still there, but not stored",
    message: ({ path, how, owner }) =>
      how === "elsewhere"
        ? `${code(path)} is still in ${code(owner)}, but no longer a field of this type. Flink finds it, has no serializer for it, and fails.`
        : `${code(path)} is now ${code(how)}. Flink finds the field, has no serializer for it, and fails.`,
    advice: ({ how, owner }) =>
      how === "elsewhere"
        ? `Keep extending ${code(owner)}, or remove the field from it.`
        : `Remove the field, and give the ${code(how)} one another name.`,
  },
  "pojo/class-renamed": {
    title: "Class renamed or moved",
    message: ({ from, to, isMoved, isGone }) =>
      `${code(from)} ${isGone ? "is gone" : `${isMoved ? "moved to" : "is now"} ${code(to)}`}. The savepoint knows a class by its full name, so Flink refuses the state.`,
    advice: () => `Keep the class's name and package, or ${REWRITE}.`,
  },
  "pojo/class-removed": {
    title: "A removed field's class is gone too",
    message: ({ path, type }) =>
      `${code(type)} no longer exists. Flink still needs it to read past ${field(path)}, so the restore fails.`,
    advice: ({ type }) => `Keep ${code(type)} until the state has been restored and saved again.`,
  },
  "pojo/removed-field-unreadable": {
    title: "A removed field can no longer be read",
    message: ({ path, type }) =>
      `Flink reads ${field(path)} before it drops it, and the new ${code(type)} no longer takes the old values.`,
    advice: ({ type }) => `Leave ${code(type)} as it was until the state has been saved again.`,
  },
  "pojo/cannot-instantiate": {
    title: "Class cannot be created",
    message: ({ type, reason }) =>
      `Flink cannot create a ${code(type)} to read into: ${NOT_INSTANTIABLE[reason]}.`,
    advice: () => "Keep it a concrete class with a working constructor without arguments.",
  },
  "pojo/became-kryo": {
    title: "No longer a POJO",
    message: (p) =>
      `${code(p.type)} now goes to Kryo, because ${flawClause(p)}. Kryo cannot read what the POJO serializer wrote.`,
    advice: flawRemedy,
  },
  "pojo/left-kryo": {
    title: "A Kryo class became a POJO",
    message: ({ type, release }) =>
      `Kryo wrote ${code(type)}, and Flink ${release} now takes it as a POJO. That is the better serializer, but it cannot read the savepoint.`,
    advice: () => `Pin it to Kryo with \`Types.GENERIC\`, or ${REWRITE}.`,
  },

  "enum/constants-changed": {
    title: "Enum constants added or reordered",
    message: ({ type, added }) =>
      `${code(type)} ${added.length > 0 ? `gains ${codeList(added)}` : "has another order"}. Flink knows the constants by name, so stored values keep their meaning.`,
  },
  "enum/constant-removed": {
    title: "Enum constant removed",
    message: ({ type, constants }) =>
      `${code(type)} no longer has ${codeList(constants)}. The savepoint lists every constant, so the restore fails even if no record uses one.`,
    advice: ({ constants }) => `Put ${codeList(constants)} back, marked \`@Deprecated\`.`,
  },

  "record/removal-bug": {
    title: "Removing this component hits a Flink bug",
    message: ({ type }) =>
      `${code(type)} only loses components, and the rest are in alphabetical order. Flink's check passes, and then it puts values at the wrong positions.`,
    advice: () =>
      "Declare the remaining components in another order, or add one in the same change.",
  },
  "record/constructor-rejects": {
    title: "The constructor rejects restored records",
    message: ({ type }) =>
      `Flink builds each ${code(type)} with its constructor, passing null, 0 or false for new components, and the constructor throws on that.`,
    advice: () => "Let the constructor replace the missing value instead of rejecting it.",
  },
  "record/constructor-changed": {
    title: "New constructor code runs on stored values",
    message: ({ type, statement }) =>
      `Every restored ${code(type)} goes through ${code(statement)}, which may reject or alter values that were fine before.`,
    advice: () => "Check that all stored values pass it. You can try some under Records.",
  },
  "record/constructor-runs": {
    title: "The constructor runs on restore",
    message: ({ type }) =>
      `Flink builds each restored ${code(type)} with its constructor, passing null, 0 or false for any new component.`,
  },

  "subclass/removed": {
    title: "Stored subclass removed",
    message: (p) =>
      `${code(p.type)} is gone, abstract or no longer a subclass. Its objects are stored under its name, and cannot be read without it.${ifStored(p)}`,
    advice: ({ type }) => `Keep ${code(type)} as it was for as long as the state may hold one.`,
  },
  "subclass/misread": {
    title: "Subclass read with the wrong layout",
    message: (p) =>
      `Flink never checks a subclass. On the heap it reads the old bytes of a ${code(p.type)} with the new fields, and fails or garbles them.${ifStored(p)}`,
    advice: () => `Leave the subclass and its inherited fields as they are, or ${REWRITE}.`,
  },
  "subclass/changed": {
    title: "Subclass changed unchecked",
    message: (p) =>
      `Flink never checks a subclass, so the change to ${codeList(p.paths)} in ${code(p.type)} shows only when one is read: the value is lost or cannot be set.${ifStored(p)}`,
    advice: () => "Keep the subclass's stored fields as they are.",
  },
  "subclass/not-written": {
    title: "A subclass's change is never saved",
    message: (p) =>
      `RocksDB goes on writing ${code(p.type)} with its old layout, so what is new in ${codeList(p.paths)} is not stored.${ifStored(p)}`,
    advice: () =>
      "Add a field to the declared class in the same change, which makes Flink migrate the state.",
  },
};
