import type { SavepointMessages } from "../../engine/format/messages/savepoint-messages";
import type { UnreadReason } from "../../engine/format/stored";
import type { MessageTexts } from "../dictionary";
import { code, codeList, count } from "./words";

const UNREAD: Record<UnreadReason, (state: string, className: string) => string> = {
  native: (state) =>
    `The structure of ${state} is read, but its records are in RocksDB's own files or in a changelog, and are not. A canonical savepoint has them.`,
  "missing-file": (state) => `Records of ${state} are in a file that is missing.`,
  kryo: (state, className) => `Records of ${state} hold ${className} under Kryo, and are not read.`,
  custom: (state) => `Records of ${state} were written by a custom serializer, and are not read.`,
  subclass: (state, className) =>
    `Records of ${state} hold the subclass ${className}, whose fields the savepoint does not list, and are not read.`,
  hidden: (state) =>
    `Records of ${state} come after a value of another state that cannot be read. A canonical savepoint keeps them apart.`,
  misfit: (state) => `Records of ${state} do not fit its own serializer. The file may be damaged.`,
};

export const savepointMessages: MessageTexts<SavepointMessages> = {
  "savepoint/no-metadata": () =>
    "There is no `_metadata` among these files. Flink writes it last, so a savepoint without one was never completed.",
  "savepoint/several": ({ folders }) =>
    `These are several savepoints: ${codeList(folders)}. Give one of them.`,
  "savepoint/not-metadata": ({ file }) =>
    `${code(file)} does not start as the \`_metadata\` of a Flink savepoint does.`,
  "savepoint/newer": ({ file, version }) =>
    `${code(file)} has format version ${version}, which is of a newer Flink than this tool knows.`,
  "savepoint/older": ({ file, version }) =>
    `${code(file)} has format version ${version}, which is too old to be read here. Take a savepoint with Flink 1.17 or later.`,
  "savepoint/cut": ({ file }) =>
    `${code(file)} is cut off: it ends before its content does. Copy it again.`,
  "savepoint/damaged": ({ file }) =>
    `${code(file)} is damaged: a length or a mark in it is not as Flink writes them. Copy it again.`,
  "savepoint/zip-method": ({ file }) =>
    `${code(file)} is encrypted, or packed with another method than deflate. Unpack it, and give the folder.`,
  "savepoint/record-too-large": ({ file, megabytes }) =>
    `One key in ${code(file)} has over ${megabytes} MB of state, which is more than can be read at once.`,
  "savepoint/missing-files": ({ files, more }) =>
    `The savepoint names ${count(files.length + more, "file")} that ${files.length > 1 ? "are" : "is"} not here. Add ${codeList(files)}.`,
  "savepoint/changelog": ({ operator }) =>
    `The latest keyed state of ${code(operator)} is in a changelog, which is not read. A savepoint has none.`,
  "savepoint/unknown-snapshot": ({ state, className }) =>
    `The type of ${code(state)} is known only to ${code(className)}, which is never run here.`,
  "savepoint/records-unread": ({ state, reason, className = "" }) =>
    UNREAD[reason](code(state), code(className)),
  "savepoint/records-not-reached": ({ state }) =>
    `No record of ${code(state)} is in the part of the savepoint that was read. \`rewrite\` reads it all.`,
  "savepoint/which-state": ({ states }) =>
    states.length > 0
      ? `Choose one of the savepoint's states: ${codeList(states)}.`
      : "The savepoint has no state of the job's own that can be read.",
  "savepoint/not-checked": ({ types }) =>
    `Not checked: ${codeList(types)} ${types.length > 1 ? "were" : "was"} not given`,
  "savepoint/other-source": ({ type, path }) =>
    `The old source is not the code that wrote this savepoint: ${code(type)} differs${path ? ` at ${code(path)}` : ""}. The savepoint is used for it, and the source is not.`,
  "savepoint/other-job": ({ id }) =>
    `The old source is not the code that wrote this savepoint: its job has no operator ${code(id)}. Only its classes are used.`,
  "savepoint/migration-needs-classes": () =>
    "A migration job reads the savepoint with the old classes. Add their source beside the savepoint.",
  "inspect/not-state": () => "Only the sources of a Flink job, or a savepoint, can be inspected.",
  "inspect/other-language": () =>
    "This job code is not Java, so its operators and states are not listed.",
  "inspect/untraced": (params) =>
    `Only a run would tell what comes of ${code(params.code)}, so the operators, ids or names here may differ.`,
  "inspect/type-unread": ({ state, types }) =>
    types.length > 0
      ? `${code(state)} holds ${codeList(types)}, whose source is not here.`
      : `The code does not show the type of ${code(state)}.`,
};
