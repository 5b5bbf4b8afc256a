import type { StateScenario } from "../format/state-scenario";
import { stateExample } from "./example";
import { KRYO_SNAPSHOT, POJO_SNAPSHOT } from "./flink-sources";
import { order } from "./java-examples";
import { rule } from "./rule";

/** What a savepoint does not hold of the old code. */
export type OldSourcePart = "kryo" | "equals" | "hashCode" | "constructor" | "subclass";

/** A savepoint with one state of `Order`, whose fields have these snapshots, and the new class. */
function savedOrder(snapshots: Record<string, object>, newClass: string): StateScenario {
  const fields = Object.entries(snapshots).map(([name, snapshot]) => ({
    name,
    declaredIn: "Order",
    snapshot,
  }));
  const value = { kind: "pojo", className: "Order", fields };
  const savepoint = {
    operators: [{ states: [{ name: "order", kind: "value", ttl: false, value }] }],
  };
  const scenario = stateExample("", newClass);
  return { ...scenario, old: { ...scenario.old, files: [], savepoint } };
}

const ID = { kind: "basic", className: "java.lang.Long" };

/** What follows where the old side is a savepoint, and not its source. */
export const savepointRules = {
  "type/old-source-needed": rule<{ path: string; types: string[]; about: OldSourcePart }>({
    risk: "unknown",
    source: KRYO_SNAPSHOT,
    example: savedOrder(
      { id: ID, tags: { kind: "kryo", className: "java.util.ArrayList" } },
      order("public java.util.ArrayList<String> tags;"),
    ),
  }),
  "pojo/nulls-not-checked": rule<{ paths: string[] }>({
    risk: "none",
    warning: true,
    source: POJO_SNAPSHOT,
    example: savedOrder({ id: ID }, order()),
  }),
};
