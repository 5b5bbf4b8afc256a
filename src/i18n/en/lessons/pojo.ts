import type { POJO_LESSONS } from "../../../lessons/tracks/pojo";
import type { LessonTexts } from "../../teaching";

export const pojoLessons: LessonTexts<typeof POJO_LESSONS> = {
  "add-field": {
    title: "Add a field",
    story:
      "Your job remembers each member in its state. To deploy new code, you take a savepoint, stop the job, and restore from the savepoint. This time `Member` has a new field, `tier`.",
    why: "`Member` is a POJO: a plain class whose fields Flink knows by name. Flink reads each record with the old serializer and writes it with the new one. That is called migration. Nothing was stored for `tier`, so it is `null`.",
    more: [
      "Flink’s docs say that a new field gets Java’s default. In fact it gets whatever the class’s initializers and no-argument constructor leave in it.",
      "POJOs can evolve since Flink 1.8. Before that, only Avro types could.",
    ],
    task: "Make every restored member start in the tier `basic`.",
    goals: { tier: 'Restored records have the tier `"basic"`' },
    hints: [
      "Flink calls `new Member()`, and then fills in the stored fields.",
      'In the new code, write `public String tier = "basic";`.',
    ],
  },
  "remove-field": {
    title: "Remove a field",
    story:
      "Nobody sends faxes any more. While tidying up, a colleague removed `fax`, and `email` too.",
    why: "Flink lets you remove fields, and gives no warning. Their values are dropped, and no later checkpoint or savepoint has them.",
    more: [
      "Flink still reads a removed field before it drops it. If the field’s type is a class of yours, keep that class until the next savepoint.",
      "Making a stored field `transient` or `static` does not remove it. It makes the restore fail.",
    ],
    task: "Lose the fax numbers, and nothing else.",
    goals: { name: "`name` is kept", email: "`email` is kept", fax: "`fax` is gone" },
    hints: [
      "Under Records, look at which values are dropped.",
      "Put `public String email;` back in the new code.",
    ],
  },
  "rename-field": {
    title: "Rename a field",
    story: "`total` is a better name than `amount`, and your IDE renames it in a second.",
    why: "Flink matches fields by name, so it sees one field removed and another added. The job starts happily, and every total is `0.0`.",
    more: [
      "Moving a field down into a subclass loses its value in the same way. Moving it up to a superclass is safe.",
    ],
    task: "Give `Order` a `total` without losing the stored amounts.",
    goals: { total: "`Order` has a field or a getter for `total`" },
    hints: [
      "The value survives only in a field that is called `amount`.",
      "Keep `amount`. Then add a `getTotal()` that returns it, or a field `total` that your job copies it to.",
    ],
  },
  "change-type": {
    title: "Widen a number",
    story: "One video is close to two billion views, so `views` goes from `int` to `long`.",
    why: "Java would widen it, but Flink converts nothing. An `int` and a `long` have different serializers, so Flink refuses the state.",
    more: [
      "Flink’s docs say that a field’s type cannot change. What Flink really compares is serializers, so `int` to `Integer` is fine. The way back fails on a stored `null`.",
    ],
    task: "Make room for larger counts, and keep the stored ones.",
    goals: { wide: "A `long` field is stored" },
    hints: [
      "A field cannot change its type, but a new field can have any type.",
      "Keep `int views`, and add `public long allViews;`. Your job can add the two up.",
    ],
  },
  "rename-class": {
    title: "Move a class",
    story: "`Session` gains a `device`, and moves to the package `com.example.web`.",
    why: "The savepoint knows a class by its full name, package included. Flink looks for `com.example.Session`, and it is gone.",
    more: [
      "If you really must rename a class, rewrite the savepoint with the State Processor API.",
    ],
    task: "Ship `device` in a way that restores.",
    goals: { device: "`device` is stored" },
    hints: [
      "Only one of the two changes does harm.",
      "Change the first line back to `package com.example;`.",
    ],
  },
  "enum-constants": {
    title: "Change an enum",
    story:
      "A parcel can now be `LOST`. No parcel has been `FAXED` for years, so that constant goes.",
    why: "The savepoint lists every constant of an enum, used or not, and Flink looks each one up. One is missing, so the restore fails.",
    more: [
      "Flink’s page on schema evolution leaves enums out. You may add constants and reorder them, but never remove or rename one.",
    ],
    task: "Add `LOST` in a way that restores.",
    goals: { lost: "`Status` gains `LOST`" },
    hints: [
      "A constant can retire without leaving.",
      "Put `FAXED` back, anywhere in the list. You can mark it `@Deprecated`.",
    ],
  },
};
