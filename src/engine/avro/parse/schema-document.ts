import type { JsonNode } from "../../json/node";
import type { SourceRange } from "../../format/source";

/** One file, in whatever form it came, as the JSON of an `.avsc`. */
export interface SchemaDocument {
  /** The types that a protocol or an IDL file lists. */
  types: JsonNode[];
  /** The schema that the file as a whole stands for, if it does. */
  main?: JsonNode;
  /** Where the short names in `main` are sought. */
  namespace?: string;
  /** Set on IDL, in which types may come in any order: the start of the file. */
  idl?: SourceRange;
}
