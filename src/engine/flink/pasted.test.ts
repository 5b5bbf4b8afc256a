import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ask, edit, refusal, rulesOf } from "./testing/ask";

const sample = (name) =>
  readFileSync(new URL(`../../../e2e/fixtures/pasted/${name}`, import.meta.url), "utf8");
const on = (flink) => ({ both: { flink } });
const textAt = (text, { start, end }) => text.slice(start, end);

test.each([
  "Basket.java",
  "DeviceVisit.kt",
  "MeterReading.java",
  "ParcelTrackingJob.java",
  "RouteProgress.scala",
  "SeatHold.java",
  "Shipment.java",
  "ShopDailyStats.java",
])("%s against itself has no change and no complaint", async (name) => {
  const report = await ask(sample(name), sample(name));
  expect(report.diagnostics).toEqual([]);
  const changes = report.findings.filter((each) => !each.warning);
  expect(changes.filter(({ rule }) => rule !== "type/source-missing")).toEqual([]);
});

describe("a Lombok class without a no-argument constructor", () => {
  const text = sample("ShopDailyStats.java");
  const repaired = edit(text, "@Builder\r\n", "@Builder @lombok.NoArgsConstructor\r\n");

  test("goes to Kryo, with the reasons", async () => {
    const { old, findings } = await ask(text, text, on("1.20"));
    expect(old.serializers).toEqual({ "": "KryoSerializer" });
    expect(findings.map(({ params }) => params.reason)).toEqual(["no-constructor", "no-setter"]);
    expect(textAt(text, findings[1].new)).toBe("isOpen");
  });

  test("is never green with one more field", async () => {
    const report = await ask(text, edit(text, "// Long refundCount;", "Long refundCount;"));
    expect(report).toMatchObject({ verdict: "unverifiable", risk: "unknown" });
    expect(report.fields.children.find(({ old }) => !old)).toMatchObject({ risk: "unknown" });
  });

  test("breaks once it becomes a POJO, which on 1.20 takes a rename too", async () => {
    expect((await ask(text, repaired, on("2.2"))).verdict).toBe("incompatible");
    expect((await ask(text, repaired, on("1.20"))).verdict).toBe("as-is");
    const renamed = edit(repaired, "isOpen", "open");
    expect((await ask(text, renamed, on("1.20"))).verdict).toBe("incompatible");
  });
});

describe("a whole job", () => {
  const text = sample("ParcelTrackingJob.java");
  const change = (from, to) => ask(text, edit(text, from, to));

  test("has three states under one uid", async () => {
    const uid = "parcel-tracker";
    expect((await ask(text, text)).states).toMatchObject([
      { name: "visits per depot", uid, role: "map-value", type: "String → Long", ttl: false },
      { name: "progress", uid, role: "value", type: "Progress", ttl: true },
      { name: "route", uid, role: "list", type: "Tuple2<String, Long>", ttl: false },
    ]);
  });

  test("a class that is not state may change", async () => {
    const report = await change("String parcelId, depot;", "String parcelId, depot, hub;");
    expect(report).toMatchObject({ verdict: "as-is", findings: [] });
  });

  test("a new field holds what its initializer says", async () => {
    const report = await change("public int scans;", "public int scans, attempts = 3;");
    expect(report).toMatchObject({ verdict: "migrated", risk: "none" });
    expect(report.records[0].after.attempts).toBe(3);
  });

  test.each([
    ["public int scans", "public long scans", "pojo/field-retyped", "incompatible"],
    ["public int scans", "public int count", "pojo/field-renamed", "migrated"],
    ['"parcel-tracker"', '"tracker"', "job/uid-changed", "incompatible"],
    ['= "progress"', '= "status"', "job/state-renamed", "as-is"],
  ])("%s → %s", async (from, to, rule, verdict) => {
    const report = await change(from, to);
    expect(report.verdict).toBe(verdict);
    expect(report.risk).not.toBe("none");
    expect(report.findings[0].rule).toBe(rule);
  });
});

