// The key `old.savepoint` of a scenario, which is checked when the scenario is opened.
import * as v from "valibot";
import { refuse } from "../../format/diagnostic";
import { NAMESPACES, STATE_KINDS } from "../../format/inspection";
import { LIMITS } from "../../format/limits";
import { parseKey } from "../../format/scenario";
import { BACKENDS, FLINK_RELEASES } from "../../format/choices";
import { memoized } from "../../util/memo";
import { SCALARS } from "./bytes/scalars";
import type { Savepoint } from "./savepoint";
import type { Snapshot } from "./snapshot";

const text = v.string();
const count = v.optional(v.pipe(v.number(), v.integer()));
const flag = v.optional(v.boolean());
const release = v.picklist(FLINK_RELEASES);

const snapshot: v.GenericSchema<Snapshot> = v.lazy(() => anySnapshot);
const named = { className: text, binaryName: v.optional(text) };
const field = { name: text, snapshot };

const anySnapshot = v.variant("kind", [
  v.object({ kind: v.literal("basic"), className: v.picklist([...SCALARS.keys()]) }),
  v.object({ kind: v.literal("enum"), ...named, constants: v.array(text) }),
  v.object({ kind: v.literal("array"), className: text, element: snapshot, isFlat: v.boolean() }),
  v.object({ kind: v.picklist(["list", "set"]), element: snapshot, nullable: v.boolean() }),
  v.object({ kind: v.literal("map"), key: snapshot, value: snapshot, nullable: v.boolean() }),
  v.object({
    kind: v.picklist(["tuple", "row", "either"]),
    ...named,
    fields: v.array(v.object(field)),
  }),
  v.object({
    kind: v.literal("pojo"),
    ...named,
    fields: v.array(v.object({ ...field, declaredIn: text })),
    subclasses: v.optional(v.array(snapshot)),
    registered: v.optional(v.array(text)),
    isPartial: flag,
  }),
  v.object({ kind: v.literal("kryo"), ...named }),
  v.object({ kind: v.literal("avro"), schema: text, className: v.optional(text) }),
  v.object({ kind: v.literal("custom"), name: text, className: v.optional(text) }),
  v.object({ kind: v.literal("missing"), className: text }),
]);

const stateName = { name: text, kind: v.picklist(STATE_KINDS) };

const state = v.object({
  ...stateName,
  ttl: v.boolean(),
  value: snapshot,
  mapKey: v.optional(snapshot),
  wrapper: v.optional(text),
  namespace: v.optional(v.picklist(NAMESPACES)),
});

const gap = v.object({
  cause: v.picklist(["missing-file", "changelog"]),
  states: v.optional(v.array(v.object(stateName))),
});

const operator = v.object({
  id: v.optional(v.pipe(text, v.regex(/^[\da-f]{32}$/))),
  uid: v.optional(text),
  name: v.optional(text),
  parallelism: count,
  maxParallelism: count,
  key: v.optional(snapshot),
  states: v.array(state),
  size: count,
  hasUnnamedState: flag,
  hasInFlightData: flag,
  gaps: v.optional(v.array(gap)),
});

const origin = v.object({
  type: v.picklist(["savepoint", "checkpoint"]),
  flink: v.tuple([release, release]),
  backend: v.optional(v.picklist(BACKENDS)),
});

const savepoint: v.GenericSchema<Savepoint> = v.object({
  operators: v.array(operator),
  hasFlinkAvro: flag,
  origin: v.optional(origin),
});

/** Throws an `InputError`. */
export const savepointFrom = memoized((input: object): Savepoint => {
  // A POJO's field is three levels of JSON.
  if (isDeeperThan(4 * LIMITS.depth, input))
    refuse(undefined, "limit/depth", { limit: LIMITS.depth });
  return parseKey(savepoint, input, "old.savepoint");
});

function isDeeperThan(limit: number, json: unknown): boolean {
  if (typeof json !== "object" || json === null) return false;
  return limit === 0 || Object.values(json).some((inner) => isDeeperThan(limit - 1, inner));
}
