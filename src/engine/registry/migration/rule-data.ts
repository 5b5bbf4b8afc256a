import { fieldPath } from "../../format/field-map";
import type { JsonNode } from "../../json/node";
import { LIMITS } from "../../format/limits";
import type { SourceRange } from "../../format/source";
import type { ValueView } from "../../format/value-view";
import { Halt } from "./halt";

/** A rule's result stands in no text. */
const NOWHERE: SourceRange = { input: "records", fileIndex: 0, start: 0, end: 0 };
/** A union's wrapper doubles the depth of a record's JSON. */
const DEEPEST = 2 * LIMITS.depth;

/**
 * Carries one record to JSONata and back. JSONata's numbers are doubles, so a long beyond 2^53
 * travels as its digits in a string: a rule can move, compare and print it, but not add to it.
 */
export class RuleData {
  readonly longs = new Set<string>();
  /** Doubles in the record that are too large to tell from an inexact calculation. */
  private readonly largeDoubles = new Set<number>();

  fromView(view: ValueView): unknown {
    switch (view.kind) {
      case "array":
        return view.items.map((item) => this.fromView(item));
      case "object":
        return Object.fromEntries(
          view.members.map(({ key, value }) => [key, this.fromView(value)]),
        );
      case "number":
        return this.fromNumber(view.text);
      default:
        return "value" in view ? view.value : null;
    }
  }

  /** Throws a `Halt` for what is not exact JSON. */
  toNode(value: unknown, depth = 0): JsonNode {
    if (depth > DEEPEST) throw new Halt("size");
    const range = { ...NOWHERE };
    if (typeof value === "string") return { kind: "string", value, range };
    if (typeof value === "boolean") return { kind: "boolean", value, range };
    if (typeof value === "number") return { kind: "number", text: this.numberText(value), range };
    if (typeof value !== "object" || value === null || isFunction(value)) {
      return { kind: "null", range };
    }
    if (Array.isArray(value)) {
      return { kind: "array", items: value.map((item) => this.toNode(item, depth + 1)), range };
    }
    const members = new Map<string, JsonNode>();
    for (const [key, member] of Object.entries(value)) {
      if (member !== undefined) members.set(key, this.toNode(member, depth + 1));
    }
    return { kind: "object", members, range };
  }

  toView(node: JsonNode, path = ""): ValueView {
    if (node.kind === "array") {
      return { kind: "array", items: node.items.map((it) => this.toView(it, `${path}[]`)), path };
    }
    if (node.kind === "object") {
      const members = [...node.members].map(([key, member]) => ({
        key,
        value: this.toView(member, fieldPath(path, key)),
      }));
      return { kind: "object", members, path };
    }
    const isLong = node.kind === "string" && this.longs.has(node.value);
    const { range: _range, ...scalar } = node;
    return isLong ? { kind: "number", text: node.value, path } : { ...scalar, path };
  }

  private fromNumber(text: string): number | string {
    const number = Number(text);
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
    if (/^-?\d+$/.test(text)) {
      this.longs.add(text);
      return text;
    }
    this.largeDoubles.add(number);
    return number;
  }

  private numberText(number: number): string {
    const magnitude = Math.abs(number);
    const couldBeLong = magnitude > Number.MAX_SAFE_INTEGER && magnitude <= 2 ** 63;
    if (couldBeLong && !this.largeDoubles.has(number)) throw new Halt("long");
    return Object.is(number, -0) ? "-0.0" : String(number);
  }
}

export function isFunction(value: object): boolean {
  return Object.hasOwn(value, "_jsonata_lambda") || Object.hasOwn(value, "_jsonata_function");
}
