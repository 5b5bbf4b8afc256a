import type { MigrationMessages } from "../../engine/format/messages/migration-messages";
import type { MessageTexts } from "../dictionary";
import { code, codeList } from "./words";

export const migrationMessages: MessageTexts<MigrationMessages> = {
  "migration/decide-conversion": ({ place, from, to }) =>
    `${code(place)}: not every ${code(from)} has one obvious ${code(to)}.`,
  "migration/decide-null": ({ place, to }) =>
    `${code(place)}: a stored null cannot become ${code(to)}. Called only for nulls.`,
  "migration/decide-constants": ({ place, to, names }) =>
    `${code(place)}: ${code(to)} lacks ${codeList(names)}. Called only for such values.`,
  "migration/decide-unseen": ({ place, from }) =>
    `${code(place)}: the sources do not show what is inside ${code(from)}.`,
  "migration/decide-source": ({ place }) => `${code(place)} has no old field to come from.`,
  "migration/decide-merge": ({ place }) =>
    `${code(place)}: two keys that differed can become one. Called only when they do.`,

  "migration/not-state": () => "A migration job needs a State scenario.",
  "migration/other-language": () =>
    "A migration job can be generated for Java and Avro types, not for Kotlin or Scala.",
  "migration/not-keyed": () =>
    "A migration job can be generated for keyed state that both sides have, not for windows, or operator or broadcast state.",
  "migration/cannot-help": ({ names }) =>
    `A migration job cannot help ${codeList(names)}. It rewrites keyed state that both sides have, and leaves alone windows, operator and broadcast state, and max parallelism.`,
  "migration/release-too-old": ({ release, earliest }) =>
    `The job needs Flink ${earliest} or later to write the savepoint, and the new side is on ${release}.`,
  "migration/downgrade": ({ from, to }) =>
    `Flink ${to} cannot open a savepoint of ${from}, so it cannot copy the job's other operators.`,
  "migration/custom-serializer": ({ name }) =>
    `${code(name)} has a serializer of its own, which a generated job cannot reproduce.`,
  "migration/underivable": ({ name }) =>
    `Flink cannot derive a serializer for ${code(name)}. Change the type first: no savepoint can help.`,
  "migration/too-many-classes": ({ limit }) =>
    `The state holds more than ${limit} different types, which is too many to convert.`,

  "migration/lost-fields": ({ type, names }) =>
    `${codeList(names)} of ${code(type)}, which no new field is paired with.`,
  "migration/lost-states": ({ names }) =>
    `${codeList(names)}: operator state, or state that the new job does not declare alike.`,
  "migration/lost-unknown-states": ({ uid, name }) =>
    `Any state of operator ${code(uid)} other than ${code(name)}. Paste the whole job to take all along.`,
  "migration/lost-undeclared-states": () =>
    "Any state of a rewritten operator that these files do not declare.",
  "migration/lost-timers": () => "Timers and window contents of a rewritten operator.",
  "migration/lost-ttl-clock": ({ names }) =>
    `The age of entries in ${codeList(names)}: their time to live starts again at the import.`,

  "migration/guessed-rename": ({ from, to }) =>
    `${code(to)} is filled from ${code(from)} on a guess that it was renamed. Confirm that, or choose another source.`,
  "migration/missing-types": ({ names }) =>
    `The project needs the source of ${codeList(names)}. Add it to the files.`,
  "migration/needs-arguments": ({ names }) =>
    `The job asks for ${codeList(names)} when it runs. Its README says what to give.`,
  "migration/unused-pairings": ({ names }) =>
    `The pairing for ${codeList(names)} names a field or a state that does not exist, and is ignored.`,
  "migration/later-export": ({ from, to }) =>
    `The export runs on Flink ${to}, because the job uses an API that ${from} lacks.`,
  "migration/other-operators-kryo": () =>
    "Other operators are copied as they are. Any that use Kryo need migrating too, since Flink 2 misreads Flink 1's Kryo.",

  "migration/state-copied": ({ name }) =>
    `The job does not rewrite the operator of ${code(name)}. What the savepoint has for it is copied as it is.`,
  "migration/state-left": ({ name }) => `The job carries no records over for ${code(name)}.`,
  "migration/record-throws": ({ place }) => `Converting ${code(place)} throws, and the job fails.`,
};
