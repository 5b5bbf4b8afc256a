import { allOf, not } from "../goals/combine";
import { declares } from "../goals/java";
import { breaks, keeperOf, readsFromNewOperator } from "../goals/job";
import { lesson } from "../lesson";
import { stateTask } from "../scenarios";

/** What Flink generates for the counter while it has no uid and reads straight from the source. */
const GENERATED_ID = "c23d415fc474ea06323a73f2961d0634";

const PIN = `.setUidHash("${GENERATED_ID}")`;
const FILTER = '.filter(page -> !page.startsWith("/admin"))';

interface Wiring {
  parallelism?: number;
  filter?: string;
  /** The calls that follow the counter. */
  counter?: string[];
}

function visitJob({ parallelism = 4, filter, counter = [] }: Wiring): string {
  const calls = [filter ?? [], ".keyBy(page -> page)", ".map(new CountVisits())", counter];
  return `package com.example;

import org.apache.flink.api.common.functions.*;
import org.apache.flink.api.common.state.*;
import org.apache.flink.streaming.api.environment.*;

public class VisitJob {
  public static void main(String[] args) throws Exception {
    var env = StreamExecutionEnvironment.getExecutionEnvironment();
    env.setParallelism(${parallelism});
    env.socketTextStream("localhost", 9999).uid("pages")
      ${calls.flat().join("\n      ")}
      .print();
    env.execute();
  }

  static class CountVisits extends RichMapFunction<String, Long> {
    private ValueState<Long> visits;

    public void open(OpenContext context) {
      visits = getRuntimeContext().getState(
        new ValueStateDescriptor<>("visits", Long.class));
    }

    public Long map(String page) throws Exception {
      visits.update(visits.value() == null ? 1 : visits.value() + 1);
      return visits.value();
    }
  }
}
`;
}

function rewire(old: Wiring, start: Wiring, solution: Wiring): ReturnType<typeof stateTask> {
  return stateTask({ old: visitJob(old), start: visitJob(start), solution: visitJob(solution) });
}

const COUNT = ['.uid("count")'];
const ID_AS_UID = declares(/\.uid\(\s*"[0-9a-f]{32}"/);
const HAS_UID = keeperOf("visits", (counter) => counter.new?.uid !== undefined);
const IS_PINNED = declares(/\.setUidHash\(/);

export const JOB_LESSONS = {
  "rename-uid": lesson({
    ...rewire(
      { counter: COUNT },
      { counter: ['.uid("visit-counter")'] },
      { counter: [...COUNT, '.name("visit-counter")'] },
    ),
    answer: "fails",
    rule: "job/uid-changed",
    goals: { name: keeperOf("visits", ({ label }) => label === "visit-counter") },
  }),
  "insert-operator": lesson({
    ...rewire({}, { filter: FILTER }, { filter: FILTER, counter: [PIN] }),
    answer: "fails",
    rule: "job/id-changed",
    goals: {
      filter: allOf(
        declares(/\.filter\([^;]*(!\s*\w+\.startsWith|!\s*\w+\.contains)\("\/admin"\)/),
        keeperOf("visits", readsFromNewOperator),
      ),
    },
    mistakes: { lateUid: allOf(HAS_UID, not(IS_PINNED), not(ID_AS_UID)), idAsUid: ID_AS_UID },
  }),
  "add-uid": lesson({
    ...rewire({}, { counter: COUNT }, { counter: [...COUNT, PIN] }),
    answer: "fails",
    rule: "job/uid-changed",
    goals: { uid: HAS_UID },
    mistakes: { idAsUid: ID_AS_UID },
  }),
  "max-parallelism": lesson({
    ...rewire(
      { counter: COUNT },
      { counter: COUNT, parallelism: 200 },
      { counter: COUNT, parallelism: 128 },
    ),
    answer: "fails",
    rule: "job/parallelism-too-high",
    goals: { widest: keeperOf("visits", (counter) => (counter.new?.parallelism ?? 0) >= 128) },
    mistakes: { newMaximum: breaks("job/max-parallelism-changed") },
  }),
};
