import * as v from "valibot";
import { nodeToJson } from "../../json/node";
import { parseJson } from "../../json/reader";
import { stringifyJson } from "../../util/json";
import {
  metadata,
  ruleSet,
  type SchemaReference,
  type SchemaVersion,
} from "../../format/registry-scenario";
import { layOutSchema } from "./lay-out";

const reply = v.object({
  schema: v.string(),
  schemaType: v.optional(v.literal("AVRO")),
  /** A schema of its own may have a property called `schema`. */
  type: v.optional(v.never()),
  metadata: v.nullish(metadata),
  ruleSet: v.nullish(ruleSet),
  subject: v.nullish(v.string()),
  version: v.nullish(v.number()),
  references: v.nullish(
    v.array(v.object({ name: v.string(), subject: v.string(), version: v.number() })),
  ),
});

export interface RegistryReply extends Pick<SchemaVersion, "text" | "metadata" | "ruleSet"> {
  subject?: string;
  version?: number;
  /** A reply names what its schema refers to, and does not hold it. */
  references?: Omit<SchemaReference, "text">[];
}

/** The schema inside a registry's reply, or inside a quoted string, laid out for editing. */
export function unwrapRegistryReply(text: string): RegistryReply | undefined {
  try {
    const node = parseJson({ input: "old", fileIndex: 0, name: "", text });
    const json: unknown = JSON.parse(stringifyJson(nodeToJson(node)));
    const found = v.parse(reply, typeof json === "string" ? { schema: json } : json);
    return {
      text: layOutSchema(found.schema),
      metadata: found.metadata ?? undefined,
      ruleSet: found.ruleSet ?? undefined,
      subject: found.subject ?? undefined,
      version: found.version ?? undefined,
      references: found.references ?? undefined,
    };
  } catch {
    // Whatever else it is stays as pasted, and the engine says what is wrong with it.
    return undefined;
  }
}
