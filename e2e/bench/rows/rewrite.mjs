import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { engine } from "../../../dist/cli/library.js";
import { classPathOf } from "../../reference/lib/java.mjs";
import { AVRO } from "../../reference/lib/releases.mjs";
import { avscType, orderContainer, recordBytesOf } from "../containers.mjs";
import { ORDER_CLASSES, ORDER_SCHEMAS, orderLines, pojoPair } from "../inputs.mjs";
import { registryScenario, stateScenario } from "../inputs.mjs";
import { beside, hasJava, megabytes, ms, NO_JAVA, race } from "../measure.mjs";
import { run, runCli, scratchFolder } from "../measure.mjs";

const RECORDS = 100_000;
const SCHEMA_FILES = { "old.avsc": ORDER_SCHEMAS[0], "new.avsc": ORDER_SCHEMAS[1] };
const pojoLines = (count) => '{"amount0": 7, "customer1": "Ada", "count6": ["a"]}\n'.repeat(count);

export async function* rewrite() {
  const container = orderContainer(RECORDS);
  const records = recordBytesOf(container);
  const expected = withAvsc(records);
  requireSame(recordBytesOf(await withEngine(container)), expected);
  const jobs = [() => withEngine(container), () => withAvsc(records)];
  const [ours, avsc] = await race(jobs, { rounds: 9, warmUp: 2 });
  yield beside("100,000 records, bytes to bytes", [ours, avsc], "avsc", 1.5);

  yield hasJava() ? await besideJava(container, expected) : { what: "Java Avro", result: NO_JAVA };

  const orders = orderLines(RECORDS);
  yield await onLines("Avro", registryScenario(ORDER_SCHEMAS), orders);
  yield await onLines("Avro state", stateScenario(ORDER_SCHEMAS), orders);
  yield await onLines("POJO", stateScenario(ORDER_CLASSES), orders);
  yield await onLines("a small POJO", stateScenario(pojoPair(7)), pojoLines(RECORDS));

  const avro = "old.avsc new.avsc --level NONE";
  yield commandLine("a container", avro, orderContainer, 5 * RECORDS);
  yield commandLine("Avro JSON Lines", avro, orderLines, RECORDS / 2);
  yield commandLine("POJO JSON Lines", "Old.java New.java", pojoLines, RECORDS / 2);
}

export async function withEngine(input, scenario = registryScenario(ORDER_SCHEMAS)) {
  const rewriter = await engine.prepareRewriter(scenario);
  const parts = [];
  for await (const { output, notices } of rewriter.rewrite([input])) {
    if (notices.length > 0) throw new Error(JSON.stringify(notices[0]));
    parts.push(output);
  }
  rewriter.close();
  return Buffer.concat(parts);
}

async function onLines(what, scenario, text) {
  const input = Buffer.from(text);
  const written = linesOf(await withEngine(input, scenario)).length;
  if (written !== RECORDS) throw new Error(`${written} of ${RECORDS} lines were written.`);
  const jobs = [() => withEngine(input, scenario), () => withJson(input)];
  const medians = await race(jobs, { rounds: 5, warmUp: 1 });
  return beside(`100,000 JSON Lines, ${what}`, medians, "JSON.parse and stringify", 5);
}

/** From bytes to bytes, as ours. It changes nothing, and rounds the longs. */
function withJson(input) {
  const lines = linesOf(input).map((line) => JSON.stringify(JSON.parse(line)));
  return Buffer.from(lines.join("\n"));
}

function linesOf(bytes) {
  return String(bytes).trimEnd().split("\n");
}

function withAvsc(input) {
  const [writer, reader] = ORDER_SCHEMAS.map(avscType);
  const resolver = reader.createResolver(writer);
  const output = Buffer.allocUnsafe(2 * input.length);
  let length = 0;
  for (let position = 0; position < input.length;) {
    const { value, offset } = reader.decode(input, position, resolver);
    // avsc's resolver leaves a promoted int a number, which a BigInt long does not take.
    value.count = BigInt(value.count);
    length = reader.encode(value, output, length);
    position = offset;
  }
  return output.subarray(0, length);
}

/** Each runs alone, with the rounds of `Rewrite.java`. */
async function besideJava(container, expected) {
  const version = AVRO.at(-1);
  const [ours] = await race([() => withEngine(container)], { rounds: 9, warmUp: 20 });
  const java = withJava(version, recordBytesOf(container), expected);
  return beside("the same, both warm", [ours, java], `Java Avro ${version}`, 1);
}

function withJava(version, records, expected) {
  const folder = scratchFolder({ ...SCHEMA_FILES, "in.bin": records });
  const source = fileURLToPath(new URL("../Rewrite.java", import.meta.url));
  const { stdout } = run(
    "java",
    ["-cp", classPathOf({ kind: "registry", version }), source],
    folder,
  );
  requireSame(readFileSync(join(folder, "out.bin")), expected);
  return Number(stdout);
}

function requireSame(bytes, expected) {
  if (!bytes.equals(expected)) throw new Error("The rewritten bytes differ from avsc's.");
}

/** The whole command from file to file, at two sizes, to show that its memory does not grow. */
function commandLine(format, change, make, fewer) {
  const [oldClass, newClass] = pojoPair(7);
  const types = { ...SCHEMA_FILES, "Old.java": oldClass, "New.java": newClass };
  const results = [fewer, 4 * fewer].map((count) => {
    const folder = scratchFolder({ ...types, in: make(count) });
    const args = `rewrite ${change} --records in --out out`.split(" ");
    const { time, peak } = runCli(args, folder);
    return `${count.toLocaleString("en")} records ${ms(time)}, peak ${megabytes(peak)}`;
  });
  return { what: `the command on ${format}`, result: results.join("; ") };
}
