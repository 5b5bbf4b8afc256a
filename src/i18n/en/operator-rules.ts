import type { operatorRules } from "../../engine/rules/operator-rules";
import type { RuleTexts } from "../dictionary";
import { code, codeList } from "./words";

function uid(name: string | undefined): string {
  return name === undefined ? "none" : code(name);
}

/** What forcing the restore would cost. */
function ifForced(states: string[]): string {
  const lost =
    states.length > 0 ? codeList(states) : "all that it keeps, such as offsets or timers";
  return `With \`--allowNonRestoredState\` the job starts, and loses ${lost}.`;
}

function refusal(isSure: boolean): string {
  return isSure
    ? "Flink refuses the savepoint."
    : "If it kept state, as connectors often do, Flink refuses the savepoint.";
}

export const operatorRuleTexts: RuleTexts<typeof operatorRules> = {
  "job/no-uid": {
    title: "State without a uid",
    reason:
      "An operator without a uid gets an id from its place in the graph. Nearly any edit of the graph changes that id, and the savepoint no longer fits.",
    message: ({ operators }) =>
      `${codeList(operators)} ${operators.length === 1 ? "keeps state and has" : "keep state and have"} no uid. Adding, removing or unchaining an operator, even a stateless one, can then stop the restore.`,
    advice: () => "Give each a uid, and its old id with `setUidHash` for the first restore.",
  },
  "job/id-depends-on-parallelism": {
    title: "The id depends on the deployed parallelism",
    reason:
      "Flink chains two operators only if their parallelism is equal, and a generated id depends on the chains. Where the code sets no parallelism, the deployment does.",
    message: ({ operator, parallelism }) => {
      if (parallelism === undefined)
        return `The state of ${code(operator)} is found again if the job runs at a parallelism above 1, where it had the id that \`setUidHash\` names. At 1 it had another, and Flink refuses the savepoint.`;
      return parallelism === 1
        ? `The state of ${code(operator)} is found again if the job runs at a parallelism of 1. At a higher one, the ids of the two sides differ, and Flink refuses the savepoint.`
        : `The state of ${code(operator)} is found again at a parallelism of ${parallelism}, which the savepoint shows. At 1, the generated ids differ, and Flink refuses the savepoint.`;
    },
    advice: ({ parallelism = 1 }) =>
      parallelism === 1
        ? "Check against a savepoint, or set your parallelism on the environment on both sides."
        : "Restore at the same parallelism.",
  },
  "job/id-changed": {
    title: "Generated id changed",
    reason:
      "A savepoint files state under each operator's id. Without a uid, Flink computes that from the operator's place in the graph and from how it is chained.",
    message: ({ operator, states, isSure }) =>
      `${code(operator)} has no uid, and the changed graph gives it another id. ${refusal(isSure)} ${ifForced(states)}`,
    advice: () => "Pin the old id with `setUidHash`, and give the operator a uid for the future.",
  },
  "job/uid-changed": {
    title: "Operator uid changed",
    reason:
      "A savepoint files state under each operator's uid. State whose uid is gone stops the restore, or is dropped with `--allowNonRestoredState`.",
    message: ({ operator, states, from, to }) =>
      `The uid of ${code(operator)} changed from ${uid(from)} to ${uid(to)}, so its state has no operator to go to. ${ifForced(states)}`,
    advice: ({ from }) =>
      from === undefined
        ? "Set the old operator's id with `setUidHash` for one restore."
        : `Keep the uid ${code(from)}.`,
  },
  "job/operator-removed": {
    title: "Operator gone",
    reason:
      "Flink refuses a savepoint that holds state for an operator that no longer exists, unless it is told to drop that state.",
    message: ({ operator, states, isSure }) =>
      `The new job has no ${code(operator)}. ${refusal(isSure)} ${ifForced(states)}`,
    advice: () => "If you mean to drop that state, restore once with `--allowNonRestoredState`.",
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
  "job/state-misplaced": {
    title: "State lands on another operator",
    reason:
      "Flink hands state to whichever operator has its id, and does not ask whether that is the one that wrote it.",
    message: ({ operator, receiver }) =>
      `The id of ${code(operator)} now belongs to ${operator === receiver ? "another " : ""}${code(receiver)}. Flink gives the state to that one without a warning, and the operator that wrote it does not get it back.`,
    advice: () => "Give each operator its own uid back, or pin its old id with `setUidHash`.",
  },
  "job/duplicate-uid": {
    title: "Two operators have one uid",
    reason: "Each operator of a job needs an id of its own.",
    message: ({ uid: id }) => `Two operators have the uid ${code(id)}, so the job does not start.`,
    advice: () => "Give the new operator another uid.",
  },
  "job/uid-required": {
    title: "An operator lacks its uid",
    reason:
      "With generated uids turned off, every operator needs a uid, whether it keeps state or not.",
    message: ({ operator }) =>
      `The job turns generated uids off, and ${code(operator)} has none, so the job does not start.`,
    advice: () => "Give it a uid.",
  },
  "job/max-parallelism-changed": {
    title: "Max parallelism changed",
    reason:
      "The max parallelism is the number of key groups into which state is cut. It is fixed when a job first starts, and Flink checks it for every operator.",
    message: ({ from, to, isDerived }) =>
      from === undefined || to === undefined
        ? "The max parallelism is set in another way, and one of the two numbers is known only at run time. If they differ, Flink refuses the savepoint."
        : `The savepoint has a max parallelism of ${from}${isDerived ? ", which Flink derived from the first parallelism" : ""}, and the new job sets ${to}. Flink refuses the savepoint.`,
    advice: () =>
      "Keep the number that the savepoint has. Only rewriting it with the State Processor API can change that.",
  },
  "job/parallelism-too-high": {
    title: "Parallelism above its maximum",
    reason:
      "Each subtask needs at least one key group, so a job can never scale past the max parallelism with which it first started.",
    message: ({ parallelism, maximum, isDerived }) =>
      maximum === undefined
        ? `A parallelism of ${parallelism} needs a max parallelism as high, and that of the savepoint is known only at run time.`
        : `A parallelism of ${parallelism} is above the savepoint's max parallelism of ${maximum}${isDerived ? ", which Flink derived from the first parallelism" : ""}. The job does not start.`,
    advice: () => "Stay within the maximum, or rewrite the savepoint with the State Processor API.",
  },
  "job/connector-changed": {
    title: "Another connector under one id",
    reason:
      "A connector keeps offsets or transactions in a form of its own. Another one ignores them or misreads them.",
    message: ({ from, to }) =>
      `${code(to)} takes the place of ${code(from)}, and gets its state. It may start from its default position without a warning, or fail on what it reads.`,
    advice: () =>
      "Give it a new uid and a start position, and restore once with `--allowNonRestoredState`.",
  },
  "job/wiring-untraced": {
    title: "Changed wiring was not followed",
    reason:
      "Where settings or a library decide which operators there are, the source does not give their ids. The same wiring is taken to give the same graph.",
    message: ({ code: text }) =>
      `The graph depends on ${code(text)}, which cannot be followed without a run, and the wiring has changed. Some state may have no operator to go to.`,
    advice: () => "Check against a savepoint of the running job, which has the real ids.",
  },
  "job/sql-changed": {
    title: "SQL in the job was not checked",
    reason:
      "The planner makes a query's operators and state. Flink promises no restore after a change of the query or of the release.",
    message: ({ isEdited }) =>
      `${isEdited ? "The job's SQL or Table API calls have changed" : "The job runs SQL on another release"}. The planner may give it other operators, and their state is not checked here.`,
    advice: () => "Try the restore on a copy of a savepoint.",
  },
  "job/gone": {
    title: "Job not found",
    reason:
      "A job is followed from the method that makes its environment. Without that, nothing says which operators get its state.",
    message: ({ job, isDeleted }) =>
      isDeleted
        ? `The job ${code(job)} is deleted, so nothing restores its state.`
        : `The new side does not show the wiring of ${code(job)}, so its operators were not checked.`,
  },
};
