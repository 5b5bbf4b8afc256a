import { textOf, type JsonNode } from "../../json/node";
import { simpleName } from "../../jvm/types";
import { propose, together, type Proposal } from "../proposal";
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
  const [precision, scale] = [type.members.get("precision"), type.members.get("scale")];
  if (precision?.kind === "number") {
    return `decimal(${precision.text},${scale?.kind === "number" ? scale.text : 0})`;
  }
  return (
    textOf(
      type.members.get("logicalType") ?? type.members.get("name") ?? type.members.get("type"),
    ) ?? ""
  );
}

export function addDefault({ mine, reads }: Site): Proposal | undefined {
  const { field, document } = mine;
  const value = reads && field ? blankOf(field.members.get("type"), mine) : undefined;
  if (!field || value === undefined) return undefined;
  return propose(
    "fix/add-default",
    { name: nameOf(field), value },
    document.setMember(field, "default", value),
  );
}

/** Null goes first, since only then can it be the default. */
export function makeOptional({ mine: { field, document }, reads }: Site): Proposal | undefined {
  const type = field?.members.get("type");
  if (!reads || !field || !type || textOf(branchesOf(type)[0]) === "null") return undefined;
  const others = branchesOf(type).filter((branch) => textOf(branch) !== "null");
  const union = [
    '"null"',
    ...others.map((branch) => document.copy(branch, document.indentOf(type))),
  ];
  const edits = together(
    document.replace(type, `[${union.join(", ")}]`),
    document.setMember(field, "default", "null"),
  );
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
  return propose(
    "fix/restore-name",
    { name },
    mine.document.setMember(mine.field, "name", JSON.stringify(name)),
  );
}

export function restoreTypeName({ mine, theirs }: Site): Proposal | undefined {
  const [type, other] = [mine.type, theirs?.type];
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
  const edits = mine.document.replace(
    type,
    theirs.document.copy(other, mine.document.indentOf(type)),
  );
  // A default belongs to its type.
  const oldDefault = theirs.field?.members.get("default");
  const value = oldDefault ? theirs.document.copy(oldDefault) : blankOf(other, theirs);
  const keepsDefault = mine.field.members.has("default") && value !== undefined;
  const all = keepsDefault
    ? together(edits, mine.document.setMember(mine.field, "default", value))
    : edits;
  return propose("fix/restore-type", { name: nameOf(mine.field), type: labelOf(other) }, all);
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
  return propose(
    "fix/accept-both",
    { name: nameOf(mine.field), type: missing.map(labelOf).join(" | ") },
    edits,
  );
}

export function putBackSymbols({ mine, reads }: Site, names: string[]): Proposal | undefined {
  const symbols = arrayIn(mine.type, "symbols");
  if (!reads || !symbols) return undefined;
  const edits = mine.document.append(symbols, () =>
    names.map((name) => JSON.stringify(name)).join(", "),
  );
  return propose("fix/put-back-constants", { names }, edits);
}

export function addEnumDefault({ mine, reads }: Site, preferred?: string): Proposal | undefined {
  const { type, document } = mine;
  const symbols = arrayIn(type, "symbols")?.items.map(textOf) ?? [];
  const name =
    preferred ??
    symbols.find((symbol) => /^(UNKNOWN|OTHER|UNSPECIFIED)$/i.test(symbol ?? "")) ??
    symbols[0];
  if (!reads || !type || name === undefined) return undefined;
  return propose(
    "fix/add-enum-default",
    { name, type: nameOf(type) },
    document.setMember(type, "default", JSON.stringify(name)),
  );
}

/** `name` is that of the field whose aliases do the harm, in the finding's record. */
export function clearAliases(
  { mine: { record, document }, reads }: Site,
  name: string,
): Proposal | undefined {
  const field = arrayIn(record, "fields")?.items.find(
    (each) => each.kind === "object" && nameOf(each) === name,
  );
  const aliases = field?.kind === "object" ? arrayIn(field, "aliases") : undefined;
  return reads && aliases
    ? propose("fix/clear-aliases", { name }, document.replace(aliases, "[]"))
    : undefined;
}
