import { readAvroRecords, viewAvroValue, type AvroValue } from "../avro";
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
import { rewriteText, type TextReader } from "./from-text";
import { registryRoute } from "./registry-route";
import { invalidText, type AvroRoute, type Route, type TextOutcome } from "./route";
import { avroSink, lineSink } from "./sinks";
import { chooseState } from "./state-change";
import { refusedRoute, stateRoute } from "./state-route";

/** Throws an `InputError`. */
export async function prepareRewriter(
  scenario: Scenario,
  loadJavaWasm: () => Promise<JavaWasm>,
): Promise<Rewriter> {
  if (scenario.kind === "registry") return rewriterOn(registryRoute(scenario));
  if (scenario.kind !== "state" || evaluateOtherLanguage(scenario)) {
    refuse(undefined, "rewrite/no-records", {});
  }
  const { java } = await readersFor(scenario, loadJavaWasm);
  try {
    const state = chooseState(scenario, { java });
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
    const sink = lineSink((view: ValueView) => view);
    yield* rewriteText(file, (source) => route.readText(source), sink, encoding);
  } else if (isContainer) {
    yield* rewriteContainer(file, route, format ?? "avro");
  } else {
    yield* rewriteText(file, avroTextReader(route), avroSink(route, format ?? "jsonl"), encoding);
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

function avroTextReader(route: AvroRoute): TextReader<AvroValue> {
  return async (source) => {
    const outcomes: TextOutcome<AvroValue>[] = [];
    for (const record of readAvroRecords(source, route.writer)) {
      if ("problem" in record) {
        outcomes.push(invalidText(record.problem));
      } else {
        const { value, range, warnings } = record;
        outcomes.push({ offset: range.start, outcome: await route.read(value), warnings });
      }
    }
    return outcomes;
  };
}
