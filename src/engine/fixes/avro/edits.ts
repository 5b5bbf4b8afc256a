import { textOf, type JsonNode } from "../../json/node";
import { simpleName } from "../../jvm/types";
import { propose, type Proposal } from "../proposal";
import { arrayIn, nameOf, type ObjectNode } from "./document";
import type { SchemaPlace, Site } from "./site";

const BLANKS = new Map(
  Object.entries({
    null: "null",
    boolean: "false",
    int: "0",
    long: "0",
    float: "0.0",
    double: "0.0",
    string: '""',
    bytes: '""',
    array: "[]",
    map: "{}",
    record: "{}",
  }),
);

/** The plainest value of a type, as JSON. A union's default must be of its first branch. */
function blankOf(type: JsonNode | undefined, end: SchemaPlace): string | undefined {
  if (type?.kind === "array") return blankOf(type.items[0], end);
  const kind = textOf(type?.kind === "object" ? type.members.get("type") : type) ?? "";
  const named = BLANKS.has(kind) ? undefined : end.type;
  if (!named) return BLANKS.get(kind);
  const symbol = named.members.get("default") ?? arrayIn(named, "symbols")?.items[0];
  return symbol
    ? end.document.copy(symbol)
    : blankOf(named.members.get("type"), { ...end, type: undefined });
}

function branchesOf(type: JsonNode): JsonNode[] {
  return type.kind === "array" ? type.items : [type];
}

/** A short name for a type, for a title. */
function labelOf(type: JsonNode): string {
  if (type.kind === "array") return type.items.map(labelOf).join(" | ");
  if (type.kind !== "object") return textOf(type) ?? "";
  const { members } = type;
  const [precision, scale] = [members.get("precision"), members.get("scale")];
  if (precision?.kind === "number") {
    return `decimal(${precision.text},${scale?.kind === "number" ? scale.text : 0})`;
  }
  return textOf(members.get("logicalType") ?? members.get("name") ?? members.get("type")) ?? "";
}

export function addDefault({ mine, reads }: Site): Proposal | undefined {
  const { field, document } = mine;
  const value = reads && field ? blankOf(field.members.get("type"), mine) : undefined;
  if (!field || value === undefined) return undefined;
  const edits = document.setMember(field, "default", value);
  return propose("fix/add-default", { name: nameOf(field), value }, edits);
}

/** Null goes first, since only then can it be the default. */
export function makeOptional({ mine: { field, document }, reads }: Site): Proposal | undefined {
  const type = field?.members.get("type");
  if (!reads || !field || !type || textOf(branchesOf(type)[0]) === "null") return undefined;
  const others = branchesOf(type)
    .filter((branch) => textOf(branch) !== "null")
    .map((branch) => document.copy(branch, document.indentOf(type)));
  const union = document.replace(type, `[${['"null"', ...others].join(", ")}]`);
  const edits = [...union, ...document.setMember(field, "default", "null")];
  return propose("fix/make-optional", { name: nameOf(field) }, edits);
}

export function addAlias(site: Site, of: "field" | "type", alias: string): Proposal | undefined {
  const { document, [of]: target } = site.mine;
  if (!site.reads || !target) return undefined;
  const aliases = arrayIn(target, "aliases");
  const json = JSON.stringify(alias);
  const edits = aliases
    ? document.append(aliases, () => json)
    : document.setMember(target, "aliases", `[${json}]`);
  return propose("fix/add-alias", { name: nameOf(target), alias }, edits);
}

export function restoreFieldName({ mine, theirs }: Site): Proposal | undefined {
  if (!mine.field || !theirs?.field) return undefined;
  const name = nameOf(theirs.field);
  const edits = mine.document.setMember(mine.field, "name", JSON.stringify(name));
  return propose("fix/restore-name", { name }, edits);
}

/** Of the type that the finding is about, or of the record that holds its field. */
export function restoreName({ mine, theirs }: Site, of: "type" | "record"): Proposal | undefined {
  const [type, other] = [mine[of], theirs?.[of]];
  if (!type || !other) return undefined;
  const edits = ["name", "namespace"].flatMap((key) => {
    const [was, is] = [other, type].map((each) => textOf(each.members.get(key)) ?? "");
    return was === is ? [] : mine.document.setMember(type, key, JSON.stringify(was));
  });
  const name = [textOf(other.members.get("namespace")), nameOf(other)].filter(Boolean).join(".");
  return propose("fix/restore-name", { name }, edits);
}

