import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import avsc from "avsc";
import { CLI, test } from "../support/cli";
import { avro, pojo } from "../support/sources";

const POJOS = {
  "old/Order.java": pojo("Order", "long id", "String note"),
  "Order.java": pojo("Order", "long id", "int count"),
};
const REWRITE_ORDERS = "rewrite old/Order.java Order.java --records";

const status = (...symbols) => ({
  name: "status",
  type: { type: "enum", name: "Status", symbols },
});
const [ID, WIDE_ID] = ["int", "long"].map((type) => ({ name: "id", type }));
const SCHEMAS = {
  "v1.avsc": avro("Order", ID, status("OPEN", "LOST")),
  "v2.avsc": avro("Order", status("LOST", "OPEN"), WIDE_ID, {
    name: "note",
    type: "string",
    default: "none",
  }),
  "narrow.avsc": avro("Order", ID, status("OPEN")),
};

const read = (shell, name) => readFileSync(join(shell.folder, name), "utf8");

/** avsc writes and reads the containers here, so that the format is not only held to itself. */
async function containerOf(records, codec = "deflate") {
  const encoder = new avsc.streams.BlockEncoder(JSON.parse(SCHEMAS["v1.avsc"]), { codec });
  for (const record of records) encoder.write(record);
  return Buffer.concat(await encoder.end().toArray());
}

async function recordsIn(shell, name) {
  const records = await avsc.createFileDecoder(join(shell.folder, name)).toArray();
  return records.map((record) => ({ ...record }));
}

test("POJO records come out as Flink restores them", ({ shell }) => {
  shell.write(POJOS);
  const result = shell.run(
    `${REWRITE_ORDERS} -`,
    '{"id": 9007199254740993, "note": "x"}\n{"id": 2}',
  );
  expect(result).toMatchObject({
    status: 0,
    stdout: '{"id":9007199254740993,"count":0}\n{"id":2,"count":0}\n',
    stderr: "changes data: `note` is gone, so Flink drops its values for good.\n",
  });
});

