import type { JOB_LESSONS } from "../../../lessons/tracks/jobs";
import type { LessonTexts } from "../../teaching";

const ID_AS_UID =
  "`uid` hashes its text, so the old id becomes yet another id. `setUidHash` takes an id as it is.";

export const jobLessons: LessonTexts<typeof JOB_LESSONS> = {
  "rename-uid": {
    title: "Rename a uid",
    primer: [
      "A job is a graph of operators, and each keeps its own state. This one reads page addresses, counts the visits to each, and prints the counts.",
    ],
    story: "No class changes. The counter’s uid, `count`, is tidied up to `visit-counter`.",
    why: "A savepoint files each operator’s state under an operator id, which is the hash of its uid. No operator of the new job has the old id, so Flink refuses to start.",
    more: [
      "With `--allowNonRestoredState` the job does start, and every count is lost.",
      "The function’s class is no part of the id, so you may rename or move it.",
    ],
    task: "Have Flink’s web page call the counter `visit-counter`, and keep its counts.",
    goals: { name: "The counter is called `visit-counter`" },
    hints: [
      "A uid is for Flink. An operator also has a name, which is for people.",
      'Write `.uid("count").name("visit-counter")`.',
    ],
  },
  "insert-operator": {
    title: "Insert a filter",
    story:
      "This time the counter never had a uid. A filter, which keeps no state, now drops the admin pages before they are counted.",
    why: "Without a uid, Flink generates the operator id from the operator’s place in the graph. The filter moves the counter, so it gets another id, and its state has no operator to go to.",
    more: [
      "A change after the counter can move its id too, since the id also depends on which operators are chained to it.",
      "If another operator happens to get the old id, it is handed the state instead, and there may be no error at all.",
    ],
    task: "Keep the filter where it is, and keep the counts too.",
    goals: { filter: "A filter drops the admin pages before the counter" },
    hints: [
      "Tell Flink the id that the counter had. The Job tab’s table shows it, and a click selects all of it.",
      'After the `map`, add `.setUidHash("…")` with the old id’s 32 digits.',
    ],
    mistakes: {
      lateUid:
        "A uid would have prevented this, but now it comes too late. Its hash is not the id in the savepoint.",
      idAsUid: ID_AS_UID,
    },
  },
  "add-uid": {
    title: "Add a uid at last",
    story:
      "Having learnt that lesson, you give a running counter the uid that it lacked. Nothing else changes.",
    why: "The savepoint has the state under the generated id. The hash of the new uid is another id, so adding a uid is as bad as changing one.",
    more: [
      "The next savepoint files the state under the uid. After that, `setUidHash` can go.",
      "Sources, sinks and windows keep state too. Give every operator a uid before the job first runs.",
    ],
    task: "Give the counter a uid without losing its counts.",
    goals: { uid: "The counter has a uid" },
    hints: [
      "An operator can have both a uid and the id under which to look for its old state.",
      'Keep the uid, and add `.setUidHash("…")` with the old id from the Job tab’s table.',
    ],
    mistakes: { idAsUid: ID_AS_UID },
  },
  "max-parallelism": {
    title: "Scale out",
    story: "Traffic has grown, so the job’s parallelism goes from 4 to 200. Every uid stays.",
    why: "Flink divides an operator’s keys into key groups, and each parallel instance needs at least one. Their number is the max parallelism. Nobody set it, so the first run chose 128, and the savepoint holds it to that.",
    more: [
      "Left unset, it is one and a half times the first parallelism, rounded up to a power of two, and at least 128.",
      "Set it before the first run. Later, only the State Processor API can divide the keys anew.",
    ],
    task: "Run the counter with as many instances as this savepoint allows.",
    goals: { widest: "The counter’s parallelism is as high as it can be" },
    hints: ["Each instance needs one key group.", "Write `env.setParallelism(128);`."],
    mistakes: {
      newMaximum:
        "Another max parallelism would put the keys in other groups, so Flink refuses that too.",
    },
  },
};
