import type { AvroMessages } from "../../engine/format/messages/avro-messages";
import type { MessageTexts } from "../dictionary";
import { capitalize, code, codeList, count, field } from "./words";

const OWNERS = {
  schema: "A schema",
  record: "A record",
  enum: "An enum",
  fixed: "A fixed type",
  array: "An array",
  map: "A map",
  field: "A field",
};

const EXPECTED = {
  string: "a string",
  list: "a list",
  strings: "a list of strings",
  objects: "a list of objects, each with a `name` and a `type`",
  size: "a whole number of bytes",
  order: "`ascending`, `descending` or `ignore`",
  number: "a number",
};

const OTHER_FORMATS = new Map([
  ["JSON", "JSON Schema"],
  ["PROTOBUF", "Protobuf"],
]);

export const avroMessages: MessageTexts<AvroMessages> = {
  "avro/no-schema": () => "There is no Avro type here yet. Paste a schema.",
  "avro/not-a-schema": ({ found }) =>
    `A type is a name in quotes, an object or a list of types, but this is ${code(found)}.`,
  "avro/other-schema-type": ({ format }) =>
    `This is ${OTHER_FORMATS.get(format) ?? code(format)}, which the playground does not check. It knows only Avro's rules, and that format has its own.`,
  "avro/annotated-reference": ({ name }) =>
    `IDL allows no annotation on a use of ${code(name)}. Put it on the type's definition, or just before the field's name.`,
  "avro/missing-key": ({ key, owner }) => `${OWNERS[owner]} needs ${code(`"${key}"`)}.`,
  "avro/bad-key": ({ key, expected, found }) =>
    `${code(`"${key}"`)} must be ${EXPECTED[expected]}, but holds ${code(found)}.`,
  "avro/nested-type": () =>
    'Here `"type"` must be a name. Remove the `{"type": …}` around this type.',
  "avro/bare-complex-type": ({ name }) =>
    `${code(name)} needs an object of its own: ${code(`"type": {"type": "${name}", …}`)}.`,
  "avro/misspelled-type": ({ name, meant }) =>
    `Avro has no type ${code(name)}. Did you mean ${code(meant)}?`,
  "avro/undefined-name": ({ name }) => `${code(name)} is not defined; add its file.`,
  "avro/bad-name": ({ name }) =>
    `${code(name)} is not an Avro name: use letters, digits and \`_\`, and no digit first.`,
  "avro/primitive-name": ({ name }) => `A type cannot be named ${code(name)}, like a primitive.`,
  "avro/redefined": ({ name }) =>
    `${code(name)} is defined twice, in different ways. Define it once, then use its name.`,
  "avro/duplicate-field": ({ name }) => `The record already has a field ${code(name)}.`,
  "avro/duplicate-symbol": ({ name }) => `The enum already has the symbol ${code(name)}.`,
  "avro/duplicate-branch": ({ name }) =>
    `The union already has ${code(name)}. It takes one of each type, whatever their logical types.`,
  "avro/nested-union": () => "A union cannot hold another union. List all the branches in one.",
  "avro/bad-enum-default": ({ name }) => `The default ${code(name)} is not one of the symbols.`,
  "avro/bad-default": ({ name, type, found }) =>
    `The default of ${code(name)} must be ${code(type)}, but is ${code(found)}.`,
  "avro/too-many-pairs": ({ limit }) =>
    `Comparing these schemas would hold over ${count(limit, "field")} against each other. That happens when large unions have few names in common, so that Avro tries each record against every other.`,
  "avro/logical-type-on-field": ({ name }) =>
    `Avro ignores a \`logicalType\` on the field ${code(name)}. It belongs inside the field's \`type\`.`,
  "avro/idl-unexpected": ({ expected, found }) =>
    `Expected ${expected ? code(expected) : "a name"}, but ${found ? `found ${code(found)}` : "the text ends"}.`,

  "avro/later-branch-default": ({ name, found }) =>
    `The default of ${code(name)}, ${code(found)}, fits only a later branch of its union. Avro 1.12 accepts that; 1.11 refuses it.`,
  "avro/used-before-defined": ({ name }) =>
    `${code(name)} is used before it is defined. Avro 1.12 accepts that; 1.11 refuses it.`,
  "avro/defined-twice": ({ name }) =>
    `${code(name)} is defined twice. Avro 1.12 accepts that; 1.11 refuses it.`,
  "avro/bad-namespace": ({ namespace }) =>
    `${code(namespace)} is not a valid namespace. Avro 1.11 accepts it; 1.12 refuses it.`,
  "avro/dotted-alias": ({ alias }) =>
    `The alias ${code(alias)} matches a type without a namespace in Avro 1.11, but not in 1.12.`,
  "avro/fraction-cut": ({ path, found }) =>
    `${capitalize(field(path))} must be whole. Avro 1.11 cuts the fraction off ${code(found)}; 1.12 refuses it.`,

  "avro/unknown-key": ({ path }) => `The schema has no field ${code(path)}, so it is ignored.`,
  "avro/extra-key": ({ path }) =>
    `The schema has no field ${code(path)}, so Avro refuses the record.`,
  "avro/unknown-symbol": ({ path, found, symbols }) =>
    `${capitalize(field(path))} is ${code(found)}, but its symbols are ${codeList(symbols) || "none"}.`,
  "avro/bare-union-value": ({ path, found }) =>
    `${capitalize(field(path))} is a union, so ${code(found)} must be wrapped in its branch's full name, as in \`{"string": "x"}\`.`,
  "avro/not-bytes": () => "The first record is hex or base64, but this line is neither.",
  "avro/bad-bytes": ({ path }) =>
    `The bytes end early or make no sense at ${field(path)}. Were they written with this schema?`,
  "avro/bytes-left": ({ count: left }) =>
    `The record ends with ${count(left, "byte")} left over. Was it written with this schema?`,
  "avro/unreadable": ({ path }) => `Avro cannot read ${field(path)}.`,
  "avro/no-decoder": () => "Avro cannot set up a decoder for these two schemas.",

  "container/not-a-container": () => "This is not an Avro container file.",
  "container/damaged": () => "This Avro container file is cut off or damaged.",
  "container/unknown-codec": ({ codec }) =>
    `The records are compressed with ${code(codec)}, so only the schema was read. The playground reads null, deflate, snappy and zstandard.`,
  "container/cut-short": ({ records }) =>
    `The file is cut off or damaged after ${count(records, "record")}. Those were read.`,
  "container/too-many-records": ({ records }) =>
    `The file is large, so only its first ${count(records, "record")} were read.`,
};
