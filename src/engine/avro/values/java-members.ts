import type { JsonNode } from "../../json/node";
import type { RecordSchema } from "../schema";

export interface JavaMembers {
  /** By the names of the record's fields. */
  members: Map<string, JsonNode>;
  /** A key that no field takes, and that makes the decoder throw once it reads past the object. */
  extra?: string;
}

/**
 * Mirrors `JsonDecoder.doAction`, which reads an object from left to right. It puts aside the keys
 * that it passes on its way to a field, and knows those by their names only, not by an alias.
 */
export function javaMembers(schema: RecordSchema, object: Map<string, JsonNode>): JavaMembers {
  const unread = [...object].toReversed();
  const aside = new Map<string, JsonNode>();
  const members = new Map<string, JsonNode>();
  for (const { name, aliases } of schema.fields) {
    let found = aside.get(name);
    aside.delete(name);
    while (!found && unread.length > 0) {
      const [key, member] = unread.pop() as [string, JsonNode];
      if (key === name || aliases.includes(key)) found = member;
      else aside.set(key, member);
    }
    if (found) members.set(name, found);
  }
  // It skips the keys after the last field as far as the first `}`, which may be an inner one.
  const [extra = unread.find(([, member]) => holdsObject(member))?.[0]] = aside.keys();
  return { members, extra };
}

function holdsObject(node: JsonNode): boolean {
  return node.kind === "object" || (node.kind === "array" && node.items.some(holdsObject));
}
