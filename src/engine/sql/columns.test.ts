import { expect, test } from "vitest";
import { evaluate } from "../testing/engine";
import { analyse, statement, TRIPS } from "../testing/statements";

const catalog = `${TRIPS}
CREATE TABLE homes (id STRING, place ROW<town STRING, spot ROW<x DOUBLE>>, tags ARRAY<STRING>, big AS UPPER(id));
CREATE VIEW towns (home, town) AS SELECT id, place.town FROM homes;`;

test.each([
  ["SELECT km AS far FROM trips", ["trips.km"], true, "INT"],
  ["SELECT h.place.spot.* FROM homes h", ["homes.place.spot.x"], true, "DOUBLE"],
  ["WITH t AS (SELECT * FROM towns) SELECT town FROM t", ["homes.place.town"], true, "STRING"],
  ["SELECT big FROM homes", ["homes.id"], false, "STRING"],
  ["SELECT tag FROM homes, UNNEST(tags) AS t (tag)", ["homes.tags"], false, "STRING"],
  [
    "SELECT id FROM trips UNION ALL SELECT home FROM towns",
    ["trips.id", "homes.id"],
    false,
    "STRING",
  ],
  [
    "SELECT CASE WHEN phase = 'x' THEN km ELSE 1.5e0 END FROM trips",
    ["trips.phase", "trips.km"],
    false,
    "DOUBLE",
  ],
  ["SELECT COUNT(*) FROM trips", [], false, "BIGINT"],
  ["SELECT mystery(km) FROM trips", ["trips.km"], false, undefined],
])("%s has its lineage and type", async (old, from, copied, type) => {
  expect((await analyse({ catalog, old })).old.columns).toMatchObject([{ from, copied, type }]);
});

test("each cause points at its clause, also inside a view", async () => {
  const view = "CREATE VIEW sums AS SELECT id, SUM(km) AS km FROM trips GROUP BY id;";
  const texts = {
    catalog: `${catalog}\n${view}`,
    old: "SELECT km FROM sums s JOIN homes h ON s.id = h.id",
  };
  const { causes, reads } = (await analyse(texts)).old;
  const shown = causes.map(({ construct, updating, range: { input, start, end } }) => [
    construct,
    updating,
    texts[input].slice(start, end),
  ]);
  expect(shown).toEqual([
    ["group-by", true, "GROUP BY id"],
    ["join", false, "JOIN homes h"],
  ]);
  expect(reads).toEqual(["trips.id", "homes.id"]);
});

test.each([
  ["(id INT, PRIMARY KEY (id) NOT ENFORCED)", true, true],
  ["(id INT) WITH ('kafka.cleanup-policy' = 'compact')", true, true],
  ["(id INT, PRIMARY KEY (id) NOT ENFORCED) WITH ('connector' = 'upsert-kafka')", true, true],
  ["(id INT) WITH ('connector' = 'kafka', 'format' = 'debezium-json')", false, true],
  ["(id INT) WITH ('connector' = 'kafka')", false, false],
])("a table %s has its changelog mode without saying so", async (ddl, stateful, updating) => {
  const { old } = await analyse({ catalog: `CREATE TABLE t ${ddl}`, old: "SELECT id FROM t" });
  expect(old).toMatchObject({ stateful, updating });
});

const subject = (...fields) => ({
  catalog: "",
  subjects: [
    { table: "t", versions: [{ text: JSON.stringify({ type: "record", name: "T", fields }) }] },
  ],
  old: "SELECT a FROM t",
});
const logical = (type, logicalType, more) => ({ type, logicalType, ...more });

test.each([
  ["long", "BIGINT"],
  [["null", "string"], "STRING"],
  [{ type: "enum", name: "E", symbols: ["A"] }, "STRING"],
  [{ type: "fixed", name: "F", size: 4 }, "BINARY(4)"],
  [{ type: "int", "connect.type": "int16" }, "SMALLINT"],
  [logical("int", "date"), "DATE"],
  [logical("int", "time-millis"), "TIME(3)"],
  [logical("long", "time-micros"), "BIGINT"],
  [logical("long", "timestamp-micros"), "TIMESTAMP_LTZ(6)"],
  [logical("long", "local-timestamp-millis"), "TIMESTAMP(3)"],
  [logical("string", "uuid"), "STRING"],
  [logical("bytes", "decimal", { precision: 6, scale: 2 }), "DECIMAL(6, 2)"],
  [{ type: "array", items: ["null", "int"] }, "ARRAY<INT>"],
  [{ type: "map", values: "double" }, "MAP<STRING NOT NULL, DOUBLE NOT NULL>"],
  [logical("long", "local-timestamp-micros", { "flink.precision": 4 }), "TIMESTAMP(4)"],
  [logical("int", "time-millis", { "flink.precision": 0 }), "TIME(0)"],
  [{ type: "string", "flink.maxLength": 9 }, "VARCHAR(9)"],
  [{ type: "string", "flink.minLength": 3, "flink.maxLength": 3 }, "CHAR(3)"],
  [{ type: "bytes", "flink.maxLength": 9 }, "VARBINARY(9)"],
  [{ type: "map", values: "int", "flink.type": "multiset" }, "MULTISET<STRING NOT NULL>"],
  [
    {
      type: "array",
      items: {
        type: "record",
        name: "Pair",
        "connect.internal.type": "MapEntry",
        fields: [
          { name: "key", type: "int" },
          { name: "value", type: "long" },
        ],
      },
    },
    "MAP<INT NOT NULL, BIGINT NOT NULL>",
  ],
  [["long", "string"], "ROW<long BIGINT, `string` STRING>"],
])("Avro's %j is %s", async (type, sql) => {
  expect((await analyse(subject({ name: "a", type }))).old.columns).toMatchObject([{ type: sql }]);
});

test("a schema that contains itself is no table", async () => {
  const { diagnostics } = await evaluate(statement(subject({ name: "a", type: ["null", "T"] })));
  expect(diagnostics).toMatchObject([{ id: "sql/recursive-schema", range: { input: "versions" } }]);
});
