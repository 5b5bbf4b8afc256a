import { describe, expect, test } from "vitest";
import { LESSON_IDS, LESSONS } from ".";
import { evaluate } from "../engine/testing/engine";
import { judge } from "./judge";
import { taskSource } from "./task-source";

const GET_TOTAL = "public double getTotal() { return amount; }";
const GAMES = "public int games() { return wins + losses; }";
const SITE = /"string",\s+"default": "unknown"/;
const ALIAS = '"aliases": ["temp"]';
const FILTER = "WHERE km < 500";
const GRAMS = /"long",\s+"default": 0/;

const PIN = /\.setUidHash\(.*\)/;
const ADMIN_FILTER = /\.filter\(.*\)/;

const WRONG_TOTALS = [
  [FILTER, "WHERE km > 500"],
  [FILTER, "WHERE km > 0"],
  [FILTER, "WHERE km < 50"],
  [FILTER, ""],
  ["SUM(km)", "MAX(km)"],
  [/WHERE.*\n(GROUP BY dock)/, "$1 HAVING SUM(km) < 500"],
];
const RIGHT_TOTALS = [
  [FILTER, "WHERE NOT (trips.km >= 500)"],
  [FILTER, "WHERE km BETWEEN 0 AND 500"],
];

/**
 * What a learner might well write, each as an edit of the solution: what to replace, and with what.
 * A wrong answer's third entry is the mistake that explains it.
 */
