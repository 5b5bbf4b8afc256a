import type { RepositoryMessages } from "../../engine/format/messages/repository-messages";
import type { MessageTexts } from "../dictionary";
import { code, codeList } from "./words";

export const repositoryMessages: MessageTexts<RepositoryMessages> = {
  "file/skipped": ({ name }) => `${code(name)} cannot be read. It affects only what uses it.`,
  "file/other-language": ({ names }) =>
    `Not read, being Scala or Kotlin that nothing checked here uses: ${codeList(names)}.`,
  "file/schema-built": ({ names }) =>
    `An Avro schema that code builds is not read, and counts only if a state holds it and it changes: ${codeList(names)}.`,
  "file/not-text": () => "It is not a text file.",
  "file/not-checked": ({ names }) => `Not checked: ${codeList(names)} could not be read`,
  "build/unreadable": ({ name }) =>
    `${code(name)} is not well formed, so no release or version was taken from it.`,
  "build/no-release": ({ assumed }) =>
    `This build does not show Flink's version, so ${assumed} is assumed. Name the release if that is wrong.`,
  "build/unknown-release": ({ version, assumed }) =>
    `Flink ${code(version)} is not known here, and is taken as ${assumed}, the nearest that is.`,
  "settings/not-an-object": () => 'The settings are a JSON object, such as `{"flink": "1.20"}`.',
  "settings/unknown-key": ({ key, known }) =>
    `There is no setting ${code(key)}. There are ${known.map(code).join(", ")}.`,
  "settings/missing-key": ({ key }) => `${code(key)} is missing.`,
  "settings/empty-value": ({ key }) => `${code(key)} is empty.`,
  "settings/bad-value": ({ key, expected, received }) =>
    `${code(key)} is ${code(received)}, but must be ${code(expected)}.`,
  "settings/unknown-rule": ({ rule }) =>
    `There is no rule ${code(rule)}. Each finding shows its rule's id.`,
  "upgrade/same-serializer": () => "Both releases store it in the same bytes",
  "upgrade/new-state": () => "It is new, and starts empty",
  "upgrade/converted": () => "Flink converts it as it restores, and keeps every value",
};
