#!/usr/bin/env node
// Writes e2e/cases/registry-drafts.jsonl: the rules that "Start a new group" drafts today, for
// generated pairs of schemas, up and down. `npm run reference -- --new --write` then records them.
import { writeFileSync } from "node:fs";
import { withModules } from "./lib/modules.mjs";

const RANDOM_PAIRS = Number(process.argv[2] ?? 200);
const FILE = new URL("../cases/registry-drafts.jsonl", import.meta.url);
const MODULES = ["index.ts", "testing/engine.ts", "avro/testing/histories.ts"];

/** Each puts a type, and values of it, into a container: empty, with one value, and with all. */
const CONTAINERS = {
  list: ({ type, values }) => ({
    type: { type: "array", items: type },
    values: [[], values.slice(-1), values],
  }),
  map: ({ type, values }) => ({
    type: { type: "map", values: type },
    values: [{}, { only: values.at(-1) }, Object.fromEntries(values.map((it, i) => [`k${i}`, it]))],
  }),
  optional: ({ type, values }) => ({
    type: ["null", type],
    values: [null, ...values.map((value) => ({ [type.name ?? type.type ?? type]: value }))],
  }),
  record: ({ type, values }, depth) => ({
    type: { type: "record", name: `Box${depth}`, fields: [{ name: "in", type }] },
    values: values.map((value) => ({ in: value })),
  }),
};

/** No double holds it, so it is a string until the record is written out. */
const LARGE_LONG = "9007199254740993";

function leaf(name) {
  const type = { type: "record", name: "Leaf", fields: [{ name, type: "long" }] };
  return { type, values: [{ [name]: 7 }, { [name]: LARGE_LONG }] };
}

const CHANGES = {
  renamed: [leaf("id"), leaf("i")],
  retyped: [
    { type: "int", values: [0, 7] },
    { type: "string", values: ["0", "7"] },
  ],
};

/** Every way to nest up to three containers. A union cannot hold a union. */
function nestings(depth = 3) {
  if (depth === 0) return [[]];
  const longer = nestings(depth - 1).flatMap((rest) =>
    Object.keys(CONTAINERS).map((name) => [name, ...rest]),
  );
  return [[], ...longer.filter(([outer, inner]) => outer !== "optional" || inner !== "optional")];
}

function recordText(value) {
  return JSON.stringify(value).replaceAll(`"${LARGE_LONG}"`, LARGE_LONG);
}

function nestedPairs() {
  return Object.entries(CHANGES).flatMap(([change, sides]) =>
    nestings().map((nesting) => {
      const containers = ["record", ...nesting];
      const wrap = (inner, name, depth) => CONTAINERS[name](inner, depth);
      const wrapped = sides.map((side) => containers.reduceRight(wrap, side));
      return {
        name: [change, ...nesting].join("-"),
        versions: wrapped.map(({ type }) => ({ text: JSON.stringify(type) })),
        records: wrapped.map(({ values }) => values.map(recordText).join("\n")),
      };
    }),
  );
}

function randomPair(engine, seed) {
  const { versions, records } = engine.randomHistory(seed);
  return { name: `random-${seed}`, versions: versions.slice(0, 2), records: [records] };
}

async function casesOf(engine, { name, versions, records }) {
  const plain = { version: 1, kind: "registry", mode: "FULL", versions };
  const { newGroup } = await engine.evaluate(plain);
  if (!newGroup) return [];
  const { compatibilityGroup, ...contract } = newGroup;
  const drafted = {
    ...plain,
    compatibilityGroup,
    versions: [versions[0], { ...versions[1], ...contract }],
  };
  const cases = [];
  for (const [writer, direction] of ["up", "down"].entries()) {
    const scenario = { ...drafted, pair: { reader: 1 - writer, writer } };
    scenario.records = records[writer] || (await generatedRecords(engine, scenario));
    const about = `The drafted rule, going ${direction}`;
    if (scenario.records) cases.push({ id: `draft/${name}/${direction}`, about, scenario });
  }
  return cases;
}

async function generatedRecords(engine, scenario) {
  const { records } = await engine.evaluate(scenario);
  return records.map(({ view }) => engine.stringifyJson(engine.viewToJson(view.before))).join("\n");
}

await withModules(MODULES, async (engine) => {
  const random = Array.from({ length: RANDOM_PAIRS }, (_, seed) => randomPair(engine, seed));
  const cases = [];
  for (const pair of [...nestedPairs(), ...random]) cases.push(...(await casesOf(engine, pair)));
  writeFileSync(FILE, cases.map((each) => `${JSON.stringify(each)}\n`).join(""));
  console.log(`${cases.length} cases`);
});
