import type { JsonNode } from "../../json/node";

/** Gives the new JSON text of one part of a record. Throws `GIVE_UP`. */
export type Reshape = (node: JsonNode) => string;

/** Thrown at anything out of the ordinary. The record then goes the general way, which says what. */
export const GIVE_UP = new Error("This record needs the general way");

export interface OldField {
  name: string;
  present: Reshape;
  /** For a record that leaves the field out. It is given the record. */
  absent: Reshape;
}

/** It takes the text of the old field at an index, or always has the same. */
export type NewField = { name: string } & ({ source: number } | { text: string });

export function giveUp(): never {
  throw GIVE_UP;
}

/** Compiles when the first value comes, so that a part which no record has costs nothing. */
export function lazily(compile: () => Reshape): Reshape {
  let reshape: Reshape | undefined;
  return (node) => (reshape ??= compile())(node);
}

/** Every old field is read, so that a fault in a dropped one is noticed too. */
export function reshapeObject(oldFields: OldField[], newFields: NewField[]): Reshape {
  if (newFields.some(({ name }) => mayBeIndex(name))) return giveUp;
  const pieces: { before: string; source: number }[] = [];
  let fixedText = "{";
  for (const [index, field] of newFields.entries()) {
    fixedText += `${index > 0 ? "," : ""}${JSON.stringify(field.name)}:`;
    if ("text" in field) {
      fixedText += field.text;
    } else {
      pieces.push({ before: fixedText, source: field.source });
      fixedText = "";
    }
  }
  const end = `${fixedText}}`;

  return (node) => {
    if (node.kind !== "object") giveUp();
    let unknownKeys = node.members.size;
    const texts = oldFields.map(({ name, present, absent }) => {
      const member = node.members.get(name);
      if (!member) return absent(node);
      unknownKeys--;
      return present(member);
    });
    if (unknownKeys > 0) giveUp();
    let text = "";
    for (const { before, source } of pieces) text += before + texts[source];
    return text + end;
  };
}

export function reshapeArray(item: Reshape): Reshape {
  return (node) => {
    if (node.kind !== "array") giveUp();
    let text = "";
    for (const each of node.items) text += text === "" ? item(each) : `,${item(each)}`;
    return `[${text}]`;
  };
}

/** `keyText` gives a key in quotes. It must give up on one that it would change. */
export function reshapeMap(
  keyText: (key: string, map: JsonNode) => string,
  value: Reshape,
): Reshape {
  return (node) => {
    if (node.kind !== "object") giveUp();
    let text = "";
    for (const [key, member] of inWrittenOrder(node.members)) {
      text += `${text === "" ? "" : ","}${keyText(key, node)}:${value(member)}`;
    }
    return `{${text}}`;
  };
}

/** The general way writes a JavaScript object, which puts the keys that are numbers first. */
function inWrittenOrder(members: Map<string, JsonNode>): Iterable<[string, JsonNode]> {
  for (const key of members.keys()) {
    if (mayBeIndex(key)) return Object.entries(Object.fromEntries(members));
  }
  return members;
}

function mayBeIndex(key: string): boolean {
  const first = key.charAt(0);
  return first >= "0" && first <= "9";
}
