import type { Backend, StateScenario } from "../format/state-scenario";
import { stateExample } from "./example";
import { KRYO_SNAPSHOT, POJO_SNAPSHOT, SAVEPOINTS_PAGE, UPGRADING_PAGE } from "./flink-sources";
import { order } from "./java-examples";
import { rule } from "./rule";

/** What a savepoint does not hold of the old code. */
export type OldSourcePart = "kryo" | "equals" | "hashCode" | "constructor" | "subclass";

/** What a savepoint does not hold of an operator's code. */
export type CodePart = "key" | "window";

/** The old side is a savepoint of this one operator, without any source. */
function saved(operator: object, newCode: string, origin?: object): StateScenario {
  const savepoint = { origin, operators: [operator] };
  return stateExample("", newCode, { old: { files: [], savepoint } });
}

/** An operator with one state of `Order`, whose fields have these snapshots. */
function orders(snapshots: Record<string, object>): object {
  const fields = Object.entries(snapshots).map(([name, snapshot]) => {
    return { name, declaredIn: "Order", snapshot };
  });
  const value = { kind: "pojo", className: "Order", fields };
  return { states: [{ name: "order", kind: "value", ttl: false, value }] };
}

const ID = { kind: "basic", className: "java.lang.Long" };
const ORDERS = orders({ id: ID });
const CHECKPOINT = { type: "checkpoint", flink: ["2.1", "2.3"], backend: "rocksdb" };

/** A savepoint of one operator with the uid `sum`, and jobs in which this call makes that operator. */
function savedSum(call: string, states: object[], jobs = ["Job"]): StateScenario {
  const source = (name: string): string => `class ${name} {
    public static void main(String[] args) throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.fromSequence(1, 100).uid("numbers").keyBy(number -> number % 10, Types.LONG)
            ${call}
            .uid("sum").print();
        env.execute();
    }
}
`;
  const operator = { id: "239c254b5ff89532b198266322bc819f", key: ID, states };
  return saved(operator, jobs.map(source).join("\n"));
}

const CONTENTS = {
  name: "window-contents",
  kind: "reducing",
  ttl: false,
  value: ID,
  namespace: "time-window",
};
const WINDOW_STATES = [
  CONTENTS,
  { ...CONTENTS, name: "_timer_state/event_window-timers", kind: "timers" },
];

/** What follows where the old side is a savepoint, and not its source. */
export const savepointRules = {
  "type/old-source-needed": rule<{ path: string; types: string[]; about: OldSourcePart }>({
    risk: "unknown",
    source: KRYO_SNAPSHOT,
    example: saved(
      orders({ id: ID, tags: { kind: "kryo", className: "java.util.ArrayList" } }),
      order("public java.util.ArrayList<String> tags;"),
    ),
  }),
  "pojo/nulls-not-checked": rule<{ paths: string[] }>({
    risk: "none",
    warning: true,
    source: POJO_SNAPSHOT,
    example: saved(ORDERS, order()),
  }),
  "savepoint/state-unread": rule<{ name: string; cause: "missing-file" | "changelog" | "misfit" }>({
    risk: "unknown",
    source: SAVEPOINTS_PAGE,
    example: saved({ ...ORDERS, gaps: [{ cause: "missing-file" }] }, order()),
  }),
  "savepoint/backend-changed": rule<{ from: Backend; to: Backend }>({
    risk: "fails",
    source: SAVEPOINTS_PAGE,
    throws: [/Unexpected state handle type/],
    example: { ...saved(ORDERS, order(), CHECKPOINT), backend: "heap" },
  }),
  "savepoint/records-in-flight": rule({
    risk: "none",
    warning: true,
    source: SAVEPOINTS_PAGE,
    example: saved({ ...ORDERS, hasInFlightData: true }, order()),
  }),
  "savepoint/sessions-added": rule<{ operator: string }>({
    risk: "changes-data",
    source: UPGRADING_PAGE,
    example: savedSum(
      ".window(EventTimeSessionWindows.withGap(Duration.ofHours(1))).reduce(Long::sum)",
      WINDOW_STATES,
    ),
  }),
  "savepoint/code-not-compared": rule<{ parts: CodePart[] }>({
    risk: "none",
    source: UPGRADING_PAGE,
    example: savedSum(
      ".window(TumblingEventTimeWindows.of(Duration.ofHours(1))).reduce(Long::sum)",
      WINDOW_STATES,
    ),
  }),
  "savepoint/several-jobs": rule<{ job: string; others: string[] }>({
    risk: "unknown",
    source: UPGRADING_PAGE,
    example: savedSum(
      ".countWindow(10).reduce(Long::sum)",
      [{ ...CONTENTS, namespace: "global-window" }],
      ["LiveJob", "ReportJob"],
    ),
  }),
  "savepoint/needs-old-code": rule<{
    name: string;
    about: "type" | "ttl" | "encoding" | "library" | "pattern";
  }>({
    risk: "unknown",
    source: UPGRADING_PAGE,
    example: savedSum(
      ".window(TumblingEventTimeWindows.of(Duration.ofHours(1))).aggregate(Library.sum())",
      [{ ...CONTENTS, kind: "aggregating" }],
    ),
  }),
};
