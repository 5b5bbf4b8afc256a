import type { RewriteMessages } from "../../engine/format/messages/rewrite-messages";
import type { MessageTexts } from "../dictionary";
import { capitalize, code, codeList, field } from "./words";

export const rewriteMessages: MessageTexts<RewriteMessages> = {
  "rewrite/no-records": () => "Only the records of Java classes and Avro schemas can be rewritten.",
  "rewrite/which-state": ({ states }) =>
    `Choose the state that the records are of. The job has ${codeList(states)}.`,
  "rewrite/not-avro": () => "An Avro container holds Avro records, but this type is not Avro.",
  "rewrite/other-schema": () =>
    "The container was written with another schema than the old one. Give the container itself as the old schema.",
  "rewrite/unknown-codec": ({ codec }) =>
    `The records are compressed with ${code(codec)}. Only null, deflate, snappy and zstandard can be read.`,
  "rewrite/too-long": ({ megabytes }) =>
    `Over ${megabytes} MB would have to be read at once: one record, one array, or records with a Markdown fence or a block comment. Use plain JSON Lines.`,
  "rewrite/unknown": ({ paths }) =>
    `Nobody can tell what is read${paths.length > 0 ? ` at ${codeList(paths)}` : ""}.`,
  "rewrite/computed": ({ path, expression }) =>
    `${capitalize(field(path))} gets ${code(expression)}, which only running the code would tell.`,
};
