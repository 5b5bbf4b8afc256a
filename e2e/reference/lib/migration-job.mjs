// Builds a generated migration project and runs its two jars, as its README tells a user to.
import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { javaArguments } from "./java.mjs";

const LOOPBACK = [
  "rest.address",
  "rest.bind-address",
  "jobmanager.rpc.address",
  "jobmanager.bind-host",
  "taskmanager.host",
  "taskmanager.bind-host",
].map((option) => `${option}: 127.0.0.1`);

const CLUSTER_SETTINGS = [
  ...LOOPBACK,
  "rest.bind-port: 0",
  "execution.target: local",
  "execution.attached: true",
  "parallelism.default: 2",
  "taskmanager.memory.managed.size: 512m",
  "restart-strategy.type: none",
  "heartbeat.timeout: 600000",
  "pekko.ask.timeout: 5 min",
  "akka.ask.timeout: 5 min",
];

export class MigrationJob {
  constructor(folder, files) {
    this.folder = folder;
    this.project = join(folder, "project");
    this.files = files;
    for (const { name, text } of files) write(join(this.project, name), text);
    // Flink 2 reads the first of these names, and Flink 1 the second.
    for (const name of ["config.yaml", "flink-conf.yaml"]) {
      write(join(folder, "conf", name), CLUSTER_SETTINGS.join("\n"));
    }
  }

  /** Gives methods of Decisions.java their bodies, as a user would. */
  decide(bodies) {
    const { name, text } = this.files.find((file) => file.name.endsWith("/Decisions.java"));
    const written = text.replace(
      /throw new UnsupportedOperationException\("Write Decisions\.(\w+)"\);/g,
      (stub, method) => bodies[method] ?? stub,
    );
    write(join(this.project, name), written);
  }

  build() {
    return run("mvn", ["--batch-mode", "--quiet", "package"], {
      cwd: this.project,
      env: { ...process.env, MAVEN_OPTS: "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC" },
    });
  }

  /** `flink run`, on the version that the step's own pom.xml names. */
  flinkRun(step, args) {
    const pom = readFileSync(join(this.project, step, "pom.xml"), "utf8");
    const [, version] = /<flink\.version>(.+?)</.exec(pom);
    const java = javaArguments({ kind: "cluster", version }, this.folder);
    const jar = join(this.project, step, "target", `${step}.jar`);
    return run("java", [...java, "run", jar, ...args], {
      cwd: this.folder,
      env: { ...process.env, FLINK_CONF_DIR: join(this.folder, "conf") },
    });
  }
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Rejects with an error whose `output` is all that the command printed. */
async function run(command, args, options) {
  try {
    await promisify(execFile)(command, args, { ...options, maxBuffer: 2 ** 28, timeout: 600_000 });
  } catch (cause) {
    const output = `${cause.stdout}${cause.stderr}`;
    const lines = output.split("\n").filter((line) => /ERROR|Exception|Error/.test(line));
    const gist = command === "mvn" ? lines.slice(0, 6) : lines.slice(-3);
    throw Object.assign(new Error(`${command} failed:\n${gist.join("\n")}`, { cause }), { output });
  }
}
