import type { jobRules } from "../../engine/rules/job-rules";
import type { RuleTexts } from "../dictionary";
import { code, codeList } from "./words";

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
  },
  "job/state-renamed": {
    title: "State renamed",
    reason:
      "Flink finds a state by the name in its descriptor. Under a new name it starts empty, without any warning.",
    message: ({ from, to }) =>
      `Flink finds a state by its name. ${code(to)} starts empty without any warning, and the data of ${code(from)} is not found again.`,
    advice: ({ from }) => `Keep the name ${code(from)} in the descriptor.`,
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
  "job/unseen-state": {
    title: "A changed class may be in state",
    reason:
      "Windows, joins and `reduce` keep a stream's own elements in state, so a class can be in a savepoint with no descriptor naming it.",
    message: ({ type, keeper }) =>
      `${code(type)} has changed in a way that state does not come through whole. No descriptor here holds it, but ${keeper === undefined ? "these files do not show where it is used" : `the operator ${code(keeper)} keeps values whose type the code does not name`}.`,
    advice: ({ type }) =>
      `If state holds ${code(type)}, choose it as the type to see what happens.`,
  },
  "job/serializer-settings": {
    title: "The job chooses its own serializers",
    reason:
      "A job can force Kryo or Avro, or register serializers of its own. The rules for Flink's default serializers then no longer hold.",
    message: ({ setting }) =>
      `The job calls ${code(setting)}, so Flink may not use the serializers shown here, and this change may not restore.`,
    advice: () => "Try the restore on a copy of a savepoint.",
  },
  "job/name-untraced": {
    title: "A computed name may have changed",
    reason:
      "State is found by its name and its operator's uid. If those are computed at run time, the source alone does not show that they stay the same.",
    message: ({ expression, text }) =>
      `A state's name or a uid came from ${code(expression)}, and now comes from ${code(text)}. If the two differ at run time, the state is not found again.`,
    advice: () => "Check that the name is the same at run time, or make it a constant.",
  },
  "job/key-untraced": {
    title: "The key may have changed",
    reason:
      "Keyed state is stored under the result of `keyBy`. Flink checks only the key's type, and not what it stands for.",
    message: ({ from, to }) =>
      `\`keyBy\` took ${code(from)} and now takes ${code(to)}. Wherever that gives another value, the stored state is not found again, or is found by the wrong key.`,
    advice: () => "Keep the key as it was, unless both give the same value for every record.",
  },
  "job/window-kind-changed": {
    title: "Another kind of window",
    reason:
      "A window's state and timers are filed under the window itself. A time window and a count window are written in different ways.",
    message: ({ wasTimed }) =>
      `${wasTimed ? "A time window has become a count or global window" : "A count or global window has become a time window"}. Flink cannot read the windows in the savepoint, and refuses it.`,
    advice: () =>
      "Give the operator a new uid, and restore once with `--allowNonRestoredState`. Its open windows are lost.",
  },
  "job/window-changed": {
    title: "The window has changed",
    reason:
      "Flink restores the windows that were open with their old bounds, and does not compare assigners.",
    message: ({ from, to }) =>
      `${code(from)} is now ${code(to)}. What the open windows hold is not moved into the new ones, so the first results after the restore cover only part of their data.`,
    advice: () => "Expect partial results until the windows that were open have ended.",
  },
  "job/unused-state-unreadable": {
    title: "An unused state is still read",
    reason:
      "The heap backend reads every state in the savepoint into the new classes, also one that nobody asks for. So does operator state on any backend.",
    message: ({ name, type, field }) =>
      field === undefined
        ? `Nothing asks for ${code(name)} any more, but Flink still reads its values, and ${code(type)} may no longer fit them.`
        : `Nothing asks for ${code(name)} any more, but Flink still reads its values into ${code(type)}, whose ${code(field)} has another type. The restore or the first checkpoint fails.`,
    advice: ({ type }) =>
      `Keep ${code(type)} as it was, and give the new state a class of another name.`,
  },
  "job/type-untraced": {
    title: "A state's type may have changed",
    reason:
      "Windows, joins and `reduce` keep a stream's own elements. A lambda or a library's function does not always say what type those have.",
    message: ({ name }) =>
      `The code does not show the type of ${code(name)}, and the function that makes its values has changed.`,
    advice: () => "Name the stream's type on both sides, with `returns(…)` or a typed variable.",
  },
  "job/encoding-changed": {
    title: "The code behind stored bytes has changed",
    reason:
      "For `byte[]` state and Java's serialization, Flink only hands the bytes back. Whether they can be read is up to the job's own code.",
    message: ({ name, by }) =>
      `${code(name)} holds bytes whose layout depends on ${code(by)}, and that code or a class that it uses has changed. Flink restores the bytes without looking at them.`,
    advice: () =>
      "Check that the new code reads what the old one wrote. A `Serializable` class needs its old `serialVersionUID`.",
  },
  "job/pattern-changed": {
    title: "The pattern has changed",
    reason:
      "CEP keeps partial matches by the names of the pattern's steps, and Flink does not check them on a restore.",
    message: () =>
      "The pattern's steps have changed. A partial match that waits at a step which is gone fails the job when its next event comes.",
    advice: () => "Keep the steps and their names. Their conditions may change.",
  },
  "ttl/untraced": {
    title: "TTL may have changed",
    reason:
      "Switching TTL changes a state's bytes. A library that is handed a descriptor may switch it.",
    message: () =>
      "The descriptor goes through other library code than before, which may turn TTL on or off.",
    advice: () => "Choose that state's type, and set TTL for each side by hand.",
  },
};
