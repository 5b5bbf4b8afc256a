import type { REGISTRY_LESSONS } from "../../../lessons/tracks/registry";
import type { LessonTexts } from "../../teaching";

export const registryLessons: LessonTexts<typeof REGISTRY_LESSONS> = {
  "topics-and-versions": {
    title: "Topics and the registry",
    primer: [
      "A Kafka topic is a log of records. A producer adds to it, and a consumer reads it, each in its own time. Old records stay, so one topic holds records of several versions of an Avro schema.",
      "Schema Registry keeps those versions: v1, v2 and so on. Before a producer may use a new one, the registry checks it by the topic’s compatibility level.",
    ],
    story:
      "The level here demands that v2, the reader, can read what v1, the writer, wrote. To allow a weight such as 2.5, v2 makes `weight` a `string`.",
    why: "Avro does not turn a number into a string, so a consumer with v2 would fail on every old record. The registry rejects v2 before that can happen.",
    more: [
      "Nothing in the topic is ever rewritten. Each record carries the id of its schema, and the consumer converts it as it reads.",
    ],
    task: "Give `weight` a type that holds fractions, and that reads every old weight exactly.",
    goals: { fractions: "`weight` holds fractions, with room for every `int`" },
    hints: [
      "Avro can widen a number. A `float` would round the large ones.",
      'Change `"string"` to `"double"` in the field `weight`.',
    ],
  },
  backward: {
    title: "BACKWARD",
    story:
      "Schema Registry checks each new version of a topic’s schema. Its default level, BACKWARD, asks: can the new version read the records of the one before? Here v2 adds a `note` that may be null.",
    why: "A field that may be null is not yet optional. The records of v1 have no `note` at all, and only a default can fill that gap.",
    more: [
      "BACKWARD lets you remove fields, and add fields that have a default. Upgrade the consumers first, and then the producers.",
    ],
    task: "Get v2 accepted, with its `note`.",
    goals: { note: "v2 has `note`, as a string" },
    hints: ["What should `note` be in an old record?", 'Add `"default": null` to the field.'],
  },
  "forward-and-full": {
    title: "FORWARD and FULL",
    story:
      "FORWARD asks the opposite: can the version before read the new records? FULL asks both, and is the level here. `weight` grows from `int` to `long`.",
    why: "v2 can read v1, since every `int` fits in a `long`. But v1 cannot read v2, so the forward half of the check fails.",
    more: [
      "Under FORWARD, upgrade the producers first. Under FULL any order works, which is why Confluent recommends it for Flink. The price: you can do little but add and remove fields that have a default.",
    ],
    task: "Stay on FULL, and add a `long` field for heavier shipments. Its name is up to you.",
    goals: { wide: "v2 has a `long` field", weight: "The weights of v1 are kept" },
    hints: [
      "Old consumers still need `weight` as an `int`. They skip fields that they do not know.",
      'Keep the `int`, and add `{ "name": "grams", "type": "long", "default": 0 }`.',
    ],
  },
  transitive: {
    title: "The whole history",
    story:
      "v2 added `carrier` with a default. v3 drops that default, and adds an optional `note`. The level is BACKWARD, and the editors show v1 and v3.",
    why: "BACKWARD compares v3 with v2 only, and every record of v2 has a `carrier`. So v3 is accepted, although it cannot read v1, whose records may still be in the topic.",
    more: [
      "A new Flink statement reads a topic from its start, with the newest schema. Only a `_TRANSITIVE` level checks every earlier version.",
    ],
    task: "Choose a level that catches this, and then mend v3.",
    goals: {
      level: "The level makes v3 read every version",
      fields: "v3 still has `carrier` and `note`",
    },
    hints: [
      "Choose the level BACKWARD_TRANSITIVE.",
      'In v3, give `carrier` its `"default": "post"` again.',
    ],
  },
  "migration-rules": {
    title: "A breaking change, on purpose",
    story: "The level is FULL, and `weight` has to be called `grams` from now on.",
    why: "Each version needs a field that the other lacks. An alias would help v2 to read v1, but not v1 to read v2.",
    more: [
      "A compatibility group gives a subject a fresh start: the registry compares versions only within a group. Migration rules then convert records between the groups, in the consumer.",
    ],
    task: "Stay on FULL, and get the rename accepted with no value lost.",
    goals: { up: "v2 reads each `weight` as `grams`", down: "v1 reads each `grams` as `weight`" },
    hints: [
      "v2 needs a group of its own, and a rule for each direction.",
      "Press “Start a new group” beside the answer, and read the rules that it drafts.",
    ],
  },
};