test("a bad record is named by line and field, and the old output stays", ({ shell }) => {
  const records = '{"id": 1}\n\n{"id": "two"}\n{"id": 3\n{"id": 4}\n';
  shell.write({ ...POJOS, "in.jsonl": records, "out.jsonl": "precious" });
  const result = shell.run(`${REWRITE_ORDERS} in.jsonl --out out.jsonl`);
  expect(result.status).toBe(1);
  expect(result.stderr).toMatch(
    /^changes data: .*\nin.jsonl:3: error: `id` .*\nin.jsonl:4: error: /,
  );
  expect(result.stderr).toContain("2 of 4 records could not be rewritten");
  expect(read(shell, "out.jsonl")).toBe("precious");
  expect(readdirSync(shell.folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test("a record whose fate is unknown is not written", ({ shell }) => {
  const order = pojo("Order", "long id", "Money total");
  shell.write({ "old/Order.java": order, "Order.java": order });
  const result = shell.run(`${REWRITE_ORDERS} -`, '{"id": 1, "total": {"cents": 5}}');
  expect(result).toMatchObject({ status: 1, stdout: "" });
  expect(result.stderr).toContain("stdin:1: unknown: Nobody can tell what is read at `total`.");
});

test("state that Flink does not restore gives no records, and says why", ({ shell }) => {
  shell.write({ ...POJOS, "Order.java": pojo("Order", "String id", "String note") });
  const result = shell.run(`${REWRITE_ORDERS} - --out out.jsonl`, '{"id": 1}');
  expect(result.status).toBe(1);
  expect(result.stderr).toContain("`id`");
  expect(readdirSync(shell.folder)).not.toContain("out.jsonl");
});

test("of a job with several states, --state chooses one", ({ shell }) => {
  const job = `package com.example;
    public class Job extends KeyedProcessFunction<String, String, String> {
      ValueStateDescriptor<Order> orders = new ValueStateDescriptor<>("orders", Order.class);
      ValueStateDescriptor<Long> count = new ValueStateDescriptor<>("count", Long.class);
    }`;
  shell.write({
    "old/Job.java": job,
    "old/Order.java": POJOS["old/Order.java"],
    "new/Job.java": job,
    "new/Order.java": POJOS["Order.java"],
  });
  const unchosen = shell.run("rewrite old new --records -", '{"id": 1}');
  expect(unchosen.status).toBe(2);
  expect(unchosen.stderr).toContain("`orders` and `count`");
  const chosen = shell.run("rewrite old new --state orders --records -", '{"id": 1}');
  expect(chosen).toMatchObject({ status: 0, stdout: '{"id":1,"count":0}\n' });
});

for (const [name, flags] of [
  ["Avro state", ""],
  ["the registry", " --level BACKWARD"],
]) {
  test(`${name}: a container gives a container, or JSON Lines`, async ({ shell }) => {
    const records = Array.from({ length: 50_000 }, (_, id) => ({
      id: id - 7,
      status: id % 3 ? "OPEN" : "LOST",
    }));
    shell.write({ ...SCHEMAS, "in.avro": await containerOf(records) });
    const command = `rewrite in.avro v2.avsc${flags} --records in.avro --out`;
    expect(shell.run(`${command} out`)).toMatchObject({
      status: 0,
      stderr: "Wrote 50,000 records to out.\n",
    });
    const expected = records.map(({ id, status: symbol }) => ({
      status: symbol,
      id,
      note: "none",
    }));
    const lines = expected.map((record) => `${JSON.stringify(record)}\n`).join("");
    const written = await recordsIn(shell, "out");
    expect(JSON.stringify(written) === JSON.stringify(expected)).toBe(true);
    shell.run(`${command} out.jsonl`);
    expect(read(shell, "out.jsonl") === lines).toBe(true);
  });
}

test("a container's record that cannot be read is named by number and field", async ({ shell }) => {
  const records = ["OPEN", "LOST", "OPEN"].map((symbol, id) => ({ id, status: symbol }));
  shell.write({ ...SCHEMAS, "in.avro": await containerOf(records) });
  const result = shell.run(
    "rewrite v1.avsc narrow.avsc --level NONE --records in.avro --out o.avro",
  );
  expect(result.status).toBe(1);
  expect(result.stderr).toContain("in.avro: record 2: fails: Avro cannot read `status`.");
  expect(readdirSync(shell.folder)).not.toContain("o.avro");
});

test("migration rules run in place of Avro's resolution", ({ shell }) => {
  const rule = { name: "rename", mode: "UPGRADE", expr: '{"number": id}' };
  const schema = avro("Order", { name: "number", type: "int" });
  shell.write({
    ...SCHEMAS,
    "v2.json": JSON.stringify({ schema, ruleSet: { migrationRules: [rule] } }),
  });
  const command = "rewrite v1.avsc v2.json --level NONE --records -";
  const result = shell.run(command, '{"id": 5, "status": "OPEN"}');
  expect(result).toMatchObject({ status: 0, stdout: '{"number":5}\n' });
});

test("input that cannot be used exits with 2 and writes nothing", async ({ shell }) => {
  const whole = await containerOf([{ id: 1, status: "OPEN" }]);
  shell.write({
    ...SCHEMAS,
    ...POJOS,
    "in.avro": whole,
    "cut.avro": whole.subarray(0, -3),
    "latin.jsonl": Buffer.from('{"note": "caf\xe9"}', "latin1"),
  });
  const before = readdirSync(shell.folder);
  for (const [command, reason] of [
    ["rewrite v1.avsc v2.avsc --records cut.avro --out out", "cut off or damaged"],
    ["rewrite v2.avsc v2.avsc --records in.avro --out out", "another schema"],
    ["rewrite v1.avsc v2.avsc --records in.avro --out in.avro", "also an input"],
    ["rewrite v1.avsc v2.avsc --records in.avro --out no/out", "Cannot write no/out"],
    ["rewrite v1.avsc v2.avsc --records absent --out out", "Cannot read absent"],
    ["rewrite v1.avsc --records in.avro --out out", "two paths"],
    [`${REWRITE_ORDERS} in.avro --out out`, "not Avro"],
    [`${REWRITE_ORDERS} latin.jsonl --encoding utf-8 --out out`, "not valid in `utf-8`"],
  ]) {
    const { status: code, stderr } = shell.run(command);
    expect([code, stderr], command).toEqual([2, expect.stringContaining(reason)]);
  }
  expect(readdirSync(shell.folder)).toEqual(before);
});

test.describe("on a system with signals and links", () => {
  test.skip(process.platform === "win32");

  test("an interrupted run leaves only what was there", async ({ shell }) => {
    shell.write({ ...SCHEMAS, "out.jsonl": "precious" });
    const before = readdirSync(shell.folder);
    const args = "rewrite v1.avsc v2.avsc --records - --out out.jsonl".split(" ");
    const child = spawn(process.execPath, [CLI, ...args], { cwd: shell.folder });
    child.stdin.on("error", () => {}).write('{"id": 1, "status": "OPEN"}\n'.repeat(5000));
    const draftSize = () => {
      const draft = readdirSync(shell.folder).find((name) => !before.includes(name));
      return draft ? statSync(join(shell.folder, draft)).size : 0;
    };
    await expect.poll(draftSize).toBeGreaterThan(0);
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
    expect(readdirSync(shell.folder)).toEqual(before);
    expect(read(shell, "out.jsonl")).toBe("precious");
  });

  test("a link that is given as the output stays a link", ({ shell }) => {
    shell.write({ ...POJOS, "real.jsonl": "" });
    symlinkSync("real.jsonl", join(shell.folder, "link.jsonl"));
    shell.run(`${REWRITE_ORDERS} - --out link.jsonl`, '{"id": 1}');
    expect(lstatSync(join(shell.folder, "link.jsonl")).isSymbolicLink()).toBe(true);
    expect(read(shell, "real.jsonl")).toBe('{"id":1,"count":0}\n');
  });
});

test("records far larger than the heap stream through", ({ shell }) => {
  const schema = avro("Note", { name: "text", type: "string" });
  const line = `{"text":"${"x".repeat(2000)}"}\n`;
  shell.write({ "a.avsc": schema, "in.jsonl": line.repeat(50_000) });
  const args = "rewrite a.avsc a.avsc --level NONE --records in.jsonl --out out.jsonl".split(" ");
  const options = { cwd: shell.folder };
  const result = spawnSync(process.execPath, ["--max-old-space-size=40", CLI, ...args], options);
  expect(result.status).toBe(0);
  expect(statSync(join(shell.folder, "out.jsonl")).size).toBe(50_000 * line.length);
});
