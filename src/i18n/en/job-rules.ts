import type { jobRules } from "../../engine/rules/job-rules";
import type { RuleTexts } from "../dictionary";
import { code, codeList } from "./words";

function uid(name: string | undefined): string {
  return name === undefined ? "none" : code(name);
}

export const jobRuleTexts: RuleTexts<typeof jobRules> = {
  "job/state-added": {
    title: "State added",
    message: ({ name }) => `The state ${code(name)} is new, and starts empty.`,
  },
  "job/state-removed": {
    title: "State gone",
    message: ({ name }) =>
      `The new code has no state ${code(name)}. Nothing reads its data any more, and Flink does not say so.`,
    advice: () => "If its whole operator is gone, the restore needs `--allowNonRestoredState`.",
  },
  "job/state-renamed": {
    title: "State renamed",
    message: ({ from, to }) =>
      `Flink finds a state by its name. ${code(to)} starts empty without any warning, and the data of ${code(from)} is not found again.`,
    advice: ({ from }) => `Keep the name ${code(from)} in the descriptor.`,
  },
  "job/uid-changed": {
    title: "Operator uid changed",
    message: ({ name, from, to }) =>
      `The uid of the operator that holds ${code(name)} changed from ${uid(from)} to ${uid(to)}, so its state is not found again. The restore fails, or with \`--allowNonRestoredState\` starts empty.`,
    advice: ({ from }) =>
      from === undefined
        ? "Set the old operator's id with `setUidHash` for one restore."
        : `Keep the uid ${code(from)}.`,
  },
  "job/operator-removed": {
    title: "Operator gone",
    message: ({ name, uid: id }) =>
      `No operator has the uid ${code(id)} any more, so Flink has nowhere to put ${code(name)} and refuses the savepoint.`,
    advice: () => "If you mean to drop that state, restore with `--allowNonRestoredState`.",
  },
  "job/name-untraced": {
    title: "A computed name may have changed",
    message: ({ expression, text }) =>
      `A state's name or uid comes from ${code(expression)}, and the text ${code(text)} is no longer in the code. If it was part of that name, the state is not found again.`,
    advice: () => "Check that the name is the same at run time, or make it a constant.",
  },
  "job/kind-changed": {
    title: "Another kind of state",
    message: ({ name, from, to }) =>
      `${code(name)} was ${code(from)} and is now ${code(to)}. Flink does not convert one kind of state to another.`,
    advice: () => "Give the new state another name, and move the data in your code.",
  },
  "job/class-needed": {
    title: "An unused state still needs its class",
    message: ({ name, type, constants }) =>
      `Nothing reads ${code(name)} any more, but the savepoint holds it, and Flink loads every state's classes. ${code(type)} ${constants.length > 0 ? `has lost ${codeList(constants)}` : "is gone"}, so the restore fails.`,
    advice: ({ type }) =>
      `Keep ${code(type)} as it was, or take the state out of the savepoint with the State Processor API.`,
  },
  "job/uid-gone": {
    title: "Operator uid gone",
    message: ({ uid: id, isSure }) =>
      isSure
        ? `No operator has the uid ${code(id)} any more. It kept state of its own, such as offsets or timers, so Flink refuses the savepoint.`
        : `No operator has the uid ${code(id)} any more. If it kept state, as sinks and joins do, Flink refuses the savepoint.`,
    advice: ({ uid: id }) =>
      `Keep the uid ${code(id)}. If you mean to drop that state, restore with \`--allowNonRestoredState\`.`,
  },
  "job/unseen-state": {
    title: "A changed class may be in state",
    message: ({ type, keeper }) =>
      `${code(type)} has changed in a way that state does not come through whole. No descriptor here holds it, but ${keeper === undefined ? "these files do not show where it is used" : `the job's ${code(keeper)} keeps values whose type the code does not name`}.`,
    advice: ({ type }) =>
      `If state holds ${code(type)}, choose it as the type to see what happens.`,
  },
  "job/key-untraced": {
    title: "The key may have changed",
    message: ({ from, to }) =>
      `\`keyBy\` took ${code(from)} and now takes ${code(to)}. If the key's type differs, Flink refuses the state, and if its value does, the state is not found again.`,
    advice: () => "Keep the key as it was. A `KeySelector` class would show its type.",
  },
  "job/serializer-settings": {
    title: "The job chooses its own serializers",
    message: ({ setting }) =>
      `The job calls ${code(setting)}, so Flink may not use the serializers shown here, and this change may not restore.`,
    advice: () => "Try the restore on a copy of a savepoint.",
  },
  "ttl/untraced": {
    title: "TTL changed for some state",
    message: () =>
      "A call of `enableTimeToLive` was added or removed, and its descriptor cannot be traced from here.",
    advice: () => "Choose that state's type, and set TTL for each side by hand.",
  },
};
