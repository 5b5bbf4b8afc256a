import { expect, test } from "vitest";
import { positionAt } from "../../format/source";
import { flink, pom } from "../testing/sources";
import { flinkAvroOf, flinkVersionOf, releaseOf } from "./facts";
import { Modules } from "./modules";

async function modulesOf(files) {
  const sources = Object.entries(files).map(([name, text], fileIndex) => ({
    input: "new",
    fileIndex,
    name,
    text,
  }));
  return Modules.of(sources);
}

async function buildOf(files) {
  return (await modulesOf(files)).holding("job/src/main/java/Job.java").build;
}

const child = (...dependencies) =>
  pom("job", ...dependencies).replace(
    "<project>",
    "<project><parent><artifactId>all</artifactId></parent>",
  );
const parent = (body) =>
  `<?xml version="1.0"?>\n<project>\n<artifactId>all</artifactId>\n${body}</project>`;
const PROPERTY = "<!-- <fv>1.9.0</fv> -->\n<properties><fv>1.18.1</fv></properties>";
const MANAGED = `<dependencyManagement>${pom("", flink("1.18.1")).match(/<dependencies>[^]*ies>/)[0]}</dependencyManagement>`;
const CATALOG = `[versions]\nfl = "1.18.1"\n[libraries]\nflink-core = { module = "org.apache.flink:flink-core", version.ref = "fl" }`;

test.each([
  [
    "a POM's own version",
    { "job/pom.xml": pom("job", "org.apache.flink:flink-connector-kafka:3.2.0", flink("1.18.1")) },
    "job/pom.xml:3",
  ],
  [
    "a parent's property",
    { "pom.xml": parent(PROPERTY), "job/pom.xml": child(flink("${fv}")) },
    "pom.xml:5",
  ],
  [
    "a parent beside the module",
    { "all/pom.xml": parent(PROPERTY), "job/pom.xml": child(flink("${fv}")) },
    "all/pom.xml:5",
  ],
  [
    "a managed version",
    { "pom.xml": parent(MANAGED), "job/pom.xml": child(flink("")) },
    "pom.xml:5",
  ],
  ["a POM above the folder", { "../pom.xml": pom("all", flink("1.18.1")) }, "../pom.xml:2"],
  [
    "Gradle's ext",
    {
      "build.gradle": "// v = '1.9.0'\next { v = '1.18.1' }",
      "job/build.gradle": `compile "${flink("$v")}"`,
    },
    "build.gradle:2",
  ],
  [
    "gradle.properties",
    {
      "gradle.properties": "a=b\r\nfl.v=1.18.1\r\n",
      "job/build.gradle.kts": `api("${flink('${property("fl.v")}')}")`,
    },
    "gradle.properties:2",
  ],
  [
    "named coordinates",
    {
      "job/build.gradle":
        "def v = '1.18.1'\napi group: 'org.apache.flink', name: 'flink-core', version: v",
    },
    "job/build.gradle:1",
  ],
  [
    "a joined string",
    { "job/build.gradle.kts": `val v: String = "1.18.1"\napi("${flink("")}" + v)` },
    "job/build.gradle.kts:1",
  ],
  [
    "a version catalog",
    { "gradle/libs.versions.toml": CATALOG, "job/build.gradle": "api libs.flink.core" },
    "gradle/libs.versions.toml:2",
  ],
])("Flink's version is found in %s", async (_, files, place) => {
  const { value, range } = flinkVersionOf(await buildOf(files));
  const [name, text] = Object.entries(files)[range.fileIndex];
  expect(`${value} ${name}:${positionAt(text, range.start).line}`).toBe(`1.18.1 ${place}`);
});

test("a property that refers to itself gives no version", async () => {
  const files = {
    "pom.xml": parent("<properties><fv>${fv}</fv></properties>"),
    "job/pom.xml": child(flink("${fv}")),
  };
  expect(flinkVersionOf(await buildOf(files))).toBeUndefined();
});

test("flink-avro counts unless only tests have it", async () => {
  const has = async (line) =>
    Boolean(flinkAvroOf((await buildOf({ "job/build.gradle": line })).dependencies));
  expect(await has("implementation 'org.apache.flink:flink-avro-confluent-registry:1.20.0'")).toBe(
    true,
  );
  expect(await has("testImplementation 'org.apache.flink:flink-avro:1.20.0'")).toBe(false);
});

test("a build file that is not well formed is named", async () => {
  const { warnings } = await modulesOf({
    "pom.xml": "<project><a></project>",
    "libs.versions.toml": "[",
  });
  expect(warnings.map(({ params }) => params.name)).toEqual(["pom.xml", "libs.versions.toml"]);
});

test.each([
  ["1.18.0-csa1.12.0.0", "1.18"],
  ["1.10-SNAPSHOT", "1.10"],
  ["1.4.2", "1.7"],
  ["9.0.0", "2.3"],
])("%s is release %s", (version, release) => {
  expect(releaseOf(version)).toBe(release);
});
