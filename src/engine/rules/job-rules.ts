import { stateExample } from "./example";
import { STATE_PAGE, UPGRADING_PAGE } from "./flink-sources";
import { nested } from "./java-examples";
import { COUNT, counter, job, jobEdit, KEYED, SOURCE } from "./job-examples";
import { rule } from "./rule";
import { checkRefuses, CLASS_GONE, rarely, usually, VALUE_OF_OTHER_TYPE } from "./thrown";

const BOTH = `${counter("clicks")}\n${counter("views")}`;
const VISIT = {
  open: 'getRuntimeContext().getState(new ValueStateDescriptor<>("visit", Visit.class));',
  members: [nested("Visit", "public int hits;")],
};
const HOURLY = "window(TumblingProcessingTimeWindows.of(Duration.ofHours(1)))";
const WINDOW = { main: `${KEYED}\n  .${HOURLY}\n  .reduce(String::concat).uid("hourly");` };
const PARSED = `${SOURCE}\n  .map(Parsers.clicks())\n  .countWindowAll(9).reduce((a, b) -> b).uid("last");`;

/** What becomes of the states of an operator that Flink finds again. */
export const jobRules = {
  "job/state-added": rule<{ name: string }>({
    risk: "none",
    source: UPGRADING_PAGE,
    example: stateExample(job(), job({ open: BOTH })),
  }),
  "job/state-removed": rule<{ name: string }>({
    risk: "changes-data",
    source: UPGRADING_PAGE,
    example: stateExample(job({ open: BOTH }), job()),
  }),
  "job/state-renamed": rule<{ from: string; to: string }>({
    risk: "changes-data",
    source: UPGRADING_PAGE,
    example: stateExample(job(), job({ open: counter("clickCount") })),
  }),
  "job/name-untraced": rule<{ expression: string; text: string }>({
    risk: "unknown",
    source: UPGRADING_PAGE,
    example: jobEdit({ main: COUNT.replace('"count"', "args[0]") }, "args[0]", "args[1]"),
  }),
  "job/kind-changed": rule<{ name: string; from: string; to: string }>({
    risk: "fails",
    source: STATE_PAGE,
    throws: [
      /Incompatible (key\/value state types|state assignment modes)/i,
      ...rarely(...checkRefuses(/^List to List$/)),
    ],
    example: stateExample(job(), job({ open: counter("clicks", "List") })),
  }),
  "job/window-kind-changed": rule<{ wasTimed: boolean }>({
    risk: "fails",
    source: UPGRADING_PAGE,
    throws: usually(/new (namespace|priority queue) serializer/i),
    example: jobEdit(WINDOW, HOURLY, "countWindow(100)"),
  }),
  "job/window-changed": rule<{ from: string; to: string }>({
    risk: "changes-data",
    source: UPGRADING_PAGE,
    example: jobEdit(WINDOW, "ofHours", "ofDays"),
  }),
  "job/class-needed": rule<{ name: string; type: string; constants: string[] }>({
    risk: "fails",
    source: UPGRADING_PAGE,
    throws: CLASS_GONE,
    example: stateExample(job(VISIT), job()),
  }),
  "job/unused-state-unreadable": rule<{ name: string; type: string; field?: string }>({
    risk: "fails",
    source: UPGRADING_PAGE,
    throws: rarely(
      VALUE_OF_OTHER_TYPE,
      "ClassCastException",
      /Exceeded checkpoint tolerable failure threshold/,
    ),
    example: stateExample(
      job(VISIT),
      job(VISIT).replace('"visit"', '"visit-v2"').replace("int hits", "String hits"),
      { backend: "heap" },
    ),
  }),
  "job/unseen-state": rule<{ type: string; keeper?: string }>({
    risk: "unknown",
    source: UPGRADING_PAGE,
    example: jobEdit(
      { main: PARSED, members: [nested("Click", "public int hits;")] },
      "int hits",
      "long hits",
    ),
  }),
  "job/type-untraced": rule<{ name: string }>({
    risk: "unknown",
    source: UPGRADING_PAGE,
    example: jobEdit({ main: PARSED }, "Parsers.clicks", "Parsers.views"),
  }),
  "job/key-untraced": rule<{ from: string; to: string }>({
    risk: "unknown",
    source: UPGRADING_PAGE,
    example: jobEdit({}, "line -> line", "line -> line.toLowerCase()"),
  }),
  "job/encoding-changed": rule<{ name: string; by: string }>({
    risk: "unknown",
    source: STATE_PAGE,
    throws: ["InvalidClassException", ...rarely("ClassCastException")],
    example: jobEdit(
      {
        open: 'getRuntimeContext().getState(new ValueStateDescriptor<>("last", byte[].class));',
        members: ["byte[] pack(String line) { return line.getBytes(UTF_8); }"],
      },
      "UTF_8",
      "UTF_16",
    ),
  }),
  "job/pattern-changed": rule({
    risk: "unknown",
    source: UPGRADING_PAGE,
    throws: [/does not exist in the NFA/],
    example: jobEdit(
      {
        main: `var twice = Pattern.<String>begin("first").next("second");\nCEP.pattern(${KEYED}, twice).select(match -> "twice").uid("twice");`,
      },
      '"second"',
      '"again"',
    ),
  }),
  "job/serializer-settings": rule<{ setting: string }>({
    risk: "unknown",
    source: UPGRADING_PAGE,
    example: stateExample(job(), job({ main: `env.getConfig().enableForceKryo();\n${COUNT}` })),
  }),
  "ttl/untraced": rule({
    risk: "unknown",
    source: STATE_PAGE,
    example: stateExample(
      job(),
      job({ open: counter("clicks").replace(/new .*\)\)/, "Retention.apply($&)") }),
    ),
  }),
};
