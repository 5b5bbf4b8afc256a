// Avro as Java has it. This loads avsc, so only the worker and the CLI may import it.

export { checkExpansion } from "./budget";
export { compareAvro } from "./compare";
export type { AvroComparison } from "./compare";
export { schemasEqual, schemasIdentical } from "./equality";
export { describeAvro } from "./explain/describe";
export { meaningOf } from "./meaning";
export { definedNames } from "./parse/defined-names";
export { parseAvro } from "./parse/parse";
export type { ParsedAvro, ParseOptions } from "./parse/parse";
export { missingSymbols } from "./resolve/check";

export { defaultOf } from "./defaults";
export { promotes } from "./resolve/promotion";

export { branchesOf, isNamed, labelOf, typesWithin } from "./schema";
export type { AvroSchema, EnumSchema, Field, NamedSchema, RecordSchema } from "./schema";
export { schemaToJson } from "./to-json";
export { avroTypeName } from "./type-name";
export { encodeAvroValue } from "./values/encode";
export { readAvroValue, readJavaJson } from "./values/from-json";
export { readAvroRecords } from "./values/records";
export type { AvroRecord } from "./values/records";
export { sampleAvroValue } from "./values/sample";
export type { AvroValue } from "./values/value";
export { viewAvroValue } from "./values/view";
