import type { AVRO_LESSONS } from "../../../lessons/tracks/avro";
import type { LessonTexts } from "../../teaching";

export const avroLessons: LessonTexts<typeof AVRO_LESSONS> = {
  "avro-schemas": {
    title: "Avro and its schemas",
    primer: [
      "Avro is another way to turn a record into bytes. You describe the record in a schema, a JSON text that lists its fields, and a tool generates the Java class.",
      "The bytes hold only the values, one after another. So reading takes two schemas: that of the writer, which says what the bytes are, and that of the reader, which says what is wanted now. Flink keeps the writer’s in the savepoint.",
    ],
    story:
      "Old is the writer’s schema, and New is the reader’s. In New, `room` and `sensor` have changed places.",
    why: "Avro takes the bytes apart by the writer’s schema, and gives each value to the reader’s field of the same name. The order does not matter.",
    more: [
      "Unlike a POJO, Avro can widen a number: `int` to `long`, or `float` to `double`. It never narrows one.",
    ],
    task: "Make `samples` a `long`, and see what becomes of the stored values.",
    goals: { wide: "`samples` is a `long`" },
    hints: [
      "Each field has a name and a type.",
      'In the field `samples`, change `"int"` to `"long"`.',
    ],
  },
  "avro-default": {
    title: "Add an Avro field",
    story: "This state is a class generated from an Avro schema. The schema gains `site`.",
    why: "For Avro types, Flink follows Avro’s rules. Old records have no `site`, and Avro never makes up a value: the schema has to give one.",
    more: [
      "A default is used only in reading, when the writer’s schema lacks the field. It does not let a writer leave the field out.",
    ],
    task: "Add `site` so that old records can be read.",
    goals: { site: "The schema has `site`, as a string" },
    hints: [
      "Tell Avro what `site` is when a record lacks it.",
      'Add `"default": "unknown"` to the field.',
    ],
  },
  "avro-alias": {
    title: "Rename an Avro field",
    story: "`temp` becomes `celsius`. You remember the last lesson, and give it a default.",
    why: "Avro sees `temp` removed and `celsius` added. The default makes that legal, so every stored temperature turns into zero.",
    more: [
      "Compatible does not mean unchanged. Avro also accepts a new decimal scale, or microseconds for milliseconds, and converts nothing.",
    ],
    task: "Rename `temp` to `celsius` without losing its value.",
    goals: { celsius: "`celsius` takes the place of `temp`" },
    hints: ["An Avro field can list its former names.", 'Add `"aliases": ["temp"]` to `celsius`.'],
  },
  "avro-namespace": {
    title: "Change a namespace",
    story: "`Reading` gains an optional `site`, and moves to the namespace `com.example.iot`.",
    why: "Avro itself would accept this. But the namespace is the generated class’s package, and the savepoint names that class. Flink cannot find it any more.",
    more: ["No alias helps here. Types nested inside the record follow Avro’s rules alone."],
    task: "Ship `site` in a way that restores.",
    goals: { site: "The schema has `site`, as a string" },
    hints: [
      "The generated class must stay where it was.",
      'Change the namespace back to `"com.example"`.',
    ],
  },
  "generic-record": {
    title: "The GenericRecord trap",
    story:
      "This state is a `GenericRecord`, with no generated class. `samples` becomes a `long`, and the fields are sorted a little.",
    why: "Avro matches fields by name, so Flink’s check passes. But Flink then copies a `GenericRecord` by position. Rooms and sensors change places, without any error.",
    more: [
      "Flink’s docs promise all of Avro’s rules. That holds for generated classes only: a `GenericRecord` cannot even gain a field that has a default.",
    ],
    task: "Widen `samples`, and keep every value in its own field.",
    goals: { wide: "`samples` is a `long`" },
    hints: [
      "The first old value goes into the first new field.",
      "Put `sensor` before `room` again.",
    ],
  },
};
