import { sourcesOf } from "../../engine";
import { AVRO_STATE_EXAMPLES } from "./avro-state";
import type { Example } from "./example";
import { JOB_EXAMPLES } from "./jobs";
import { KEY_AND_KRYO_EXAMPLES } from "./keys-and-kryo";
import { POJO_EXAMPLES } from "./pojo";
import { REGISTRY_EXAMPLES } from "./registry";
import { SAVEPOINT_EXAMPLES } from "./savepoint";
import { QUERY_CHANGE_EXAMPLES, SOURCE_CHANGE_EXAMPLES } from "./statement";

/** In the menu's order. The dictionary has a title for each group and each example. */
export const EXAMPLE_GROUPS = {
  pojo: POJO_EXAMPLES,
  "keys-and-kryo": KEY_AND_KRYO_EXAMPLES,
  jobs: JOB_EXAMPLES,
  "avro-state": AVRO_STATE_EXAMPLES,
  savepoint: SAVEPOINT_EXAMPLES,
  registry: REGISTRY_EXAMPLES,
  "source-change": SOURCE_CHANGE_EXAMPLES,
  "query-change": QUERY_CHANGE_EXAMPLES,
};

export type ExampleGroup = keyof typeof EXAMPLE_GROUPS;
export type ExampleId = { [G in ExampleGroup]: keyof (typeof EXAMPLE_GROUPS)[G] }[ExampleGroup];

export const EXAMPLE_GROUP_IDS = Object.keys(EXAMPLE_GROUPS) as ExampleGroup[];

export function examplesIn(group: ExampleGroup): [ExampleId, Example][] {
  return Object.entries(EXAMPLE_GROUPS[group]) as [ExampleId, Example][];
}

export const ALL_EXAMPLES = EXAMPLE_GROUP_IDS.flatMap(examplesIn);

/** What each workspace shows on a first visit. */
export const FIRST_EXAMPLES = {
  state: POJO_EXAMPLES["rename-field"].scenario,
  registry: REGISTRY_EXAMPLES.transitive.scenario,
  statement: SOURCE_CHANGE_EXAMPLES["star-is-frozen"].scenario,
};

const EXAMPLE_SOURCES = ALL_EXAMPLES.flatMap(([, { scenario }]) =>
  (["old", "new", "versions", "catalog", "newCatalog"] as const).flatMap((input) =>
    sourcesOf(scenario, input),
  ),
);
const EXAMPLE_TEXTS = new Set(EXAMPLE_SOURCES.map(({ text }) => text));
const EXAMPLE_NAMES = new Set(EXAMPLE_SOURCES.map(({ name }) => name));

export function hasExamplesName({ name }: { name: string }): boolean {
  return EXAMPLE_NAMES.has(name);
}

/** Whether a text is anyone's work, as opposed to a blank or an untouched example. */
export function isUsersOwn({ text }: { text: string }): boolean {
  return text.trim() !== "" && !EXAMPLE_TEXTS.has(text);
}