/** Copies the other side's field in, as it is written there. */
export function keepField({ mine, theirs }: Site, beside?: ObjectNode): Proposal | undefined {
  // Where the field is absent, the finding points at the record that lacks it.
  const fields = arrayIn(beside ? mine.record : (mine.type ?? mine.record), "fields");
  const { field, document } = theirs ?? {};
  if (!fields || !field || !document) return undefined;
  const edits = mine.document.append(fields, (indent) => document.copy(field, indent));
  const name = nameOf(field);
  return beside
    ? propose("fix/keep-beside", { name, beside: nameOf(beside) }, edits)
    : propose("fix/keep-field", { name }, edits);
}

export function restoreType({ mine, theirs }: Site): Proposal | undefined {
  const [type, other] = [mine.field?.members.get("type"), theirs?.field?.members.get("type")];
  if (!mine.field || !type || !other || !theirs) return undefined;
  const { document, field } = mine;
  const edits = document.replace(type, theirs.document.copy(other, document.indentOf(type)));
  // A default belongs to its type.
  const oldDefault = theirs.field?.members.get("default");
  const value = oldDefault ? theirs.document.copy(oldDefault) : blankOf(other, theirs);
  if (field.members.has("default") && value !== undefined)
    edits.push(...document.setMember(field, "default", value));
  return propose("fix/restore-type", { name: nameOf(field), type: labelOf(other) }, edits);
}

/** Adds the branches that only the writer has, after the reader's own, which its default needs. */
export function acceptBoth({ mine, theirs, reads }: Site): Proposal | undefined {
  const [type, other] = [mine.field?.members.get("type"), theirs?.field?.members.get("type")];
  if (!reads || !mine.field || !type || !other || !theirs) return undefined;
  const own = new Set(branchesOf(type).map((branch) => simpleName(labelOf(branch))));
  const missing = branchesOf(other).filter((branch) => !own.has(simpleName(labelOf(branch))));
  if (missing.length === 0) return undefined;

  const { document } = mine;
  const write = (indent: string): string =>
    missing.map((branch) => theirs.document.copy(branch, indent)).join(", ");
  const indent = document.indentOf(type);
  const edits =
    type.kind === "array"
      ? document.append(type, write)
      : document.replace(type, `[${document.copy(type, indent)}, ${write(indent)}]`);
  const params = { name: nameOf(mine.field), type: missing.map(labelOf).join(" | ") };
  return propose("fix/accept-both", params, edits);
}

export function putBackSymbols(site: Site, lost: { symbols: string[] }): Proposal | undefined {
  const { type, document } = site.mine;
  const symbols = arrayIn(type, "symbols");
  if (!site.reads || !symbols) return undefined;
  const json = lost.symbols.map((name) => JSON.stringify(name)).join(", ");
  const edits = document.append(symbols, () => json);
  return propose("fix/put-back-constants", { names: lost.symbols }, edits);
}

export function addEnumDefault({ mine, reads }: Site, preferred?: string): Proposal | undefined {
  const { type, document } = mine;
  const symbols = arrayIn(type, "symbols")?.items.map(textOf) ?? [];
  const name =
    preferred ??
    symbols.find((symbol) => /^(UNKNOWN|OTHER|UNSPECIFIED)$/i.test(symbol ?? "")) ??
    symbols[0];
  if (!reads || !type || name === undefined) return undefined;
  const edits = document.setMember(type, "default", JSON.stringify(name));
  return propose("fix/add-enum-default", { name, type: nameOf(type) }, edits);
}

/** `name` is that of the field whose aliases do the harm, in the finding's record. */
export function clearAliases({ mine, reads }: Site, name: string): Proposal | undefined {
  const fields = arrayIn(mine.record, "fields")?.items.filter((each) => each.kind === "object");
  const field = fields?.find((each) => nameOf(each) === name);
  const aliases = reads ? arrayIn(field, "aliases") : undefined;
  return aliases && propose("fix/clear-aliases", { name }, mine.document.replace(aliases, "[]"));
}
