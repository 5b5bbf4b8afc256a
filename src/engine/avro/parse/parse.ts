import { InputError, refuse, warningAt, type Diagnostic } from "../../format/diagnostic";
import { excerptOf, type JsonNode } from "../../json/node";
import type { Source } from "../../format/source";
import { DefaultChecker } from "../defaults";
import { schemasEqual } from "../equality";
import type { AvroSchema, NamedSchema, RecordSchema } from "../schema";
import { avroTypeName } from "../type-name";
import { inSameFile, SchemaBuilder } from "./builder";
import { readDocument } from "./document";
import { declareTypes, type Definitions } from "./named-types";
import { rankRoots } from "./roots";

export interface ParseOptions {
  /** On by default. The registry does not check the defaults of the versions that it holds. */
  validateDefaults?: boolean;
}

export interface ParsedAvro {
  /** By full name. */
  types: Map<string, NamedSchema>;
  /** The schemas that could be the root, likeliest first. */
  roots: [AvroSchema, ...AvroSchema[]];
  /** The first file taken as one schema: a list of types is then a union. */
  first: AvroSchema;
  warnings: Diagnostic[];
}

const MOST_NAMES_REPORTED = 20;

/** Reads files of Avro JSON or IDL, in any order. Throws an `InputError`. */
export function parseAvro(sources: Source[], options: ParseOptions = {}): ParsedAvro {
  const written = sources.filter(({ text }) => text.trim() !== "");
  const documents = (written.length > 0 ? written : sources).map(readDocument);
  const warnings: Diagnostic[] = [];
  const definitions = declareTypes(
    documents.flatMap(({ types, main }) => (main ? [...types, main] : types)),
    warnings,
  );
  const builder = new SchemaBuilder(definitions, warnings);
  const files = documents.map(({ types, main, namespace = "" }) => ({
    types: types.map((node) => builder.build(node, "")),
    main: main && builder.build(main, namespace),
  }));

  const [missing, ...alsoMissing] = builder.undefinedNames.values();
  if (missing) throw new InputError(missing, ...alsoMissing.slice(0, MOST_NAMES_REPORTED - 1));
  for (const [name, range] of builder.earlyUses) {
    const isOrderFree = documents.some(({ idl }) => idl && inSameFile(idl, range));
    if (!isOrderFree) warnings.push(warningAt(range, "avro/used-before-defined", { name }));
  }
  checkRedefinitions(definitions, builder.types, warnings);
  checkDefaults(definitions, options.validateDefaults ?? true, warnings);

  const [root, ...otherRoots] = rankRoots(files, builder.types);
  if (!root) refuse(documents[0]?.idl, "avro/no-schema", {});
  const first = files[0]?.main ?? rankRoots(files.slice(0, 1), new Map())[0] ?? root;
  return { types: builder.types, roots: [root, ...otherRoots], first, warnings };
}

/** Self-contained files often repeat a type. That is fine as long as they agree. */
function checkRedefinitions(
  definitions: Definitions,
  types: Map<string, NamedSchema>,
  warnings: Diagnostic[],
): void {
  for (const schema of definitions.values()) {
    const { fullName: name, range } = schema;
    const first = types.get(name);
    if (!first || first === schema) continue;
    if (!schemasEqual(first, schema)) refuse(range, "avro/redefined", { name });
    if (inSameFile(first.range, range)) {
      warnings.push(warningAt(range, "avro/defined-twice", { name }));
    }
  }
}

function checkDefaults(definitions: Definitions, isStrict: boolean, warnings: Diagnostic[]): void {
  const spans = new Map([...definitions].map(([node, schema]) => [schema, node.range]));
  const checker = new DefaultChecker((record: RecordSchema, { range }: JsonNode) => {
    const span = spans.get(record);
    return !!span && inSameFile(span, range) && span.start < range.start && range.end < span.end;
  });

  const fields = [...spans.keys()].flatMap((type) => (type.kind === "record" ? type.fields : []));
  for (const { name, type, default: node } of fields) {
    const fit = node ? checker.fit(type, node) : "fits";
    if (!node || fit === "fits") continue;
    const params = { name, type: avroTypeName(type), found: excerptOf(node) };
    if (fit === "no" && isStrict) refuse(node.range, "avro/bad-default", params);
    const id = fit === "no" ? "avro/bad-default" : "avro/later-branch-default";
    warnings.push(warningAt(node.range, id, params));
  }
}
