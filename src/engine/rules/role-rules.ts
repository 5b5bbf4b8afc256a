import { LAST_FLINK_1 } from "../core/state-scenario";
import { stateExample } from "./example";
import { EVOLUTION_PAGE, STATE_PAGE, UPGRADING_PAGE } from "./flink-sources";
import { hashing, javaClass, order } from "./java-examples";
import { rule } from "./rule";

const BY_ID = hashing("Long.hashCode(id)");
const SHOP = "public String shop;";
const BY_STATUS = order(
  "public Status status;",
  "public enum Status { OPEN }",
  hashing("status.hashCode()"),
);
const AS_KEY = { role: "key" } as const;

function job(uid: string, ...descriptors: string[]): string {
  const open = javaClass(
    "public void open(OpenContext context)",
    ...descriptors.map((each) => `${each};`),
  );
  const main = javaClass(
    "public static void main(String[] args)",
    `clicks.keyBy(Click::user).process(new Counter()).uid("${uid}");`,
  );
  return javaClass(
    "public class Counter extends KeyedProcessFunction<String, Click, Long>",
    open,
    main,
  );
}

function counter(name: string, kind = "Value"): string {
  const getter = kind === "Value" ? "getState" : `get${kind}State`;
  return `getRuntimeContext().${getter}(new ${kind}StateDescriptor<>("${name}", Types.LONG))`;
}

function namedByOption(option: string): string {
  return `String name = options.get("${option}"); new ValueStateDescriptor<>(name, Types.LONG)`;
}

/** What follows from where the type stands in a job: as a key, under TTL, or in a named state. */
export const roleRules = {
  "key/changed": rule<{ type: string }>({
    risk: "fails",
    source: EVOLUTION_PAGE,
    example: stateExample(order(SHOP, BY_ID), order(BY_ID), AS_KEY),
  }),
  "key/unsupported-type": rule<{ type: string; cause: "array" | "enum" | "pojo" }>({
    risk: "fails",
    source: STATE_PAGE,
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
    example: stateExample(order(BY_ID), order(SHOP, BY_ID), { role: "map-key" }),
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
    example: stateExample(order(), order(), { both: { flink: LAST_FLINK_1 }, new: { ttl: true } }),
  }),
  "ttl/untraced": rule({
    risk: "unknown",
    source: STATE_PAGE,
    example: stateExample(
      job("count", counter("clicks")),
      job("count", "descriptor().enableTimeToLive(ttl)", counter("clicks")),
    ),
  }),

  "job/state-added": rule<{ name: string }>({
    risk: "none",
    source: UPGRADING_PAGE,
    example: stateExample(
      job("count", counter("clicks")),
      job("count", counter("clicks"), counter("views")),
    ),
  }),
  "job/state-removed": rule<{ name: string }>({
    risk: "changes-data",
    source: UPGRADING_PAGE,
    example: stateExample(
      job("count", counter("clicks"), counter("views")),
      job("count", counter("clicks")),
    ),
  }),
  "job/state-renamed": rule<{ from: string; to: string }>({
    risk: "changes-data",
    source: UPGRADING_PAGE,
    example: stateExample(job("count", counter("clicks")), job("count", counter("clickCount"))),
  }),
  "job/uid-changed": rule<{ name: string; from?: string; to?: string }>({
    risk: "fails",
    source: UPGRADING_PAGE,
    example: stateExample(job("count", counter("clicks")), job("counter", counter("clicks"))),
  }),
  "job/operator-removed": rule<{ name: string; uid: string }>({
    risk: "fails",
    source: UPGRADING_PAGE,
    example: stateExample(job("count", counter("clicks")), job("filter")),
  }),
  "job/name-untraced": rule<{ expression: string; text: string }>({
    risk: "unknown",
    source: UPGRADING_PAGE,
    example: stateExample(
      job("count", namedByOption("clicks")),
      job("count", namedByOption("hits")),
    ),
  }),
  "job/kind-changed": rule<{ name: string; from: string; to: string }>({
    risk: "fails",
    source: STATE_PAGE,
    example: stateExample(job("count", counter("clicks")), job("count", counter("clicks", "List"))),
  }),
};