const ANSWERS = {
  "state-and-savepoints": {
    right: [["points = 250;", "points; public Customer() { points = 250; }"]],
    wrong: [
      ["int points = 250", "int points; public int bonus = 250"],
      ["int points", "static int points"],
      ["int points", "long points"],
    ],
  },
  "read-a-savepoint": {
    right: [["int points", "long points = 100"]],
    wrong: [
      ["String lastCoupon", "transient String lastCoupon"],
      ["String lastCoupon", "String lastcoupon"],
      ["int orders", "long orders"],
      ["int points", "static int points"],
    ],
  },
  "add-field": {
    right: [['tier = "basic";', 'tier; public Member() { tier = "basic"; }']],
    wrong: [
      ["String tier", "static String tier"],
      ["String tier", "transient String tier"],
      ['"basic"', '"Basic"'],
      ['tier = "basic";', 'tier; public Member(String n) { tier = "basic"; } public Member() {}'],
    ],
  },
  "remove-field": {
    right: [["public String email;", "@Deprecated public String email;"]],
    wrong: [
      ["email;", "mail;"],
      ["String email", "transient String email"],
      ["email;", "email; public transient String fax;"],
    ],
  },
  "rename-field": {
    right: [
      ["getTotal", "total"],
      ["getTotal", "getTotalAmount"],
      [
        GET_TOTAL,
        "public Double total; public double total() { return total == null ? amount : total; }",
      ],
    ],
    wrong: [
      ["return amount", "return 0"],
      ["return amount", "return 9.5"],
      ["return amount", "return (int) amount"],
      [GET_TOTAL, `// ${GET_TOTAL}`],
      [GET_TOTAL, "public boolean total;", "empty"],
      [GET_TOTAL, "public double total;", "empty"],
      [GET_TOTAL, "public double total = amount;", "early"],
      [GET_TOTAL, "public double total; public Order() { total = amount; }", "early"],
    ],
  },
  "change-type": {
    right: [["long allViews", "Long moreViews"]],
    wrong: [
      ["long allViews", "transient long allViews"],
      ["long allViews", "int allViews"],
      ["public int views;", ""],
      ["allViews", "allViews = views", "early"],
    ],
  },
  "rename-class": {
    right: [["String device", 'String device = "web"']],
    wrong: [
      ["String device", "transient String device"],
      ["String device", "boolean device"],
      ["class Session", "class WebSession"],
    ],
  },
  "enum-constants": {
    right: [["NEW, FAXED, SENT, LOST", "LOST, NEW, SENT, @Deprecated FAXED"]],
    wrong: [
      ["FAXED, SENT, LOST", "LOST, SENT"],
      ["FAXED", "FAXED_OLD"],
      ["LOST", "/* LOST */"],
    ],
  },
  "rename-uid": {
    right: [[/(\.uid\("count"\))\s+(\.name.*)/, "$2$1"]],
    wrong: [
      ['.uid("count")', ""],
      [/\.uid\("count"\)\s+\.name.*/, '.name("count").uid("visit-counter")'],
      ['.name("visit-counter")', '.uid("visit-counter")'],
      [/(\.name.*)\s+\.print\(\)/, ".print()$1"],
    ],
  },
  "insert-operator": {
    right: [
      [PIN, '$&.uid("count")'],
      [ADMIN_FILTER, '$&.uid("no-admin")'],
    ],
    wrong: [
      [PIN, '.uid("count")', "lateUid"],
      ["setUidHash", "uid", "idAsUid"],
      [PIN, '.name("count")'],
      [PIN, `.setUidHash("${"0".repeat(32)}")`],
      [/(\.filter.*)([^]*)(\.setUidHash.*)/, "$1$3$2"],
      [ADMIN_FILTER, ".filter(page -> true)"],
      [ADMIN_FILTER, ""],
    ],
  },
  "add-uid": {
    right: [['"count"', '"visit-counter"']],
    wrong: [
      ['.uid("count")', ""],
      ['.uid("count")', '.name("count")'],
      [/\.uid\("count"\)\s+\.setUidHash/, ".uid", "idAsUid"],
      [/(\.setUidHash.*)\s+\.print\(\)/, ".print()$1"],
    ],
  },
  "max-parallelism": {
    right: [
      ["(128);", "(128); env.setMaxParallelism(128);"],
      [/\(128\)([^]*"count"\))/, "(4)$1.setParallelism(128)"],
    ],
    wrong: [
      ["(128);", "(200); env.setMaxParallelism(256);", "newMaximum"],
      ["(128);", "(128); env.setMaxParallelism(200);", "newMaximum"],
      ["(128)", "(129)"],
      ["(128)", "(100)"],
    ],
  },
  "change-key": {
    right: [["public transient int", "private transient Integer"]],
    wrong: [
      ["transient", "static", "shared"],
      ["transient int shelfNumber", "final transient int shelfNumber = 0"],
      ["transient int shelfNumber;", "int getShelfNumber() { return 0; }"],
      ["public transient", "private"],
      ["sku.hashCode()", "sku.hashCode() + shelfNumber"],
    ],
  },
  "under-kryo": {
    right: [
      ["games()", "getGames()"],
      ["int games()", "long numberOfMatches()"],
    ],
    wrong: [
      ["wins + losses", "wins"],
      ["wins + losses", "0"],
      [GAMES, "// games"],
      [GAMES, "public transient int games = wins + losses;", "empty"],
      [GAMES, "public static int games;", "empty"],
    ],
  },
  "stay-a-pojo": {
    right: [
      [
        "public long cents;",
        "private long cents; public long getCents() { return cents; } public void setCents(long c) { cents = c; }",
      ],
    ],
    wrong: [
      ["public long cents;", "private long cents; public long getCents() { return cents; }"],
      ["public long", "private transient long"],
      ["public long", "protected long"],
      ["long cents", "boolean cents"],
    ],
  },
  "upgrade-to-flink-2": {
    right: [["items", "skuArray"]],
    wrong: [
      ["public List<String> skus;", ""],
      ["String[] items", "transient String[] items"],
      ["String[] items", "List<String> items"],
    ],
  },
  "avro-schemas": {
    right: [['"long"', '["long", "null"]']],
    wrong: [
      ['"long"', '"float"'],
      ['"samples", "type": "long"', '"count", "type": "long", "default": 0'],
    ],
  },
  "avro-default": {
    right: [[SITE, '["null", "string"], "default": null']],
    wrong: [
      [SITE, '["null", "string"]'],
      [SITE, '"boolean", "default": false'],
    ],
  },
  "avro-alias": {
    right: [[ALIAS, `${ALIAS}, "default": 0`]],
    wrong: [
      [ALIAS, '"aliases": ["celsius"], "default": 0'],
      [ALIAS, '"default": 0 }, { "name": "temp", "type": "double"'],
      ['"double"', '"float"'],
    ],
  },
  "avro-namespace": {
    right: [[/\["null", "string"\],\s+"default": null/, '"string", "default": ""']],
    wrong: [['"com.example"', '"com.example.iot", "aliases": ["com.example.Reading"]']],
  },
  "generic-record": {
    right: [['"long"', '"long", "doc": "Widened"']],
    wrong: [
      ['"long"', '"int" }, { "name": "more", "type": "long", "default": 0'],
      ['"long"', '"double"'],
    ],
  },
  "topics-and-versions": {
    right: [['"double"', '["double", "null"]']],
    wrong: [
      ['"double"', '"float"'],
      ['"double"', '"long"'],
      ['"weight", "type": "double"', '"kg", "type": "double", "default": 0'],
    ],
  },
  backward: {
    right: [[/\["null", "string"\],\s+"default": null/, '"string", "default": ""']],
    wrong: [
      [/,\s+"default": null/, ""],
      ['["null", "string"]', '"null"'],
    ],
  },
  "forward-and-full": {
    right: [['"grams"', '"heavyWeight"']],
    wrong: [
      [GRAMS, '"long"'],
      [GRAMS, '"int", "default": 0'],
      ['{ "name": "weight", "type": "int" },', ""],
    ],
  },
  transitive: {
    right: [['"post"', '"unknown"']],
    wrong: [
      [/,\s+"default": "post"/, ""],
      [/\{ "name": "carrier"[^}]*\},/, ""],
    ],
  },
  "migration-rules": {
    right: [['"grams", "type": "int"', '"grams", "doc": "Was weight", "type": "int"']],
    wrong: [['"grams", "type": "int"', '"grams", "type": "string"']],
  },
  "select-star": {
    right: [
      ["*", "voucher, km, dock"],
      [/long-v2([^]*)long_trips_v2/, "vouchers$1with_vouchers"],
      [/SET[^;]*;/, ""],
    ],
    wrong: [
      ["WHERE km > 10", ""],
      ["km > 10", "km < 10"],
      ["km > 10", "km >= 10"],
      ["*", "voucher"],
      ["*", "dock, km"],
      ["long-v2", "long-v1"],
      ["long_trips_v2", "long_trips"],
    ],
  },
  snapshot: {
    right: [["'60' SECOND", "'1' MINUTE"]],
    wrong: [
      ["'60'", "'1'"],
      [/,\s+WATERMARK[^;]*SECOND/, ""],
      ["TABLE docks", "TABLE docks_v2"],
    ],
  },
  "upgrade-first": {
    right: [['"bike", "type": "string"', '"bike", "type": "string", "default": ""']],
    wrong: [
      ['"bike", "type": "string"', '"bike", "type": ["null", "string"], "default": null'],
      [/,\s+"default": null/, ""],
    ],
  },
  "carry-offsets": {
    right: RIGHT_TOTALS,
    wrong: [
      ...WRONG_TOTALS,
      ["CREATE", "SET 'sql.tables.scan.startup.mode' = 'latest-offset';\nCREATE"],
      ["FROM trips", "FROM trips /*+ OPTIONS('scan.startup.mode' = 'latest-offset') */"],
    ],
  },
  "in-place": {
    right: [...RIGHT_TOTALS, [" AS km", ""]],
    wrong: [
      ...WRONG_TOTALS,
      ["SUM(km)", "COUNT(*)"],
      ["INSERT INTO totals", "CREATE TABLE totals_v2 AS"],
    ],
  },
  "materialized-table": {
    right: RIGHT_TOTALS,
    wrong: [...WRONG_TOTALS, ["FROM_BEGINNING", "FROM_NOW"], ["TABLE totals", "TABLE totals_v2"]],
  },
};

