import { avroHistory, avroRecord, registryScenario, stateScenario } from "../inputs.mjs";
import { megabytes, ms, runCli, scratchFolder } from "../measure.mjs";

const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const wide = (count, type) => avroRecord(many(count, (at) => ({ name: `f${at}`, type })));
const chain = (count) =>
  many(count, (at) => `record R${at} { ${at + 1 < count ? `R${at + 1}` : "int"} a; }`).join("\n");
const union = (prefix) => {
  const type = many(10_000, (at) => ({
    type: "record",
    name: `${prefix}${at}`,
    fields: [{ name: `${prefix}${at}`, type: "int" }],
  }));
  return avroRecord([{ name: "event", type }]);
};

const INPUTS = {
  "49,000 changed Avro fields": () => registryScenario([wide(49_000, "int"), wide(49_000, "long")]),
  "the same as state": () => stateScenario([wide(49_000, "int"), wide(49_000, "long")]),
  "200 versions of 41 fields": () =>
    registryScenario(many(200, (at) => avroHistory(1, 40)[0].replace("[\n", `[${field(at)},`))),
  "two unions of 10,000 unrelated records": () => registryScenario([union("A"), union("B")]),
  "51,000 Avro fields": () => registryScenario([wide(51_000, "int"), wide(51_000, "long")]),
  "a chain of 50,000 IDL records": () => registryScenario([chain(50_000), chain(50_000)]),
};

function field(number) {
  return JSON.stringify({ name: `only${number}`, type: "int", default: 0 });
}

/** The largest inputs that are answered, and some that are refused, through the whole command. */
export function* limits() {
  for (const [what, make] of Object.entries(INPUTS)) {
    const folder = scratchFolder({ "scenario.json": JSON.stringify(make()) });
    const { stdout, time, peak } = runCli(["check", "scenario.json"], folder, [0, 1, 2]);
    const verdict = /verdict: ([\w-]+)/.exec(stdout)[1];
    const result = `${verdict} in ${ms(time)}, peak ${megabytes(peak)}`;
    if (verdict !== "invalid") yield { what, result };
    else yield { what, result, target: "2 s and 1 GB", holds: time <= 2000 && peak <= 2 ** 30 };
  }
}
