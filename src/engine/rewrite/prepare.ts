import { isAvroContainer, MAGIC } from "../avro/container/magic";
import { ByteStream } from "../util/byte-stream";
import { refuse } from "../format/diagnostic";
import type { JavaWasm } from "../java/wasm";
import type { RecordFormat, Rewriter, RewrittenBatch, StoredRecords } from "../format/rewrite";
import type { Scenario } from "../format/scenario";
import { evaluateOtherLanguage } from "../flink/other-languages/evaluate";
import { readersFor } from "../flink/source/readers";
import { rewriteContainer } from "./from-container";
import { placedLineSink, rewriteStored } from "./from-savepoint";
import { rewriteText } from "./from-text";
import { registryRoute } from "./registry-route";
import type { AvroRoute, Route } from "./route";
import { avroSink, lineSink } from "./sinks";
import { chooseState } from "./state-change";
import { refusedRoute, stateRoute } from "./state-route";
import { avroTextReader, lineReader, overText } from "./text-readers";

/** Throws an `InputError`. */
export async function prepareRewriter(
  scenario: Scenario,
  loadJavaWasm: () => Promise<JavaWasm>,
): Promise<Rewriter> {
  if (scenario.kind === "registry") return rewriterOn(registryRoute(scenario));
  if (scenario.kind !== "state" || evaluateOtherLanguage(scenario)) {
    refuse(undefined, "rewrite/no-records", {});
  }
  const readers = await readersFor(scenario, loadJavaWasm);
  const { java } = readers;
  try {
    const state = chooseState(scenario, readers);
    const route = "change" in state ? stateRoute(state.change) : refusedRoute(state.findings);
    return rewriterOn(route, () => java?.close());
  } catch (error) {
    java?.close();
    throw error;
  }
}

function rewriterOn(route: Route, close = (): void => {}): Rewriter {
  return {
    refusal: route.refusal,
    cautions: route.cautions,
    rewrite: (input, format, encoding) => rewrite(new ByteStream(input), route, format, encoding),
    rewriteStored: (records, format) => rewriteState(records, route, format),
    close,
  };
}

async function* rewrite(
  file: ByteStream,
  route: Route,
  format: RecordFormat | undefined,
  encoding: string | undefined,
): AsyncGenerator<RewrittenBatch> {
  requireUsable(route);
  if (isAvroContainer(await file.peek(MAGIC.length))) {
    yield* rewriteContainer(file, asAvro(route), format ?? "avro");
  } else if (format === "avro") {
    const avro = asAvro(route);
    yield* rewriteText(file, avroTextReader(avro), avroSink(avro, format), encoding);
  } else {
    yield* rewriteText(file, lineReader(overText(route)), lineSink(String), encoding);
  }
}

async function* rewriteState(
  records: StoredRecords,
  route: Route,
  format: RecordFormat | undefined,
): AsyncGenerator<RewrittenBatch> {
  requireUsable(route);
  if (format === "avro") {
    const avro = asAvro(route);
    yield* rewriteStored(records, avroTextReader(avro), avroSink(avro, format));
  } else {
    yield* rewriteStored(records, overText(route).readText, placedLineSink());
  }
}

function requireUsable({ refusal }: Route): void {
  if (refusal) refuse(undefined, refusal.error.id, refusal.error.params);
}

function asAvro(route: Route): AvroRoute {
  return "readText" in route ? refuse(undefined, "rewrite/not-avro", {}) : route;
}
