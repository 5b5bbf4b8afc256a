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
    reason:
      "Flink migrates a POJO that gains a field. The field holds whatever the class's initializers and no-argument constructor leave in it, which is not always Java's default.",
    message: (p) => `${code(p.path)} is new. In restored records it holds ${start(p)}.`,
  },
  "pojo/field-removed": {
    title: "Field removed",
    reason:
      "Flink migrates a POJO that loses a field, and drops the field's values. No later checkpoint or savepoint has them.",
    message: ({ path }) => `${code(path)} is gone, so Flink drops its values for good.`,
    advice: () => "If you may need them again, keep the field, or keep the old savepoint.",
  },
  "pojo/field-renamed": {
    title: "Looks like a rename",
    reason:
      "Flink matches fields by name, so a rename is one field removed and another added. The restore succeeds, and the value is lost.",
    message: (p) =>
      `Flink matches fields by name. It drops ${code(p.from)} with its value, such as ${code(p.lost)}, and ${code(p.to)} starts as ${start(p)}.`,
    advice: ({ from }) =>
      `Keep the field's name ${code(from)}, or keep both fields and copy the value in your code.`,
  },
  "pojo/field-moved": {
    title: "Field moved to another class",
    reason:
      "A stored field is sought in the class that declared it, and in that class's superclasses. One that moved anywhere else counts as removed, and starts empty.",
    message: (p) =>
      `${code(p.path)} moved from ${code(p.from)} to ${code(p.to)}. Flink looks for it in ${code(p.from)} and its superclasses only, so the value is lost and the field starts as ${start(p)}.`,
    advice: ({ from }) => `Leave it in ${code(from)}. Moving a field up to a superclass is safe.`,
  },
  "pojo/field-retyped": {
    title: "Type changed",
    reason:
      "Flink compares the serializers of the old and the new field, and never converts a value. Even `int` to `long` is refused.",
    message: ({ path, from, to, isKey }) =>
      `${isKey && path === "" ? "The key" : capitalize(field(path))} changed from ${code(from)} to ${code(to)}. Flink never converts a value to another type, so it refuses the state.`,
    advice: ({ path, from, isKey }) =>
      `Keep ${code(from)}${path === "" || isKey ? "" : " and add a new field beside it"}, or ${REWRITE}.`,
  },
  "pojo/field-unboxed": {
    title: "A stored null no longer fits",
    reason:
      "A primitive and its wrapper share a serializer, so the check passes. A stored null then cannot be put into the primitive field.",
    message: ({ path, type }) =>
      `${code(path)} is now ${code(type)}, which cannot be null. Flink's check passes, but any record in which it is null cannot be read.`,
    advice: () => "Let it be null as before, unless you are sure that no stored value is null.",
  },
  "pojo/field-not-stored": {
    title: "Field is still there, but not stored",
    reason:
      "Flink finds an old field by reflection, and expects a serializer for it. There is none if the field is now `transient`, `static`, or in a class that is no longer extended.",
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
    reason:
      "A savepoint names each POJO class in full. Another name or package makes it another type, which cannot take the state.",
    message: ({ from, to, isMoved, isGone }) =>
      `${code(from)} ${isGone ? "is gone" : `${isMoved ? "moved to" : "is now"} ${code(to)}`}. The savepoint knows a class by its full name, so Flink refuses the state.`,
    advice: () => `Keep the class's name and package, or ${REWRITE}.`,
  },
  "pojo/class-removed": {
    title: "A removed field's class is gone too",
    reason:
      "Flink reads a removed field before it drops it, and needs the field's class for that, even if every stored value is null.",
    message: ({ path, type }) =>
      `${code(type)} no longer exists. Flink still needs it to read past ${field(path)}, so the restore fails.`,
    advice: ({ type }) => `Keep ${code(type)} until the state has been restored and saved again.`,
  },
  "pojo/removed-field-unreadable": {
    title: "A removed field can no longer be read",
    reason:
      "A removed field is still read once, into today's version of its class. That class must still take the old values.",
    message: ({ path, type }) =>
      `Flink reads ${field(path)} before it drops it, and the new ${code(type)} no longer takes the old values.`,
    advice: ({ type }) => `Leave ${code(type)} as it was until the state has been saved again.`,
  },
  "pojo/cannot-instantiate": {
    title: "Class cannot be created",
    reason:
      "Flink creates an empty object for each stored record, and then fills it. That takes a concrete class whose no-argument constructor works.",
    message: ({ type, reason }) =>
      `Flink cannot create a ${code(type)} to read into: ${NOT_INSTANTIABLE[reason]}.`,
    advice: () => "Keep it a concrete class with a working constructor without arguments.",
  },
  "pojo/became-kryo": {
    title: "No longer a POJO",
    reason:
      "A class that breaks any of the POJO rules goes to Kryo as a whole. Kryo cannot read what the POJO serializer wrote.",
    message: (p) =>
      `${code(p.type)} now goes to Kryo, because ${flawClause(p)}. Kryo cannot read what the POJO serializer wrote.`,
    advice: flawRemedy,
  },
  "pojo/left-kryo": {
    title: "A Kryo class became a POJO",
    reason:
      "Mending a class so that it is a POJO gives it another serializer, which cannot read what Kryo wrote.",
    message: ({ type, release }) =>
      `Kryo wrote ${code(type)}, and Flink ${release} now takes it as a POJO. That is the better serializer, but it cannot read the savepoint.`,
    advice: () => `Pin it to Kryo with \`Types.GENERIC\`, or ${REWRITE}.`,
  },

  "enum/constants-changed": {
    title: "Enum constants added or reordered",
    reason:
      "The savepoint lists an enum's constants by name, so they can be added to and reordered freely.",
    message: ({ type, added }) =>
      `${code(type)} ${added.length > 0 ? `gains ${codeList(added)}` : "has another order"}. Flink knows the constants by name, so stored values keep their meaning.`,
  },
  "enum/constant-removed": {
    title: "Enum constant removed",
    reason:
      "Flink looks up every constant that the savepoint lists, whether or not a record uses it. None can be removed or renamed.",
    message: ({ type, constants }) =>
      `${code(type)} no longer has ${codeList(constants)}. The savepoint lists every constant, so the restore fails even if no record uses one.`,
    advice: ({ constants }) => `Put ${codeList(constants)} back, marked \`@Deprecated\`.`,
  },

  "record/removal-bug": {
    title: "Removing this component hits a Flink bug",
    reason:
      "When a Java record only loses components, and the rest are in alphabetical order, Flink puts the values at their old positions and runs off the end.",
    message: ({ type }) =>
      `${code(type)} only loses components, and the rest are in alphabetical order. Flink's check passes, and then it puts values at the wrong positions.`,
    advice: () =>
      "Declare the remaining components in another order, or add one in the same change.",
  },
  "record/constructor-rejects": {
    title: "The constructor rejects restored records",
    reason:
      "Flink builds a restored Java record with its canonical constructor, and passes null, 0 or false for new components. A check in that constructor can refuse them.",
    message: ({ type }) =>
      `Flink builds each ${code(type)} with its constructor, passing null, 0 or false for new components, and the constructor throws on that.`,
    advice: () => "Let the constructor replace the missing value instead of rejecting it.",
  },
  "record/constructor-changed": {
    title: "New constructor code runs on stored values",
    reason:
      "Every restored Java record goes through its canonical constructor. New code there can reject or alter values that were fine when stored.",
    message: ({ type, statement }) =>
      `Every restored ${code(type)} goes through ${code(statement)}, which may reject or alter values that were fine before.`,
    advice: () => "Check that all stored values pass it. You can try some under Records.",
  },
  "record/constructor-runs": {
    title: "The constructor runs on restore",
    reason:
      "A Java record's canonical constructor runs on every restored value, so its checks apply to old data too.",
    message: ({ type }) =>
      `Flink builds each restored ${code(type)} with its constructor, passing null, 0 or false for any new component.`,
  },

  "subclass/removed": {
    title: "Stored subclass removed",
    reason:
      "An object of a subclass is stored under that subclass's name, and cannot be read without it.",
    message: (p) =>
      `${code(p.type)} is gone, abstract or no longer a subclass. Its objects are stored under its name, and cannot be read without it.${ifStored(p)}`,
    advice: ({ type }) => `Keep ${code(type)} as it was for as long as the state may hold one.`,
  },
  "subclass/misread": {
    title: "Subclass read with the wrong layout",
    reason:
      "Flink's check covers only the declared class. The heap keeps no layout for a subclass, and reads its old bytes with the new fields.",
    message: (p) =>
      `Flink never checks a subclass. On the heap it reads the old bytes of a ${code(p.type)} with the new fields, and fails or garbles them.${ifStored(p)}`,
    advice: () => `Leave the subclass and its inherited fields as they are, or ${REWRITE}.`,
  },
  "subclass/changed": {
    title: "Subclass changed unchecked",
    reason:
      "Flink's check covers only the declared class, so a change to a subclass shows only when one of its objects is read.",
    message: (p) =>
      `Flink never checks a subclass, so the change to ${codeList(p.paths)} in ${code(p.type)} shows only when one is read: the value is lost or cannot be set.${ifStored(p)}`,
    advice: () => "Keep the subclass's stored fields as they are.",
  },
  "subclass/not-written": {
    title: "A subclass's change is never saved",
    reason:
      "RocksDB keeps a subclass's old serializer unless the whole state migrates. Until then, a field added to the subclass is never stored.",
    message: (p) =>
      `RocksDB goes on writing ${code(p.type)} with its old layout, so what is new in ${codeList(p.paths)} is not stored.${ifStored(p)}`,
    advice: () =>
      "Add a field to the declared class in the same change, which makes Flink migrate the state.",
  },
};
