import type { jobRules } from "../../engine/rules/job-rules";
import type { RuleTexts } from "../dictionary";
import { code, codeList } from "./words";

function uid(name: string | undefined): string {
  return name === undefined ? "none" : code(name);
}

export const jobRuleTexts: RuleTexts<typeof jobRules> = {
  "job/state-added": {
    title: "State added",
    reason: "A state that is not in the savepoint starts empty.",
    message: ({ name }) => `The state ${code(name)} is new, and starts empty.`,
  },
  "job/state-removed": {
    title: "State gone",
    reason:
      "Flink gives no warning about a stored state that the new code never asks for. Its data is simply not read again.",
    message: ({ name }) =>
      `The new code has no state ${code(name)}. Nothing reads its data any more, and Flink does not say so.`,
    advice: () => "If its whole operator is gone, the restore needs `--allowNonRestoredState`.",
  },
  "job/state-renamed": {
    title: "State renamed",
    reason:
      "Flink finds a state by the name in its descriptor. Under a new name it starts empty, without any warning.",
    message: ({ from, to }) =>
      `Flink finds a state by its name. ${code(to)} starts empty without any warning, and the data of ${code(from)} is not found again.`,
    advice: ({ from }) => `Keep the name ${code(from)} in the descriptor.`,
  },
  "job/uid-changed": {
    title: "Operator uid changed",
    reason:
      "A savepoint files state under each operator's uid. State whose uid is gone stops the restore, or is dropped with `--allowNonRestoredState`.",
    message: ({ name, from, to }) =>
      `The uid of the operator that holds ${code(name)} changed from ${uid(from)} to ${uid(to)}, so its state is not found again. The restore fails, or with \`--allowNonRestoredState\` starts empty.`,
    advice: ({ from }) =>
      from === undefined
        ? "Set the old operator's id with `setUidHash` for one restore."
        : `Keep the uid ${code(from)}.`,
  },
  "job/operator-removed": {
    title: "Operator gone",
    reason:
      "Flink refuses a savepoint that holds state for an operator that no longer exists, unless it is told to drop that state.",
    message: ({ name, uid: id }) =>
      `No operator has the uid ${code(id)} any more, so Flink has nowhere to put ${code(name)} and refuses the savepoint.`,
    advice: () => "If you mean to drop that state, restore with `--allowNonRestoredState`.",
  },
  "job/name-untraced": {
    title: "A computed name may have changed",
    reason:
      "State is found by its name and its operator's uid. If those are computed at run time, the source alone does not show that they stay the same.",
    message: ({ expression, text }) =>
      `A state's name or uid comes from ${code(expression)}, and the text ${code(text)} is no longer in the code. If it was part of that name, the state is not found again.`,
    advice: () => "Check that the name is the same at run time, or make it a constant.",
  },
  "job/kind-changed": {
    title: "Another kind of state",
    reason:
      "Value, list and map state are stored in different ways, and Flink converts none into another.",
    message: ({ name, from, to }) =>
      `${code(name)} was ${code(from)} and is now ${code(to)}. Flink does not convert one kind of state to another.`,
    advice: () => "Give the new state another name, and move the data in your code.",
  },
  "job/class-needed": {
    title: "An unused state still needs its class",
    reason:
      "A savepoint keeps every state that the job ever had. Flink rebuilds each one's serializer on a restore, and needs its classes for that.",
    message: ({ name, type, constants }) =>
      `Nothing reads ${code(name)} any more, but the savepoint holds it, and Flink loads every state's classes. ${code(type)} ${constants.length > 0 ? `has lost ${codeList(constants)}` : "is gone"}, so the restore fails.`,
    advice: ({ type }) =>
      `Keep ${code(type)} as it was, or take the state out of the savepoint with the State Processor API.`,
  },
  "job/uid-gone": {
    title: "Operator uid gone",
    reason:
      "Sources, windows and keyed process functions keep state that no descriptor shows. Flink finds it by the operator's uid, like any other.",
    message: ({ uid: id, isSure }) =>
      isSure
        ? `No operator has the uid ${code(id)} any more. It kept state of its own, such as offsets or timers, so Flink refuses the savepoint.`
        : `No operator has the uid ${code(id)} any more. If it kept state, as sinks and joins do, Flink refuses the savepoint.`,
    advice: ({ uid: id }) =>
      `Keep the uid ${code(id)}. If you mean to drop that state, restore with \`--allowNonRestoredState\`.`,
  },
  "job/unseen-state": {
    title: "A changed class may be in state",
    reason:
      "Windows, joins and `reduce` keep a stream's own elements in state, so a class can be in a savepoint with no descriptor naming it.",
    message: ({ type, keeper }) =>
      `${code(type)} has changed in a way that state does not come through whole. No descriptor here holds it, but ${keeper === undefined ? "these files do not show where it is used" : `the job's ${code(keeper)} keeps values whose type the code does not name`}.`,
    advice: ({ type }) =>
      `If state holds ${code(type)}, choose it as the type to see what happens.`,
  },
  "job/key-untraced": {
    title: "The key may have changed",
    reason:
      "Keyed state is stored under the result of `keyBy`. A lambda does not say what type that is.",
    message: ({ from, to }) =>
      `\`keyBy\` took ${code(from)} and now takes ${code(to)}. If the key's type differs, Flink refuses the state, and if its value does, the state is not found again.`,
    advice: () => "Keep the key as it was. A `KeySelector` class would show its type.",
  },
  "job/serializer-settings": {
    title: "The job chooses its own serializers",
    reason:
      "A job can force Kryo or Avro, or register serializers of its own. The rules for Flink's default serializers then no longer hold.",
    message: ({ setting }) =>
      `The job calls ${code(setting)}, so Flink may not use the serializers shown here, and this change may not restore.`,
    advice: () => "Try the restore on a copy of a savepoint.",
  },
  "ttl/untraced": {
    title: "TTL changed for some state",
    reason:
      "Switching TTL changes a state's bytes. Where the code does not show which state is meant, nobody can tell the outcome from here.",
    message: () =>
      "A call of `enableTimeToLive` was added or removed, and its descriptor cannot be traced from here.",
    advice: () => "Choose that state's type, and set TTL for each side by hand.",
  },
};
