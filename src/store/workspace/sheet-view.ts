import * as v from "valibot";
import type { Scenario } from "../../engine/format/scenario";
import type { StatementScenario } from "../../engine/format/statement-scenario";

export const QUESTIONS = ["table", "query"] as const;

const index = v.pipe(v.number(), v.integer(), v.minValue(0));

/**
 * How a scenario is looked at. Links, reloads and Back carry every key, so a new one needs only its
 * line here and its first value in `openingView`. Links are public: a key keeps its name and meaning.
 */
const VIEW_KEYS = {
  /** The picture of the result that is in front, by its id. If absent, the first. */
  tab: v.optional(v.string()),
  showsDiff: v.boolean(),
  showsRecordsEditor: v.boolean(),
  /** Whether the Job view is a table, and not a graph. */
  showsJobTable: v.boolean(),
  /** Where the old side has a savepoint and source too: whether the source is in front. */
  showsOldSource: v.boolean(),
  /** The file in front, for each input that has several. */
  openFile: v.record(v.string(), index),
  /** For each version of a subject: its schema, its rules, or one of its references by index. */
  versionTabs: v.record(v.string(), v.union([v.picklist(["schema", "rules"]), index])),
  /** Which pair of SQL texts is in the editors. The report always covers both. */
  question: v.picklist(QUESTIONS),
  /** A subject by its index, and one of its version's references. With neither, the DDL. */
  tableTab: v.object({ subject: v.optional(index), reference: v.optional(index) }),
  /** The upgrade strategy that is open, by its id. If absent, the recommended one. */
  strategy: v.optional(v.string()),
};

export type View = v.InferOutput<v.ObjectSchema<typeof VIEW_KEYS, undefined>>;
export type VersionTab = View["versionTabs"][string];
export type Question = View["question"];
export type TableTab = View["tableTab"];

/** A scenario opens on what it changes. `question` serves where it changes nothing. */
export function openingView(scenario: Scenario, question: Question = "table"): View {
  const isStatement = scenario.kind === "statement";
  return {
    showsDiff: false,
    showsRecordsEditor: false,
    showsJobTable: false,
    showsOldSource: false,
    openFile: {},
    versionTabs: {},
    question: QUESTIONS.findLast((each) => isStatement && isEdited(scenario, each)) ?? question,
    tableTab: isStatement ? changedTable(scenario) : {},
  };
}

/** Once texts have moved, the keys that count them start again. */
export function rearrangedView(view: View, scenario: Scenario): View {
  const { showsOldSource, openFile, versionTabs, question, tableTab } = openingView(
    scenario,
    view.question,
  );
  return { ...view, showsOldSource, openFile, versionTabs, question, tableTab };
}

/** Takes the keys that are sound, since a view from outside must never keep a link from opening. */
export function readView(input: unknown, scenario: Scenario): View {
  const given = v.parse(v.fallback(v.record(v.string(), v.unknown()), {}), input);
  const sound = Object.entries(VIEW_KEYS).flatMap(([key, schema]) => {
    const { success, output } = v.safeParse(schema, given[key]);
    return success ? [[key, output] as const] : [];
  });
  return { ...openingView(scenario), ...Object.fromEntries(sound) };
}

/** What a link has to say about a view: the keys that differ from how its scenario opens. */
export function viewForLink(view: View, scenario: Scenario): Partial<View> | undefined {
  const opening = new Map(Object.entries(openingView(scenario)));
  const differing = Object.entries(view).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(opening.get(key)),
  );
  return differing.length > 0 ? Object.fromEntries(differing) : undefined;
}

export function isEdited(scenario: StatementScenario, question: Question): boolean {
  const differs = (text: string | undefined, from: string): boolean => !!text && text !== from;
  if (question === "query") return differs(scenario.new, scenario.old);
  const hasVersions = scenario.subjects?.some(({ versions }) => versions.length > 1) ?? false;
  return hasVersions || differs(scenario.newCatalog, scenario.catalog);
}

function changedTable({ subjects = [], catalog, newCatalog }: StatementScenario): TableTab {
  const changed = subjects.findIndex(({ versions }) => versions.length > 1);
  const showsDdl = subjects.length === 0 || (changed === -1 && (newCatalog ?? catalog) !== "");
  return showsDdl ? {} : { subject: Math.max(0, changed) };
}
