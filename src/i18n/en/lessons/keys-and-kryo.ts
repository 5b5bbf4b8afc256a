import type { KEY_AND_KRYO_LESSONS } from "../../../lessons/tracks/keys-and-kryo";
import type { LessonTexts } from "../../teaching";

export const keyAndKryoLessons: LessonTexts<typeof KEY_AND_KRYO_LESSONS> = {
  "change-key": {
    title: "Change a key",
    story:
      "This class is what the stream is keyed by. It loses `warehouse`, and gains a `shelfNumber` that is only for log messages.",
    why: "A value could change like this, but a key cannot. Without `warehouse`, two different keys could become one, and Flink cannot merge their state. RocksDB also finds a key by its exact bytes, so even a new field is refused.",
    more: [
      "Flink does accept new or reordered enum constants in a key.",
      "The keys of a `MapState` are another matter: the heap migrates them, and RocksDB refuses.",
    ],
    task: "Give each `ShelfKey` a field `shelfNumber` of its own, and leave the stored key as it was.",
    goals: { shelfNumber: "Each `ShelfKey` can hold its own `shelfNumber`" },
    hints: [
      "First put `warehouse` back.",
      "Flink does not store a field that is `transient`.",
      "Write `public transient int shelfNumber;`.",
    ],
    mistakes: {
      shared:
        "A `static` field is not stored, but there is only one of it. Every key would log the same shelf.",
    },
  },
  "under-kryo": {
    title: "A class that is not a POJO",
    story: "`Score` gains `games`, the sum of wins and losses. Look closely at its constructor.",
    why: "Without a no-argument constructor, `Score` is not a POJO, and Flink hands it to Kryo. Kryo stores no field names, so Flink cannot see the change. Its check passes, and then values may be garbled or unreadable.",
    more: [
      "Adding the missing constructor now does not help: the POJO serializer cannot read Kryo’s bytes.",
      "Among Flink’s own serializers, only those for POJOs and Avro let fields come and go. With a custom serializer, its code decides.",
    ],
    task: "Offer the number of games without changing what is stored. Any name will do.",
    goals: { games: "A restored `Score` gives its wins plus its losses" },
    hints: [
      "Kryo stores fields. It does not care about methods.",
      "Replace the field with `public int games() { return wins + losses; }`.",
    ],
    mistakes: {
      empty:
        "That field is not stored, and Kryo does not work it out either. After the restore it is `0`, whatever the wins and losses are.",
    },
  },
  "stay-a-pojo": {
    title: "One private field",
    story: "`Wallet` gains a field, and like a good Java programmer you make it `private`.",
    why: "Each field of a POJO must be public, or have a getter and a setter. One miss sends the whole class to Kryo, which cannot read what the POJO serializer wrote.",
    more: ["The class must also be public, and have a public constructor without arguments."],
    task: "Store `cents`, and keep `Wallet` a POJO.",
    goals: { cents: "`cents` is stored, as a number" },
    hints: [
      "Flink needs a way to read the field and a way to write it.",
      "Make it `public`, or add `getCents()` and `setCents(long)`.",
    ],
  },
  "upgrade-to-flink-2": {
    title: "Upgrade to Flink 2",
    story: "Not a line of code changes. Flink 1.20 wrote the savepoint, and Flink 2 restores it.",
    why: "Flink 1 leaves a `List` to Kryo, and Flink 2 gives it a serializer of its own. The two do not match, so the state is refused. The same goes for `Set` and `Map`.",
    more: [
      "What stays with Kryo, such as a `UUID`, is at risk too: Flink 2 has a newer Kryo, which can misread the old bytes without any error.",
    ],
    task: "Take the first step: stay on Flink 1.20, and add an array for your job to move the list into. The list can go once that is done.",
    goals: { array: "A `String[]` field is stored", skus: "The stored lists are kept" },
    hints: [
      "Above the new code, choose Flink 1.20.",
      "Arrays have the same serializer in both releases. Add `public String[] items;`.",
    ],
    jobCode:
      "The array starts as `null`. The job moves each list over when it next meets the cart:",
  },
};
