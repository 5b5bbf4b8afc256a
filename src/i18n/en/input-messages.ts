import type { InputMessages } from "../../engine/format/messages/input-messages";
import type { MessageTexts } from "../dictionary";
import { capitalize, code, count, field } from "./words";

const EXPECTED = {
  value: "a value",
  key: "a key in double quotes",
  colon: "a colon",
  comma: "a comma or a closing bracket",
};

export const inputMessages: MessageTexts<InputMessages> = {
  "scenario/not-an-object": () => "A scenario is a JSON object with `version` and `kind`.",
  "scenario/not-json": () => "This is not JSON, so it cannot be a scenario.",
  "scenario/newer-version": ({ version }) =>
    `This scenario has format ${version}, from a newer playground. Update to open it.`,
  "scenario/missing-key": ({ key }) => `The scenario has no ${code(key)}.`,
  "scenario/bad-value": ({ key, expected, received }) =>
    `The scenario's ${code(key)} is ${code(received)}, but must be ${expected}.`,
  "link/damaged": () => "This link is cut off or damaged. Ask for it again, and copy all of it.",
  "link/newer-version": ({ version }) =>
    `This link has format ${version}, from a newer playground. Update to open it.`,
  "limit/source-size": ({ megabytes }) =>
    `The source is over ${megabytes} MB. Keep only the files that the type uses.`,
  "limit/records-size": ({ megabytes }) => `The records are over ${megabytes} MB. Use fewer.`,
  "limit/link-size": ({ megabytes }) =>
    `A link holds at most ${megabytes} MB. Share the scenario as a file instead.`,
  "limit/depth": ({ limit }) => `This is nested more than ${limit} levels deep.`,
  "limit/fields": ({ limit }) =>
    `The type has over ${limit.toLocaleString("en")} fields once its nested types are expanded.`,
  "limit/declared-fields": ({ limit }) =>
    `These files declare over ${count(limit, "field")}. Keep only those that the state uses.`,
  "limit/superclasses": ({ limit }) => `This class has more than ${limit} superclasses.`,
  "limit/values": ({ limit, perByte }) =>
    `These bytes claim more than ${limit.toLocaleString("en")} values plus ${perByte} a byte. They are damaged, or hold a huge list of nulls or empty records.`,
  "limit/versions": ({ limit }) => `The subject has over ${limit} versions. Keep the recent ones.`,
  "limit/sql-size": ({ limit }) =>
    `The statement has over ${limit.toLocaleString("en")} columns and expressions once its views are expanded.`,
  "text/curly-quote": ({ found }) =>
    `${code(found)} is a curly quote, as word processors write them. Use a straight one.`,
  "text/outside-fence": () => "This text is outside the Markdown code fence, and was skipped.",
  "text/other-encoding": ({ encoding }) => `It is not UTF-8, and was read as ${code(encoding)}.`,
  "text/not-in-encoding": ({ encoding, line }) =>
    `Line ${line} has bytes that are not valid in ${code(encoding)}.`,
  "text/unknown-encoding": ({ encoding }) =>
    `There is no encoding ${code(encoding)}. Use a name such as \`gbk\`, \`shift_jis\` or \`windows-1252\`.`,
  "json/empty": () => "There is nothing here yet. Paste a schema.",
  "json/unexpected": ({ found, expected }) =>
    `Expected ${EXPECTED[expected]}, but found ${code(found)}.`,
  "json/unexpected-end": () => "The text ends too early: a bracket is not closed.",
  "json/trailing-comma": () => "JSON allows no trailing comma before a closing bracket. Remove it.",
  "json/trailing-text": () => "There is more text after the end of the JSON value.",
  "json/single-quote": () => "JSON strings take double quotes, not single ones.",
  "json/bad-string": () => "This string is not closed, or holds a bad escape or a raw tab.",
  "json/bad-number": ({ found }) => `${code(found)} is not a JSON number.`,
  "record/wrong-value": ({ path, expected, found }) =>
    `${capitalize(field(path))} must be ${code(expected)}, but is ${code(found)}.`,
  "record/missing-field": ({ path }) => `The record has no ${code(path)}.`,
  "record/unknown-field": ({ path }) => `The old type has no field ${code(path)}.`,
  "engine/internal-error": ({ detail }) =>
    `The playground itself failed on this input, and your text is untouched: ${code(detail)}`,
};
