import type { OldSourcePart, savepointRules } from "../../engine/rules/savepoint-rules";
import type { RuleTexts } from "../dictionary";
import { code, codeList } from "./words";

const NOT_IN_SAVEPOINT: Record<OldSourcePart, (types: string) => string> = {
  kryo: (types) =>
    `Kryo wrote ${types}, and a savepoint does not say what that held. If it has changed, values may be garbled.`,
  equals: (types) =>
    `${types} ignores some fields when it is compared. If the old code did not, elements or keys merge.`,
  hashCode: (types) =>
    `A savepoint does not say how ${types} was hashed. If \`hashCode()\` has changed, keys miss their state.`,
  constructor: (types) =>
    `The constructor of ${types} runs on every stored value. If it has changed, it may reject or alter some.`,
  subclass: (types) =>
    `The savepoint does not have the old fields of ${types}. If one is stored and has changed, it may be misread.`,
};

const UNREAD = {
  "missing-file": {
    what: (name: string) => `A file of ${name} is missing.`,
    advice: "Add the savepoint's other files.",
  },
  changelog: {
    what: (name: string) => `The latest changes to ${name} are in a changelog, which is not read.`,
    advice: "Take a savepoint, which has no changelog.",
  },
  misfit: {
    what: (name: string) => `Some records of ${name} do not fit its own serializer.`,
    advice: "Copy the savepoint again, or take another.",
  },
};

const OLD_CODE = {
  library: (name: string) => `${name} goes to a library's operator, which may never ask for it.`,
  pattern: () =>
    "Partial matches name the steps of the old CEP pattern. If those have changed, the job fails on them.",
  type: (name: string) =>
    `The new code does not show the type of ${name}, so it was taken to be the saved one.`,
  ttl: (name: string) =>
    `A library configures ${name}, and may have turned its time to live on or off.`,
  encoding: (name: string) =>
    `The job's own code makes the bytes of ${name}, and may now make them otherwise.`,
};

const CODE_PARTS = {
  key: "what `keyBy` picks",
  window: "the size of a window",
};
const BACKENDS = { heap: "the heap", rocksdb: "RocksDB" };

export const savepointRuleTexts: RuleTexts<typeof savepointRules> = {
  "type/old-source-needed": {
    title: "Only the old source can tell",
    reason:
      "A savepoint describes serializers, and holds no code. It says nothing of classes under Kryo, of `equals` and `hashCode`, or of a constructor.",
    message: ({ types, about }) => NOT_IN_SAVEPOINT[about](codeList(types)),
    advice: () => "Add the old source beside the savepoint.",
  },
  "pojo/nulls-not-checked": {
    title: "Primitive fields must not have been boxed",
    reason:
      "A primitive and its wrapper share a serializer, so a savepoint does not say whether a field could be null. A stored null cannot be put into a primitive.",
    message: ({ paths }) =>
      `${codeList(paths)} cannot be null. The savepoint does not say whether that was so before, and only the records shown here were checked.`,
    advice: () => "Add the old source, or check every record with `rewrite`.",
  },
  "savepoint/state-unread": {
    title: "A part of the state was not read",
    reason:
      "Each subtask writes its own files, with its own snapshots. What is not read may hold anything.",
    message: ({ name, cause }) => UNREAD[cause].what(code(name)),
    advice: ({ cause }) => UNREAD[cause].advice,
  },
  "savepoint/backend-changed": {
    title: "Another backend cannot read this format",
    reason:
      "Checkpoints and native savepoints hold keyed state in the format of the backend that wrote them.",
    message: ({ from, to }) =>
      `The keyed state is in the native format of ${BACKENDS[from]}, and the new job runs on ${BACKENDS[to]}.`,
    advice: () => "Keep the backend, or take a canonical savepoint.",
  },
  "savepoint/records-in-flight": {
    title: "The checkpoint holds records in flight",
    reason:
      "An unaligned checkpoint keeps the records between operators as bytes without a snapshot, so they are never migrated.",
    message: () =>
      "If the type of a stream or the shape of the job has changed, these records are misread. They were not checked.",
    advice: () => "Take a savepoint before changing the job.",
  },
  "savepoint/sessions-added": {
    title: "Session windows do not find the open windows",
    reason:
      "Session windows reach their contents through a list of merged windows, which no other window writes.",
    message: ({ operator }) =>
      `${code(operator)} now has session windows. Those that are open in the savepoint never fire.`,
    advice: () => "Stop the old job with `--drain`, so that its windows fire first.",
  },
  "savepoint/code-not-compared": {
    title: "The old code was not compared",
    reason:
      "A savepoint holds types and values, and none of the code that gives them their meaning.",
    message: ({ parts }) =>
      `A savepoint does not tell ${parts.map((part) => CODE_PARTS[part]).join(", or ")}. Flink restores it whether or not that has changed.`,
    advice: () => "To have it compared, add the old source beside the savepoint.",
  },
  "savepoint/several-jobs": {
    title: "Several jobs fit this savepoint",
    reason:
      "A savepoint does not name the job that wrote it, and jobs that share functions have states of the same names.",
    message: ({ job, others }) =>
      `It was checked against ${code(job)}, but may as well be of ${codeList(others)}.`,
    advice: () => "Choose the job (`--job` on the command line), or give only its files.",
  },
  "savepoint/needs-old-code": {
    title: "Only the old code can tell",
    reason:
      "Code that cannot be followed is trusted while it is the same on both sides, and a savepoint has no code.",
    message: ({ name, about }) => OLD_CODE[about](code(name)),
    advice: () => "Add the old source beside the savepoint.",
  },
};
