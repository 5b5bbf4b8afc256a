// Builds a recorder with Maven, once for each release, and runs it.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
} from "node:fs";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const PROJECT = fileURLToPath(new URL("..", import.meta.url));
const TARGET = join(PROJECT, "target");

const RECORDERS = {
  state: { main: "reference.state.StateRecorder", versionProperty: "flink.version" },
  job: { main: "reference.job.JobRecorder", versionProperty: "flink.version" },
  registry: { main: "reference.registry.RegistryRecorder", versionProperty: "avro.version" },
  statement: { main: "reference.statement.StatementRecorder", versionProperty: "flink.version" },
  cluster: { main: "org.apache.flink.client.cli.CliFrontend", versionProperty: "flink.version" },
};

// Kryo needs these packages opened on Java 17; Flink's default configuration opens them too.
const OPENED = [
  "java.io",
  "java.lang",
  "java.lang.reflect",
  "java.net",
  "java.nio",
  "java.text",
  "java.time",
  "java.util",
  "java.util.concurrent",
  "java.util.concurrent.atomic",
  "java.util.concurrent.locks",
  "sun.nio.ch",
];

const JVM_OPTIONS = [
  "-Xmx2g",
  "-XX:+UseSerialGC",
  "-XX:TieredStopAtLevel=1",
  "-Duser.timezone=UTC",
  "-Dfile.encoding=UTF-8",
  "--add-exports=java.base/sun.net.util=ALL-UNNAMED",
  ...OPENED.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
];

/**
 * Runs the recorder of one kind of case on one version, with `work` as its current and temporary
 * folder. `without` names an artifact to leave off the class path.
 */
export function runRecorder(recorder, args, work) {
  run("java", [...javaArguments(recorder, work), ...args], work);
}

/** What `java` needs to start a recorder, up to the recorder's own arguments. */
export function javaArguments(recorder, work) {
  const { main } = RECORDERS[recorder.kind];
  return [...JVM_OPTIONS, `-Djava.io.tmpdir=${work}`, "-cp", classPathOf(recorder), main];
}

export function classPathOf({ kind, version, without }) {
  const output = build(kind, version);
  const libraries = readFileSync(join(output, "classpath.txt"), "utf8")
    .trim()
    .split(delimiter)
    .filter((jar) => basename(jar) !== `${without}-${version}.jar`);
  return [join(output, "classes"), ...libraries].join(delimiter);
}

/** A build is named after its sources and appears whole or not at all, so runs can overlap. */
function build(kind, version) {
  const output = join(TARGET, `${kind}-${version}-${sourceHash()}`);
  if (existsSync(output)) return output;

  console.error(`building the ${kind} recorder for ${version}`);
  mkdirSync(TARGET, { recursive: true });
  const staging = mkdtempSync(join(TARGET, "building-"));
  try {
    const settings = [
      `-P${kind}`,
      `-D${RECORDERS[kind].versionProperty}=${version}`,
      `-Dreference.output=${staging}`,
    ];
    run("mvn", ["--batch-mode", "--quiet", ...settings, "compile"], PROJECT);
    renameSync(staging, output);
  } catch (error) {
    const builtByAnotherRun = existsSync(output);
    if (!builtByAnotherRun) throw error;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return output;
}

function sourceHash() {
  const sources = readdirSync(join(PROJECT, "src"), { recursive: true })
    .filter((name) => name.endsWith(".java"))
    .map((name) => join("src", name));
  const hash = createHash("sha256");
  for (const file of ["pom.xml", ...sources.sort()]) hash.update(readFileSync(join(PROJECT, file)));
  return hash.digest("hex").slice(0, 8);
}

function run(command, args, cwd) {
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error)
    throw new Error(`cannot run ${command} (JDK 17 and Maven are needed): ${error.message}`);
  if (status !== 0) throw new Error(`${command} failed:\n${(stdout + stderr).slice(-4000)}`);
}
