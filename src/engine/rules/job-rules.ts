import { stateExample } from "./example";
import { STATE_PAGE, UPGRADING_PAGE } from "./flink-sources";
import { javaClass, nested } from "./java-examples";
import { rule } from "./rule";
import { CLASS_GONE, NO_OPERATOR } from "./thrown";

function job(uid: string, ...descriptors: string[]): string {
  const open = javaClass(
    "public void open(OpenContext context)",
    ...descriptors.map((each) => `${each};`),
  );
  const main = javaClass(
    "public static void main(String[] args)",
    `clicks.keyBy(Click::user).process(new Counter()).uid("${uid}");`,
  );
  return javaClass(
    "public class Counter extends KeyedProcessFunction<String, Click, Long>",
    open,
    main,
  );
}

function counter(name: string, kind = "Value"): string {
  const getter = kind === "Value" ? "getState" : `get${kind}State`;
  return `getRuntimeContext().${getter}(new ${kind}StateDescriptor<>("${name}", Types.LONG))`;
}

function namedByOption(option: string): string {
  return `String name = options.get("${option}"); new ValueStateDescriptor<>(name, Types.LONG)`;
}

/** A job with one counter, whose `main` ends in this statement. */
function jobWith(statement: string, ...members: string[]): string {
  return javaClass(
    "public class Counter extends RichFlatMapFunction<Click, Long>",
    ...members,
    javaClass("public void open(OpenContext context)", `${counter("clicks")};`),
    javaClass("public static void main(String[] args)", statement),
  );
}

const COUNT = 'clicks.keyBy(c -> c.user).flatMap(new Counter()).uid("count");';
const SOURCE = 'env.fromSource(kafka, watermarks, "Clicks").uid("clicks");';
const TOTALS = "clicks.map(Total::new).keyBy(t -> t.user).reduce(Total::plus);";
const FORCE_KRYO = "env.getConfig().enableForceKryo();";
const VISIT = 'new ValueStateDescriptor<>("visit", Visit.class)';

/** What follows from a whole job: its states' names, its operators' uids, and what it hides. */
export const jobRules = {
  "job/state-added": rule<{ name: string }>({
    risk: "none",
    source: UPGRADING_PAGE,
    example: stateExample(
      job("count", counter("clicks")),
      job("count", counter("clicks"), counter("views")),
    ),
  }),
  "job/state-removed": rule<{ name: string }>({
    risk: "changes-data",
    source: UPGRADING_PAGE,
    example: stateExample(
      job("count", counter("clicks"), counter("views")),
      job("count", counter("clicks")),
    ),
  }),
  "job/state-renamed": rule<{ from: string; to: string }>({
    risk: "changes-data",
    source: UPGRADING_PAGE,
    example: stateExample(job("count", counter("clicks")), job("count", counter("clickCount"))),
  }),
  "job/uid-changed": rule<{ name: string; from?: string; to?: string }>({
    risk: "fails",
    source: UPGRADING_PAGE,
    throws: [NO_OPERATOR],
    example: stateExample(job("count", counter("clicks")), job("counter", counter("clicks"))),
  }),
  "job/operator-removed": rule<{ name: string; uid: string }>({
    risk: "fails",
    source: UPGRADING_PAGE,
    throws: [NO_OPERATOR],
    example: stateExample(job("count", counter("clicks")), job("filter")),
  }),
  "job/name-untraced": rule<{ expression: string; text: string }>({
    risk: "unknown",
    source: UPGRADING_PAGE,
    example: stateExample(
      job("count", namedByOption("clicks")),
      job("count", namedByOption("hits")),
    ),
  }),
  "job/kind-changed": rule<{ name: string; from: string; to: string }>({
    risk: "fails",
    source: STATE_PAGE,
    throws: [/Incompatible (key\/value state types|state assignment modes)/i],
    example: stateExample(job("count", counter("clicks")), job("count", counter("clicks", "List"))),
  }),
  "job/class-needed": rule<{ name: string; type: string; constants: string[] }>({
    risk: "fails",
    source: UPGRADING_PAGE,
    throws: CLASS_GONE,
    example: stateExample(
      jobWith(COUNT, nested("Visit", "public int hits;"), `Object visit = ${VISIT};`),
      jobWith(COUNT),
    ),
  }),
  "job/uid-gone": rule<{ uid: string; isSure: boolean }>({
    risk: "fails",
    source: UPGRADING_PAGE,
    throws: [NO_OPERATOR],
    example: stateExample(jobWith(SOURCE), jobWith(SOURCE.replace('"clicks"', '"kafka"'))),
  }),
  "job/unseen-state": rule<{ type: string; keeper?: string }>({
    risk: "unknown",
    source: UPGRADING_PAGE,
    example: stateExample(
      jobWith(TOTALS, nested("Total", "public int sum;")),
      jobWith(TOTALS, nested("Total", "public long sum;")),
    ),
  }),
  "job/key-untraced": rule<{ from: string; to: string }>({
    risk: "unknown",
    source: UPGRADING_PAGE,
    example: stateExample(jobWith(COUNT), jobWith(COUNT.replace("c.user", "c.url"))),
  }),
  "job/serializer-settings": rule<{ setting: string }>({
    risk: "unknown",
    source: UPGRADING_PAGE,
    example: stateExample(jobWith(COUNT), jobWith(`${FORCE_KRYO}\n${COUNT}`)),
  }),
  "ttl/untraced": rule({
    risk: "unknown",
    source: STATE_PAGE,
    example: stateExample(
      job("count", counter("clicks")),
      job("count", "descriptor().enableTimeToLive(ttl)", counter("clicks")),
    ),
  }),
};
