import { LAST_FLINK_1 } from "../format/choices";
import { stateExample } from "./example";
import { EVOLUTION_PAGE, STATE_PAGE } from "./flink-sources";
import { hashing, order } from "./java-examples";
import { rule } from "./rule";
import { KEY_REFUSED, serializerChange, usually } from "./thrown";

const TTL_ON_ONE_SIDE = /^Ttl\w* to (?!Ttl)|^(?!Ttl)\S+ to Ttl/;

const BY_ID = hashing("Long.hashCode(id)");
const SHOP = "public String shop;";
const BY_STATUS = order(
  "public Status status;",
  "public enum Status { OPEN }",
  hashing("status.hashCode()"),
);
const AS_KEY = { role: "key" } as const;

/** What follows from where the type stands in a job: as a key, or under TTL. */
export const roleRules = {
  "key/changed": rule<{ type: string }>({
    risk: "fails",
    source: EVOLUTION_PAGE,
    throws: [...usually(KEY_REFUSED), "StateMigrationException"],
    example: stateExample(order(SHOP, BY_ID), order(BY_ID), AS_KEY),
  }),
  "key/unsupported-type": rule<{ type: string; cause: "array" | "enum" | "pojo" }>({
    risk: "fails",
    source: STATE_PAGE,
    throws: [/cannot be used as key/i],
    example: stateExample(order(BY_ID), order(), AS_KEY),
  }),
  "key/hash-changed": rule<{ type: string }>({
    risk: "unknown",
    source: STATE_PAGE,
    example: stateExample(order(SHOP, BY_ID), order(SHOP, hashing("shop.hashCode()")), AS_KEY),
  }),
  "key/hash-unstable": rule<{ type: string; path: string; cause: "enum" | "array" | "identity" }>({
    risk: "none",
    warning: true,
    source: STATE_PAGE,
    example: stateExample(BY_STATUS, BY_STATUS, AS_KEY),
  }),
  "key/map-key-changed": rule<{ type: string }>({
    risk: "fails",
    source: EVOLUTION_PAGE,
    throws: [/serializer for a MapState requires state migration/i, "StateMigrationException"],
    example: stateExample(order(BY_ID), order(SHOP, BY_ID), { role: "map-key" }),
  }),
  "release/map-cannot-migrate": rule<{ release: string }>({
    risk: "fails",
    source: EVOLUTION_PAGE,
    throws: [/migration for MapState currently isn't supported/i],
    example: stateExample(order(BY_ID), order(SHOP, BY_ID), {
      role: "map-value",
      both: { flink: "1.8" },
    }),
  }),
  "key/map-keys-merge": rule({
    risk: "changes-data",
    source: EVOLUTION_PAGE,
    example: stateExample(order(SHOP, BY_ID), order(BY_ID), { role: "map-key", backend: "heap" }),
  }),

  "ttl/switched": rule<{ isOn: boolean }>({
    risk: "none",
    source: STATE_PAGE,
    example: stateExample(order(), order(), { new: { ttl: true } }),
  }),
  "ttl/cannot-switch": rule<{ isOn: boolean; release: string }>({
    risk: "fails",
    source: STATE_PAGE,
    throws: [/must not need ttl state migration/i, ...serializerChange(TTL_ON_ONE_SIDE)],
    example: stateExample(order(), order(), { both: { flink: LAST_FLINK_1 }, new: { ttl: true } }),
  }),
};
