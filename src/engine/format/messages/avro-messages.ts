import type { NoParams } from "./params";

type Named = { name: string };
type BadDefault = { name: string; type: string; found: string };

/** What can be wrong with an Avro schema, its records or a container file. */
export interface AvroMessages {
  "avro/no-schema": NoParams;
  "avro/not-a-schema": { found: string };
  "avro/other-schema-type": { format: string };
  "avro/missing-key": {
    key: string;
    owner: "schema" | "record" | "enum" | "fixed" | "array" | "map" | "field";
  };
  "avro/bad-key": {
    key: string;
    expected: "string" | "list" | "strings" | "objects" | "size" | "order" | "number";
    found: string;
  };
  "avro/nested-type": NoParams;
  "avro/bare-complex-type": Named;
  "avro/misspelled-type": { name: string; meant: string };
  "avro/undefined-name": Named;
  "avro/bad-name": Named;
  "avro/primitive-name": Named;
  "avro/redefined": Named;
  "avro/duplicate-field": Named;
  "avro/duplicate-symbol": Named;
  "avro/duplicate-branch": Named;
  "avro/nested-union": NoParams;
  "avro/bad-enum-default": Named;
  "avro/bad-default": BadDefault;
  "avro/too-many-pairs": { limit: number };
  "avro/annotated-reference": Named;
  "avro/logical-type-on-field": Named;
  /** With no `expected` token, a name was expected. `found` is empty at the end of the text. */
  "avro/idl-unexpected": { expected?: string; found: string };

  // Accepted with a warning, because Avro 1.11 and 1.12 disagree.
  "avro/later-branch-default": BadDefault;
  "avro/used-before-defined": Named;
  "avro/defined-twice": Named;
  "avro/bad-namespace": { namespace: string };
  "avro/dotted-alias": { alias: string };
  "avro/fraction-cut": { path: string; found: string };

  "avro/unknown-key": { path: string };
  "avro/extra-key": { path: string };
  "avro/unknown-symbol": { path: string; found: string; symbols: string[] };
  "avro/bare-union-value": { path: string; found: string };
  "avro/not-bytes": NoParams;
  "avro/bad-bytes": { path: string };
  "avro/bytes-left": { count: number };
  "avro/unreadable": { path: string };
  "avro/no-decoder": NoParams;

  "container/not-a-container": NoParams;
  "container/damaged": NoParams;
  "container/unknown-codec": { codec: string };
  "container/cut-short": { records: number };
  "container/too-many-records": { records: number };
}
