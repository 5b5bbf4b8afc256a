import { viewAvroValue, type AvroValue } from "../avro";
import { ContainerWriter, type Header } from "../avro/container/file";
import { Output, type Input } from "../avro/transcode/cursors";
import { avroBytes } from "../avro/values/encode";
import { utf8Bytes } from "../avro/values/text";
import type { StoredPlace } from "../format/stored";
import { joinBytes } from "../util/byte-stream";
import type { RecordFormat } from "../format/rewrite";
import { viewText } from "../format/value-view";
import type { AvroRoute } from "./route";

/** Collects rewritten records in the output's format. */
export interface Sink<Value> {
  /** `place` is where in a savepoint's state the value stood. */
  add(value: Value, place?: StoredPlace): void;
  /** Rewrites and adds the input's next record, if there is a short way to do so. */
  tryBytes?(input: Input): boolean;
  /** The bytes of what was added since the last call. */
  flush(): Uint8Array | Promise<Uint8Array>;
}

export function lineSink<Value>(
  lineOf: (value: Value, place?: StoredPlace) => string,
): Sink<Value> {
  const lines: string[] = [];
  return {
    add: (value, place) => lines.push(`${lineOf(value, place)}\n`),
    flush: () => utf8Bytes(lines.splice(0).join("")),
  };
}

/** `like` is the header of the container that the records come from, if they do. */
export function avroSink(route: AvroRoute, format: RecordFormat, like?: Header): Sink<AvroValue> {
  const { reader, transcoder } = route;
  if (format === "jsonl") return lineSink((value) => viewText(viewAvroValue(reader, value, "")));

  const file = new ContainerWriter(reader, like);
  const unsent = [file.header()];
  const output = new Output();
  let count = 0;
  return {
    add(value) {
      output.copy(avroBytes(reader, value));
      count++;
    },
    tryBytes(input) {
      const isDone = transcoder?.tryRecord(input, output) ?? false;
      if (isDone) count++;
      return isDone;
    },
    async flush() {
      unsent.push(await file.block({ count, bytes: output.take() }));
      count = 0;
      return joinBytes(unsent.splice(0));
    },
  };
}
