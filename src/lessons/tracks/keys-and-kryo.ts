import { LAST_FLINK_1 } from "../../engine";
import { allOf, not } from "../goals/combine";
import { declares, hasGetter } from "../goals/java";
import { carries, stores, storesAny } from "../goals/records";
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

/** Kryo runs no constructor, so the test sets both fields afterwards. */
const COUNTS_GAMES = hasGetter(
  /./,
  (getter) => `Score a = new Score(0), b = new Score(0);
    a.wins = 3; a.losses = 4; b.wins = 20; b.losses = 11;
    return a.${getter}() == 7 && b.${getter}() == 31;`,
);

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
    goals: {
      shelfNumber: allOf(
        declares(/\b(int|Integer|long|Long|short)\s+shelfNumber\s*[;=]/),
        not(declares(/\b(static|final)\b[^;(){}]*\bshelfNumber\b/)),
      ),
    },
    mistakes: { shared: declares(/\bstatic\b[^;(){}]*\bshelfNumber\b/) },
  }),
  "under-kryo": lesson({
    ...stateTask({
      old: score(),
      start: score("public int games;"),
      solution: score("public int games() { return wins + losses; }"),
    }),
    answer: "unknown",
    rule: "kryo/class-changed",
    goals: { games: COUNTS_GAMES },
    mistakes: { empty: allOf(declares(/\b(transient|static)\b[^;(){}]*[;=]/), not(COUNTS_GAMES)) },
  }),
  "stay-a-pojo": lesson({
    ...stateTask({
      old: javaClass("Wallet", OWNER),
      start: javaClass("Wallet", OWNER, "private long cents;"),
      solution: javaClass("Wallet", OWNER, "public long cents;"),
    }),
    answer: "fails",
    rule: "pojo/became-kryo",
    goals: { cents: stores("cents", /\b(long|Long|int|Integer|BigInteger|BigDecimal)$/) },
  }),
  "upgrade-to-flink-2": lesson({
    start: change(cart(), cart(), { old: ON_FLINK_1 }),
    solution: change(cart(), cart("public String[] items;"), { old: ON_FLINK_1, new: ON_FLINK_1 }),
    answer: "fails",
    rule: "release/collection-serializer",
    frees: "release",
    goals: { array: storesAny(/String\[\]$/), skus: carries("skus") },
    jobCode: `Cart cart = state.value();
if (cart.skus != null) {
  cart.items =
    cart.skus.toArray(new String[0]);
  cart.skus = null;
  state.update(cart);
}`,
  }),
};