describe("a generated Avro class", () => {
  const text = sample("MeterReading.java");
  const field = String.raw`\"wattHours\",\"type\":\"`;
  const widened = edit(text, `${field}int`, `${field}long`);

  test("follows Avro's rules, by its SCHEMA$", async () => {
    const report = await ask(text, widened);
    expect(report).toMatchObject({ verdict: "migrated", risk: "none" });
    expect(report.new.serializers).toEqual({ "": "AvroSerializer" });
    expect((await ask(widened, text)).verdict).toBe("incompatible");
  });

  test("findings and errors point into the string", async () => {
    const { findings } = await ask(widened, text);
    expect(textAt(text, findings[0].new)).toContain("wattHours");
    const broken = edit(text, `${field}int`, `${field}integer`);
    expect(textAt(broken, (await refusal(text, broken)).range)).toContain("integer");
  });
});

describe("a class whose parts are in other files", () => {
  const text = sample("Shipment.java");

  test("names them, and guesses nothing", async () => {
    const report = await ask(text, edit(text, "shipment_id", "id"), { old: { flink: "2.2" } });
    expect(report.risk).toBe("unknown");
    expect(report.new.missingTypes).toEqual([
      "com.example.common.AuditedEvent",
      "com.example.common.Money",
      "com.example.freight.Carrier",
    ]);
    expect(report.new.serializers.promisedFor).toBe("KryoSerializer");
    expect(report.new.serializers).not.toHaveProperty("carrier");
  });

  test("a record's fate is unknown while a superclass is missing", async () => {
    const own = "public class Shipment extends Event { public int grams; }";
    expect((await ask(own, own)).records[0].status).toBe("unknown");
  });

  test("the rest is still analysed", async () => {
    const report = await ask(text, edit(text, "int weightGrams", "long weightGrams"));
    expect(report).toMatchObject({ verdict: "incompatible", risk: "fails" });
  });
});

describe("a record with a validating constructor", () => {
  const text = sample("SeatHold.java");

  test("a new component reads 0, with a warning that the constructor runs", async () => {
    const report = await ask(text, edit(text, "int seat,", "int seat, int row,"));
    expect(report).toMatchObject({ verdict: "migrated", risk: "none" });
    expect(report.records[0].after.row).toBe(0);
    expect(rulesOf(report)).toContain("record/constructor-runs");
  });

  test("a rename makes the constructor throw", async () => {
    const { findings } = await ask(text, text.replaceAll("showId", "eventId"));
    expect(findings[0]).toMatchObject({
      rule: "record/constructor-rejects",
      exception: "java.lang.NullPointerException",
    });
  });
});

test("of two lists on 1.20, only the one with @TypeInfo can evolve", async () => {
  const text = sample("Basket.java");
  const line = edit(text, "int quantity;", "int quantity, grams;");
  const coupon = edit(text, "String code;", "String code, campaign;");
  expect((await ask(text, line, on("1.20"))).verdict).toBe("migrated");
  expect((await ask(text, coupon, on("1.20"))).verdict).toBe("unverifiable");
  expect((await ask(text, coupon, on("2.2"))).verdict).toBe("migrated");
});

test("a Kotlin data class is told why it goes to Kryo, and what shape would not", async () => {
  const text = sample("DeviceVisit.kt");
  const [{ rule, params }] = (await ask(text, text)).findings;
  expect(rule).toBe("kotlin/not-a-pojo");
  expect(params.vals).toEqual(["deviceId", "startedAt", "firmware"]);
  expect(params.required).toEqual(["deviceId", "startedAt"]);
  expect((await ask(params.shape, params.shape)).findings).toEqual([]);
});

test("a Scala case class cannot gain a field, whatever its default", async () => {
  const text = sample("RouteProgress.scala");
  expect(rulesOf(await ask(text, text))).toEqual(["scala/case-class"]);
  const report = await ask(text, edit(text, "= Nil", "= Nil, late: Boolean = false"));
  expect(report).toMatchObject({ verdict: "incompatible", risk: "fails" });
});
