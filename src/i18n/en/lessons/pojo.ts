import type { POJO_LESSONS } from "../../../lessons/tracks/pojo";
import type { LessonTexts } from "../../teaching";

export const pojoLessons: LessonTexts<typeof POJO_LESSONS> = {
  "state-and-savepoints": {
    title: "State, savepoints and serializers",
    primer: [
      "A Flink job is a Java program that handles an endless stream of events. What it remembers between events is its state: here, one `Customer` for each customer of a shop.",
      "To deploy new code without forgetting them, you take a savepoint: a copy of all the state, in files. A serializer turns each object, or record, into bytes for it.",
      "Then you restore: the new code starts, and reads those bytes back. If the class has changed, they may no longer fit.",
    ],
    story:
      "The Old editor has the class that wrote the savepoint, and New has the one that reads it. It gives new customers 100 points.",
    why: "A savepoint holds values, and no code. Flink makes a `Customer` with 100 points, and then overwrites them with the stored ones. Under Records you see some customers before and after.",
    more: [
      "Methods are not stored either, so most of them can change freely. The next lessons change what is stored: the fields.",
    ],
    task: "Give new customers 250 points, and see that the restored ones keep their own.",
    goals: {
      bonus: "A new `Customer` has 250 `points`",
      points: "Restored customers keep their points",
    },
    hints: [
      "Click into the code and type. The answer follows as you do.",
      "Write `public int points = 250;`.",
    ],
  },
  "add-field": {
    title: "Add a field",
    story:
      "Your job keeps a `Member` for each member of a club. The new code adds a field, `tier`, which the savepoint knows nothing of.",
    why: "`Member` is a POJO, so Flink sees which field is new, and carries each record over by a migration. Nothing was stored for `tier`, so it is `null`.",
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
    task: "Give `Order` a method `getTotal()` that returns the amount of each restored order.",
    goals: { total: "A restored order’s total is its stored amount" },
    hints: [
      "The value survives only in a field that is called `amount`.",
      "Keep `amount`, and add `public double getTotal() { return amount; }`.",
    ],
    mistakes: {
      early:
        "This copies `amount` too early. Flink first calls `new Order()`, which runs your initializers while `amount` is still `0.0`, and only then fills in the stored fields. So the copy restores as `0.0`.",
      empty:
        "The amounts are safe, but nothing was stored for `total`, so no restored order has its amount there. Only the running job could copy it, as shown below. A getter needs no copy: it reads `amount` each time.",
    },
    jobCode:
      "To rename the field itself, keep `amount`, add a `Double total`, and let the job copy each value when it meets the order. `amount` can go once every order has been met.",
  },
  "change-type": {
    title: "Widen a number",
    story: "One video is close to two billion views, so `views` goes from `int` to `long`.",
    why: "Java would widen it, but Flink converts nothing. An `int` and a `long` have different serializers, so Flink refuses the state.",
    more: [
      "Flink’s docs say that a field’s type cannot change. What Flink really compares is serializers, so `int` to `Integer` is fine. The way back fails on a stored `null`.",
    ],
    task: "Keep the stored counts, and add a `long` field for larger ones. Its name is up to you.",
    goals: { wide: "A `long` field is stored", views: "The stored counts are kept" },
    hints: [
      "A field cannot change its type, but a new field can have any type.",
      "Keep `int views`, and add `public long allViews;`.",
    ],
    mistakes: {
      early:
        "This copies `views` too early. Flink runs your initializers before it fills in the stored fields, so the copy restores as `0`. Only the job can copy the value.",
    },
    jobCode:
      "The new field starts at `0`. The job moves each count over when it next meets the video:",
  },
  "rename-class": {
    title: "Move a class",
    story: "`Session` gains a `device`, and moves to the package `com.example.web`.",
    why: "The savepoint knows a class by its full name, package included. Flink looks for `com.example.Session`, and it is gone.",
    more: [
      "If you really must rename a class, rewrite the savepoint with the State Processor API.",
    ],
    task: "Ship `device` in a way that restores.",
    goals: { device: "`device` is stored, as a `String`" },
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
