import type { StateMessages } from "../../engine/format/messages/state-messages";
import type { MessageTexts } from "../dictionary";
import { code, codeList, count, field } from "./words";

const COMPARED = {
  "as-is": "The new serializer is compatible as it is.",
  reconfigured:
    "The new serializer is compatible once it takes over the old one's settings, such as an enum's order.",
  migrated: "The new serializer is compatible after migration.",
};

const COMPARE_FAILS = {
  "map-value": "The map needs migration, which RocksDB cannot do on this release.",
  serializers: "The new serializer is incompatible with the old one.",
  key: "The new serializer needs migration, which Flink never does for a key.",
  "map-key": "The map needs migration and its key's serializer differs, which RocksDB refuses.",
  ttl: "Only one of the two serializers has a TTL timestamp.",
};

const READ = {
  restore: "Every value is read with the old serializer into the new classes, as the job starts.",
  migration:
    "On the first access, every value is read with the old serializer into the new classes.",
  access: "Nothing is read yet. The bytes stay, and each value is read when the job asks for it.",
};

export const stateMessages: MessageTexts<StateMessages> = {
  "state/no-type": ({ side }) =>
    `The ${side} side has no type yet. Paste a Java class or an Avro schema.`,
  "state/bad-type": ({ type }) => `${code(type)} is not a Java type.`,
  "state/unknown-type": ({ type, candidates }) =>
    `These files have no type ${code(type)}.${candidates.length > 0 ? ` They have ${codeList(candidates)}.` : ""}`,
  "state/not-a-record": ({ type }) => `Avro state is a record, and this schema is ${code(type)}.`,
  "state/old-underivable": ({ release, exception }) =>
    `Flink ${release} cannot have written this type, because it throws ${code(exception)} on it.`,
  "state/mixed-languages": () =>
    "Kotlin and Scala can be compared only with the same language on the other side.",
  "state/subclass-not-writable": ({ path }) =>
    `Flink could not have stored this: the class of ${field(path)} gets another class's serializer from \`@TypeInfo\`, and writing it overflows the stack.`,
  "state/null-not-writable": ({ path }) =>
    `Flink could not have stored this: ${field(path)} cannot be null.`,
  "state/needs-class": ({ path, type }) =>
    `For ${field(path)}, \`"@class"\` must give the full name of a concrete ${code(type)} in the old files.`,

  "state/kept": ({ warnings }) =>
    warnings === 0
      ? "Restores, and every value is kept"
      : `Restores with every value kept, but ${count(warnings, "warning")}`,
  "state/changes-data": ({ fields }) =>
    `Restores, but ${fields === 1 ? "1 field loses or changes its" : `${fields} fields lose or change their`} data`,
  "job/changes-data": () => "Restores, but some state is lost or changes its meaning",
  "job/misplaced": ({ operator }) =>
    `Restores, but the state of “${operator}” goes to another operator`,
  "job/unmapped": ({ operator }) =>
    `Does not restore: the state of “${operator}” has no operator to go to`,
  "job/parallelism-refused": () => "Does not restore: the parallelism does not fit the savepoint",
  "state/state-lost": () => "Restores, but a state's data is not found again",
  "state/starts-empty": () => "Restores, and the new state starts empty",
  "state/unknown": () => "Nobody can tell whether the data survives",
  "state/refused": () => "Does not restore",
  "state/fails-on-some": () => "Does not restore if even one stored record cannot be read",
  "state/some-unreadable": () => "Restores, but some records cannot be read",
  "state/fails-later": () => "Restores, but the next checkpoint fails",

  "state/not-restored": () => "Not restored: Flink refuses the whole state.",
  "state/not-found-again": () => "Not found again by the new code.",
  "state/unreadable": ({ path }) => `Cannot be read${path === "" ? "" : `, at ${code(path)}`}.`,
  "state/unwritable": ({ path }) =>
    `Cannot be written again${path === "" ? "" : `, at ${code(path)}`}.`,
  "state/key-unlisted": () => "Readable, but going through all keys throws at another one.",
  "state/another-record-fails": () => "Readable, but another record stops the job.",

  "step/savepoint": ({ release, type, serializer }) =>
    `Flink ${release} writes each ${code(type)}${serializer ? ` with ${code(serializer)}` : ""}, and a snapshot of that serializer.`,
  "step/loaded": ({ release }) =>
    `Flink ${release} rebuilds the old serializer. Every class that it names is still there.`,
  "step/load-fails": ({ name }) =>
    `The old serializer names ${code(name)}, which cannot be loaded any more.`,
  "step/format-unreadable": ({ release }) =>
    `Flink ${release} does not know this savepoint's format.`,
  "step/job-not-built": () => "The job does not get this far: `keyBy` rejects the key's type.",
  "step/no-new-serializer": () =>
    "There is nothing to compare with: Flink throws as it derives the new serializer.",
  "step/compared": ({ result, isBlind }) =>
    isBlind
      ? "The check finds nothing wrong in what can be seen, but part of the type cannot."
      : COMPARED[result],
  "step/compare-fails": ({ reason }) => COMPARE_FAILS[reason],
  "step/read": ({ when, isBlind }) =>
    `${READ[when]}${isBlind ? " What comes out is not certain." : ""}`,
  "step/read-fails": ({ path, stopsJob }) =>
    stopsJob
      ? `Reading throws at ${field(path)}, which stops the job.`
      : `The job starts, and throws when it reads ${field(path)} of an affected record.`,
  "step/written": ({ backend, migrates, isByPosition }) => {
    const how = isByPosition ? " Values go into the new schema by position, and not by name." : "";
    if (backend === "heap")
      return `The next checkpoint writes every value with the new serializer.${how}`;
    return migrates
      ? `Every value is written back with the new serializer at once.${how}`
      : "Nothing is rewritten until the job updates a value.";
  },
  "step/write-fails": ({ path, migrates }) =>
    `The new serializer throws at ${field(path)}, ${migrates ? "which ends the migration" : "so the next checkpoint fails"}.`,
  "step/not-reached": () => "Not reached.",
  "step/operator-refused": () =>
    "Flink refuses the operator's parallelism before it looks at any state.",
  "step/no-counterpart": ({ side }) =>
    side === "old"
      ? "The savepoint has no state of this name."
      : "The new code has no state of this name and kind in this operator.",
};
