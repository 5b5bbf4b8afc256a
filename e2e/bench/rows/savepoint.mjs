import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { classPathOf } from "../../reference/lib/java.mjs";
import { CUSTOMER, writeLargeSavepoint } from "../large-savepoint.mjs";
import {
  CLI,
  hasJava,
  megabytes,
  ms,
  NO_JAVA,
  percentile,
  race,
  run,
  runCli,
  scratchFolder,
  times,
} from "../measure.mjs";

const SIZE = 2 ** 30;
const REWRITTEN_SIZE = 2 ** 24;
const MOST = { time: 2000, memory: 300 * 2 ** 20 };
const ROUNDS = 5;
const NEW_CUSTOMER = CUSTOMER.replace("String city", "int visits");

export async function* savepoint() {
  const folder = scratchFolder({ "Customer.java": NEW_CUSTOMER });
  const count = writeLargeSavepoint(join(folder, "large"), SIZE);

  const checks = Array.from({ length: ROUNDS }, () =>
    runCli(["check", "large", "Customer.java", "--format", "json"], folder),
  );
  if (JSON.parse(checks[0].stdout).records[199].stored.key !== "customer-000000199")
    throw new Error("The records are not the savepoint's.");
  yield within(`check on 1 GB (${count.toLocaleString("en")} records)`, checks);

  yield await besideFlink(folder);

  const fewer = writeLargeSavepoint(join(folder, "small"), REWRITTEN_SIZE);
  const { time, peak } = runCli(
    ["rewrite", "small", "Customer.java", "--out", "out.jsonl"],
    folder,
  );
  yield {
    what: `rewrite of ${fewer.toLocaleString("en")} records`,
    result: `${ms(time)}, peak ${megabytes(peak)}`,
  };
}

function within(what, runs) {
  const time = percentile(
    runs.map((each) => each.time),
    50,
  );
  const peak = Math.max(...runs.map((each) => each.peak));
  const holds = time <= MOST.time && peak <= MOST.memory;
  return { what, result: `${ms(time)}, peak ${megabytes(peak)}`, target: "2 s and 300 MB", holds };
}

/** Flink's classes need the job's, and both are compiled beforehand. */
async function besideFlink(folder) {
  const what = "inspect against Flink's classes in a new JVM";
  if (!hasJava()) return { what, result: NO_JAVA };
  const classes = scratchFolder({ "Customer.java": CUSTOMER });
  const classPath = [classes, classPathOf({ kind: "job", version: "2.2.0" })].join(delimiter);
  const source = fileURLToPath(new URL("../Inspect.java", import.meta.url));
  run("javac", ["-cp", classPath, "-d", classes, source, "Customer.java"], classes);

  const ours = () => run(process.execPath, [CLI, "inspect", "large", "--format", "json"], folder);
  const flinks = () => run("java", ["-cp", classPath, "Inspect", "large"], folder);
  const names = JSON.parse(ours().stdout).operators.flatMap(({ states }) =>
    states.map(({ name }) => name),
  );
  if (names.toSorted().join() !== flinks().stdout.trim().split("\n").toSorted().join())
    throw new Error("Flink reads other states.");
  const [time, baseline] = await race([ours, flinks], { rounds: 2 * ROUNDS + 1, warmUp: 1 });
  const result = `${ms(time)}; Flink ${ms(baseline)}; ${times(baseline / time)} as fast`;
  return { what, result, target: "5×", holds: baseline >= 5 * time };
}
