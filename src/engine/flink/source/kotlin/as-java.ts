import { detectLanguage } from "../../../format/detect-language";
import type { Source } from "../../../format/source";
import {
  readKotlin,
  textOf,
  type KotlinClass,
  type KotlinProperty,
  type Token,
} from "./read-kotlin";

/** Java's text, or a name that stands for one of the Kotlin file. */
type Piece = string | Token;

const PRIMITIVES = ["Boolean", "Byte", "Short", "Int", "Long", "Float", "Double", "Char"];
const CLASSES = new Map([
  ["Int", "Integer"],
  ["Char", "Character"],
  ["Any", "Object"],
  ...PRIMITIVES.map((name) => [`${name}Array`, `${name.toLowerCase()}[]`] as const),
  ...["List", "Set", "Map", "Collection"].map(
    (name) => [`Mutable${name}`, `java.util.${name}`] as const,
  ),
  ...["List", "Set", "Map", "Collection", "ArrayList", "HashSet", "HashMap"].map(
    (name) => [name, `java.util.${name}`] as const,
  ),
]);
const EMPTY_COLLECTIONS: [RegExp, string][] = [
  [/^(\w*[lL]istOf|emptyList|ArrayList)$/, "ArrayList"],
  [/^(\w*[sS]etOf|emptySet|HashSet)$/, "HashSet"],
  [/^(\w*[mM]apOf|emptyMap|HashMap)$/, "HashMap"],
];

/** The Java that a Kotlin file of POJO-shaped classes compiles to. Nothing for any other file. */
export function kotlinAsJava(source: Source): Source | undefined {
  const file = detectLanguage(source) === "kotlin" ? readKotlin(source.text) : undefined;
  if (!file) return undefined;
  const pieces = [...file.header.map((line) => `${line};\n`), ...file.classes.flatMap(classOf)];
  const names = new Map<number, Token>();
  let text = "";
  for (const piece of pieces) {
    if (piece === undefined) return undefined;
    if (typeof piece !== "string") names.set(text.length, piece);
    text += typeof piece === "string" ? piece : piece.text;
  }
  const origin: Source["origin"] = (offset) => {
    const { start = 0, text: name = "" } = names.get(offset) ?? {};
    return { start, end: start + name.length };
  };
  return { ...source, text, origin };
}

/** A piece is missing where a type or a default has no translation. */
function classOf(declared: KotlinClass): (Piece | undefined)[] {
  if (declared.kind === "enum") {
    return [
      "public enum ",
      declared.name,
      " {",
      ...declared.constants.flatMap((each) => [each, ", "]),
      "}\n",
    ];
  }
  const annotation = declared.isData ? "@lombok.EqualsAndHashCode " : "";
  return [
    `${annotation}public class `,
    declared.name,
    " {\n",
    ...declared.properties.flatMap(propertyOf),
    "}\n",
  ];
}

/** A property `isOpen` has the accessors `isOpen` and `setOpen`, which Flink 1 does not take for a pair. */
function propertyOf({ name, type: written, initializer }: KotlinProperty): (Piece | undefined)[] {
  const type = javaType(written);
  const value = type && javaValue(textOf(initializer), type);
  const hasIs = /^is\P{Ll}/u.test(name.text);
  const stem = hasIs ? name.text.slice(2) : name.text.charAt(0).toUpperCase() + name.text.slice(1);
  const getter = `public ${type} ${hasIs ? "is" : "get"}${stem}() { return ${name.text}; }`;
  const setter = `public void set${stem}(${type} value) { this.${name.text} = value; }`;
  return [`private ${type} `, name, " = ", value, `;\n${getter}\n${setter}\n`];
}

function javaType(tokens: Token[]): string | undefined {
  const written = textOf(tokens);
  if (PRIMITIVES.includes(written)) return written.toLowerCase();
  const text = textOf(
    tokens.map((token) => ({ ...token, text: CLASSES.get(token.text) ?? token.text })),
  )
    .replaceAll("?", "")
    .replace(/\bArray<([^<>]+)>/g, "$1[]");
  return /^[\p{L}\d_.,<>[\]]+$/u.test(text) && !/\bArray</.test(text) ? text : undefined;
}

function javaValue(text: string, type: string): string | undefined {
  // Kotlin's whole numbers take the type that is expected of them.
  if (/^-?[\d_]+$/.test(text)) return type.toLowerCase() === "long" ? `${text}L` : text;
  const [, called] = /^(\w+)(?:<.*>)?\(\)$/.exec(text) ?? [];
  const collection = EMPTY_COLLECTIONS.find(([names]) => names.test(called ?? ""))?.[1];
  if (collection) return `new java.util.${collection}<>()`;
  if (called && /^\p{Lu}/u.test(called)) return `new ${called}()`;
  const isAlike = /^("[^$]*"|'.+'|-?\d[\w.]*|[\w.]+(\(\))?(\.\w+\(\))*)$/.test(text);
  return isAlike ? text : undefined;
}
