import { LAST_FLINK_1 } from "../../engine";
import { declares, hasField, hasFieldOfType } from "../goals";
import { lesson } from "../lesson";
import { change, javaClass, stateTask } from "../scenarios";

const WAREHOUSE = "public String warehouse;";
const OWNER = "public String owner;";
const ON_FLINK_1 = { flink: LAST_FLINK_1 };

function shelfKey(...fields: string[]): string {
  const hashCode = "public int hashCode() { return sku.hashCode(); }";
  return javaClass("ShelfKey", "public String sku;", ...fields, "", hashCode);
}

function score(...members: string[]): string {
  const constructor = "public Score(int wins) { this.wins = wins; }";
  return javaClass("Score", "public int wins;", "public int losses;", ...members, "", constructor);
}

function cart(...fields: string[]): string {
  const text = javaClass("Cart", OWNER, "public List<String> skus;", ...fields);
  return text.replace("public class", "import java.util.List;\n\npublic class");
}

export const KEY_AND_KRYO_LESSONS = {
  "change-key": lesson({
    ...stateTask(
      {
        old: shelfKey(WAREHOUSE),
        start: shelfKey("public int shelfNumber;"),
        solution: shelfKey(WAREHOUSE, "public transient int shelfNumber;"),
      },
      { role: "key" },
    ),
    answer: "fails",
    rule: "key/changed",
    goals: { shelfNumber: declares(/\b(shelfNumber|getShelfNumber)\b/) },
  }),
  "under-kryo": lesson({
    ...stateTask({
      old: score(),
      start: score("public int games;"),
      solution: score("public int games() { return wins + losses; }"),
    }),
    answer: "unknown",
    rule: "kryo/class-changed",
    goals: { games: declares(/\b(games|getGames)\b/) },
  }),
  "stay-a-pojo": lesson({
    ...stateTask({
      old: javaClass("Wallet", OWNER),
      start: javaClass("Wallet", OWNER, "private long cents;"),
      solution: javaClass("Wallet", OWNER, "public long cents;"),
    }),
    answer: "fails",
    rule: "pojo/became-kryo",
    goals: { cents: hasField("cents") },
  }),
  "upgrade-to-flink-2": lesson({
    start: change(cart(), cart(), { old: ON_FLINK_1 }),
    solution: change(cart(), cart("public String[] items;"), { old: ON_FLINK_1, new: ON_FLINK_1 }),
    answer: "fails",
    rule: "release/collection-serializer",
    frees: "release",
    goals: { array: hasFieldOfType(/^String\[\]$/) },
  }),
};
