import type { StoredPlace, StoredRecord } from "../../format/stored";
import { viewToJson } from "../../format/value-view";
import type { JavaValue } from "../../jvm/value";
import { jsonNumber, stringifyJson, type Json } from "../../util/json";
import type { Release } from "../releases";
import type { StateLayout } from "../savepoint/reader/layout";
import type { Element } from "../savepoint/reader/entry";
import type { Snapshot } from "../savepoint/snapshot";
import { Draft } from "../source/draft";
import { viewOf } from "../source/values/view";

/** Writes the elements of one state as JSON, in the form that a scenario's `records` have. */
export class StoredJson {
  private readonly key: (value: JavaValue | undefined) => Json | undefined;
  private readonly mapKey: typeof this.key;
  private readonly value: typeof this.key;

  constructor({ state, mapKey }: StateLayout, key: Snapshot | undefined, release: Release) {
    this.key = writerFor(key, release);
    this.mapKey = writerFor(mapKey, release);
    this.value = writerFor(state.value, release);
  }

  record(element: Element): StoredRecord {
    const value = this.value(element.value);
    return { ...this.place(element), text: value === undefined ? undefined : stringifyJson(value) };
  }

  place({ key, window, mapKey, ttlStamp, timestamp }: Element): StoredPlace {
    return {
      key: this.key(key),
      window:
        typeof window === "object" ? { start: time(window.start), end: time(window.end) } : window,
      mapKey: this.mapKey(mapKey),
      ttlStamp: ttlStamp === undefined ? undefined : time(ttlStamp),
      timestamp: timestamp === undefined ? undefined : time(timestamp),
    };
  }
}

function time(millis: bigint): Json {
  return jsonNumber(String(millis));
}

function writerFor(snapshot: Snapshot | undefined, release: Release): StoredJson["key"] {
  if (!snapshot) return () => undefined;
  const draft = new Draft([snapshot], release, false);
  const { type } = draft.serializerOf(snapshot);
  return (value) =>
    value === undefined ? undefined : viewToJson(viewOf(value, type, "", draft.code.program));
}
