import { stateExample } from "./example";
import { javaClass } from "./java-examples";
import type { Scenario } from "../format/scenario";

export function counter(name: string, kind = "Value"): string {
  const getter = kind === "Value" ? "getState" : `get${kind}State`;
  return `getRuntimeContext().${getter}(new ${kind}StateDescriptor<>("${name}", Types.LONG));`;
}

export const SOURCE = 'env.socketTextStream("localhost", 9999).uid("clicks")';
export const KEYED = `${SOURCE}\n  .keyBy(line -> line)`;
export const COUNT = `${KEYED}\n  .flatMap(new Counter()).uid("count");`;

interface JobParts {
  /** What follows the making of the environment in `main`. */
  main?: string;
  /** The body of the function's `open`. */
  open?: string;
  members?: string[];
}

/** A job in one class, which is also its function. */
export function job({
  main = COUNT,
  open = counter("clicks"),
  members = [],
}: JobParts = {}): string {
  const environment = "var env = StreamExecutionEnvironment.getExecutionEnvironment();";
  return javaClass(
    "public class Counter extends RichFlatMapFunction<String, Long>",
    ...members,
    javaClass("public void open(OpenContext context)", open),
    javaClass("public static void main(String[] args)", environment, main),
  );
}

/** The job, and the same with the first `from` replaced. */
export function jobEdit(parts: JobParts, from: string, to: string): Scenario {
  return stateExample(job(parts), job(parts).replace(from, to));
}
