import type { Scenario } from "../format/scenario";
import { registryExample } from "./example";
import type { Citation } from "./rule";

// What the Avro and registry rules build their sources and examples from.

const SPECIFICATION = "https://avro.apache.org/docs/1.11.1/specification/";
const JAVA =
  "https://github.com/apache/avro/blob/release-1.11.4/lang/java/avro/src/main/java/org/apache/avro/";

function specification(section: string): Citation {
  const url = `${SPECIFICATION}#${section.replaceAll(" ", "-")}`;
  return { title: `Avro specification: ${section}`, url };
}

export const RESOLUTION = specification("schema resolution");
export const ALIASES = specification("aliases");
export const LOGICAL_TYPES = specification("logical types");

export function javaSource(className: string): Citation {
  return { title: `Apache Avro: ${className}.java`, url: `${JAVA}${className}.java` };
}

export function field(name: string, type: unknown, more: object = {}): object {
  return { name, type, ...more };
}

export function record(name: string, fields: object[], more: object = {}): object {
  return { type: "record", name, ...more, fields };
}

export function enumOf(name: string, symbols: string[], more: object = {}): object {
  return { type: "enum", name, symbols, ...more };
}

/** The text of a record `Order` with an `id` and these fields. */
export function order(fields: object[], more: object = {}): string {
  return JSON.stringify(record("Order", [field("id", "long"), ...fields], more), null, 2);
}

/** `Order` with some fields, then with others, where the new version must read the old. */
export function backward(before: object[], after: object[]): Scenario {
  return registryExample("BACKWARD", order(before), order(after));
}

export function forward(before: object[], after: object[]): Scenario {
  return registryExample("FORWARD", order(before), order(after));
}

export function retyped(name: string, before: unknown, after: unknown): Scenario {
  return backward([field(name, before)], [field(name, after)]);
}
