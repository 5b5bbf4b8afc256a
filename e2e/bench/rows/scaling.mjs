import { orderContainer } from "../containers.mjs";
import { avroHistory, avroPair, ORDER_SCHEMAS, orderLines, pojoPair } from "../inputs.mjs";
import { registryScenario, stateScenario } from "../inputs.mjs";
import { allocatedBy, megabytes, ms, race, times, verdictOf } from "../measure.mjs";
import { withEngine } from "./rewrite.mjs";

const withRecords = (count) => ({ ...registryScenario(ORDER_SCHEMAS), records: orderLines(count) });

const GROWTHS = [
  { what: "POJO fields", sizes: [500, 5000], make: (count) => stateScenario(pojoPair(count)) },
  {
    what: "Avro state fields",
    sizes: [500, 5000],
    make: (count) => stateScenario(avroPair(count)),
  },
  {
    what: "registry fields",
    sizes: [500, 5000],
    make: (count) => registryScenario(avroPair(count)),
  },
  {
    what: "versions (42 to 420 pairs)",
    sizes: [7, 21],
    make: (count) => registryScenario(avroHistory(count, 100)),
  },
  { what: "records in a report", sizes: [1000, 10_000], make: withRecords },
  { what: "records rewritten", sizes: [20_000, 200_000], make: orderContainer, work: withEngine },
];

export async function* scaling() {
  for (const { what, sizes, make, work = verdictOf } of GROWTHS) {
    const jobs = sizes.map(make).map((input) => () => work(input));
    const [short, long] = await race(jobs, { rounds: 7, warmUp: 2 });
    const [little, much] = [await allocatedBy(jobs[0]), await allocatedBy(jobs[1])];
    const time = `${ms(short)} to ${ms(long)}, ${times(long / short)}`;
    const memory = `${megabytes(little)} to ${megabytes(much)} allocated, ${times(much / little)}`;
    yield {
      what: `${sizes.map((size) => size.toLocaleString("en")).join(" to ")} ${what}`,
      result: `${time}; ${memory}`,
      target: "12×",
      holds: long <= 12 * short && much <= 12 * little,
    };
  }
}
