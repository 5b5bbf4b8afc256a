import { viewAvroValue, type AvroValue } from "../avro";
import { isAvroContainer, MAGIC } from "../avro/container/magic";
import { ByteStream } from "../util/byte-stream";
import { refuse } from "../format/diagnostic";
import type { JavaWasm } from "../java/wasm";
import type { RecordFormat, Rewriter, RewrittenBatch, StoredRecords } from "../format/rewrite";
import type { Scenario } from "../format/scenario";
import type { ValueView } from "../format/value-view";
import { evaluateOtherLanguage } from "../flink/other-languages/evaluate";
import { readersFor } from "../flink/source/readers";
import { rewriteContainer } from "./from-container";
import { placedLineSink, rewriteStored } from "./from-savepoint";
import { rewriteText } from "./from-text";
import { registryRoute } from "./registry-route";
import type { Route } from "./route";
import { avroSink, lineSink } from "./sinks";
import { chooseState } from "./state-change";
import { refusedRoute, stateRoute } from "./state-route";
import { avroLineReader, avroTextReader, javaLineReader } from "./text-readers";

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
  const { refusal } = route;
  if (refusal) refuse(undefined, refusal.error.id, refusal.error.params);
  const isContainer = isAvroContainer(await file.peek(MAGIC.length));
  if ("readText" in route) {
    if (isContainer || format === "avro") refuse(undefined, "rewrite/not-avro", {});
    yield* rewriteText(file, javaLineReader(route), lineSink(String), encoding);
  } else if (isContainer) {
    yield* rewriteContainer(file, route, format ?? "avro");
  } else if (format === "avro") {
    yield* rewriteText(file, avroTextReader(route), avroSink(route, format), encoding);
  } else {
    yield* rewriteText(file, avroLineReader(route), lineSink(String), encoding);
  }
}

async function* rewriteState(
  records: StoredRecords,
  route: Route,
  format: RecordFormat | undefined,
): AsyncGenerator<RewrittenBatch> {
  const { refusal } = route;
  if (refusal) refuse(undefined, refusal.error.id, refusal.error.params);
  if ("readText" in route) {
    if (format === "avro") refuse(undefined, "rewrite/not-avro", {});
    yield* rewriteStored(
      records,
      (source) => route.readText(source),
      placedLineSink((view: ValueView) => view),
    );
  } else {
    const viewOf = (value: AvroValue): ValueView => viewAvroValue(route.reader, value, "");
    yield* rewriteStored(
      records,
      avroTextReader(route),
      format === "avro" ? avroSink(route, format) : placedLineSink(viewOf),
    );
  }
}
