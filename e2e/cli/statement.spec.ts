import { expect } from "@playwright/test";
import { test } from "../support/cli";
import { avro } from "../support/sources";

const ID = { name: "id", type: "string" };
const FAR = "CREATE TABLE far AS\nSELECT * FROM trips WHERE km > 9;\n";

const FILES = {
  "tables.sql": "CREATE TABLE trips (\n  id STRING NOT NULL,\n  km INT\n);\n",
  "wider.sql": "CREATE TABLE trips (id STRING NOT NULL, km INT, note STRING) WITH ('a' = 'b');",
  "narrower.sql": "CREATE TABLE trips (km INT);",
  "jobs/far.sql": FAR,
  "farther.sql": FAR.replace("9", "20"),
  "ids.sql": FAR.replace("*", "id"),
  "wrong.sql": FAR.replace("km", "miles"),
  "offsets.yaml": "trips: partition:0,offset:23\n",
  "v1.avsc": avro("Trip", ID, { name: "km", type: "int" }),
  "v2.avsc": avro("Trip", ID, { name: "km", type: "long" }),
};

const TABLES = "--tables tables.sql";

test.beforeEach(({ shell }) => shell.write(FILES));

for (const [command, status, output] of [
  [`jobs/far.sql ${TABLES}`, 0, "stateless, and only appends"],
  [`jobs/far.sql ${TABLES} --new-tables wider.sql`, 0, "    ALTER TABLE trips SET ('a' = 'b');"],
  [`jobs/far.sql ${TABLES} --new-tables narrower.sql`, 1, "tables.sql:2:3: fails: New records"],
  [`jobs/far.sql ${TABLES} --new-tables narrower.sql --level FULL`, 1, "registry refuses"],
  ["jobs/far.sql --schema trips=v1.avsc --schema trips=v2.avsc", 1, "v2.avsc:"],
  [`jobs/far.sql farther.sql ${TABLES}`, 0, "Carry offsets over (recommended): fits."],
  [`jobs/far.sql farther.sql ${TABLES} --offsets offsets.yaml`, 0, "'partition:0,offset:23'"],
  [`jobs/far.sql farther.sql ${TABLES} --format markdown`, 0, "```sql\nSET 'sql.tables.initial"],
  [`jobs/far.sql ids.sql ${TABLES} --fail-on changes-data`, 1, "[statement/output-dropped:far.km]"],
  [`jobs/far.sql wrong.sql ${TABLES}`, 2, "wrong.sql:2:27: error: There is no column `miles`"],
  [`jobs/far.sql ids.sql farther.sql ${TABLES}`, 2, "Give one .sql file, or two"],
  ["jobs/far.sql --schema v1.avsc", 2, "--schema takes TABLE=FILE"],
] as const) {
  test(`check ${command} exits with ${status}`, ({ shell }) => {
    const result = shell.run(`check ${command}`);
    expect(result.stdout + result.stderr).toContain(output);
    expect(result.status).toBe(status);
  });
}

test("check --against holds each statement to the tables as they are now", ({ shell }) => {
  shell.commit(FILES);
  expect(shell.run(`check --against HEAD jobs ${TABLES}`).status).toBe(0);
  shell.write({ "tables.sql": FILES["narrower.sql"] });
  const { status, stdout } = shell.run(`check --against HEAD jobs ${TABLES}`);
  expect(stdout).toContain("Fails once producers write the new schema, on `trips.id`");
  expect(status).toBe(1);
});