/** Judges the solution, with the text that the task is about edited. */
function judgeEdited(lesson, from, to) {
  const { text } = taskSource(lesson);
  const edited = text.replace(from, to);
  expect(edited).not.toBe(text);
  const scenario = JSON.parse(JSON.stringify(lesson.solution), (_key, value) =>
    value === text ? edited : value,
  );
  return judge(lesson, scenario, evaluate);
}

describe.each(LESSON_IDS)("%s", (id) => {
  test.each(ANSWERS[id].right)("passes with %s as %s", async (from, to) => {
    expect(await judgeEdited(LESSONS[id], from, to)).toMatchObject({ passes: true });
  });

  test.for(ANSWERS[id].wrong)("does not pass with %s as %s", async ([from, to, ...mistakes]) => {
    expect(await judgeEdited(LESSONS[id], from, to)).toMatchObject({ passes: false, mistakes });
  });
});

test.each([
  ["UPGRADE", '{ "id": id, "grams": 0 }'],
  ["UPGRADE", '{ "id": id, "grams": $floor(weight / 2) }'],
  ["DOWNGRADE", '{ "id": id, "weight": 0 }'],
])("migration-rules does not pass with the %s rule %s", async (mode, expr) => {
  const lesson = LESSONS["migration-rules"];
  const scenario = structuredClone(lesson.solution);
  scenario.versions[1].ruleSet.migrationRules.find((rule) => rule.mode === mode).expr = expr;
  expect(await judge(lesson, scenario, evaluate)).toMatchObject({ passes: false });
});

test.each([
  ["rename-field", "return amount", "return Prices.gross(amount)"],
  ["carry-offsets", "km < 500", "km * 2 < 1000"],
])("%s says so when it cannot run an answer", async (id, from, to) => {
  const judgement = await judgeEdited(LESSONS[id], from, to);
  expect(judgement).toMatchObject({ passes: false, hasUnrunCode: true });
});
