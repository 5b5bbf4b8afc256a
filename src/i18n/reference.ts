import { sourcesOf } from "../engine";
import type { Scenario } from "../engine/format/scenario";
import type { Source } from "../engine/format/source";
import type { RuleId } from "../engine/rules/catalogue";
import type { Rule } from "../engine/rules/rule";
import type { Dictionary } from "./dictionary";

type TopicOf<Id> = Id extends `${infer Start}/${string}` ? Start : never;

export type Topic = TopicOf<RuleId>;

/** A rule with its words in one language. The page and `explain` both show these. */
export interface RuleEntry extends Rule {
  id: RuleId;
  topic: Topic;
  title: string;
  reason: string;
}

export function ruleEntries(rules: Record<string, Rule>, dictionary: Dictionary): RuleEntry[] {
  return (Object.entries(rules) as [RuleId, Rule][]).map(([id, rule]) => ({
    ...rule,
    id,
    topic: id.split("/")[0] as Topic,
    title: dictionary.rules[id].title,
    reason: dictionary.rules[id].reason,
  }));
}

export function byTopic(entries: RuleEntry[]): [Topic, RuleEntry[]][] {
  const topics = [...new Set(entries.map(({ topic }) => topic))];
  return topics.map((topic) => [topic, entries.filter((each) => each.topic === topic)]);
}

/** A class such as `java.io.EOFException`, or the registry's `error code: 409`. */
const NAMES_AN_EXCEPTION = /\w(Exception|Error)\b|error.code/;

/** By exception if the query holds one, likeliest first, and otherwise by its words. */
export function searchEntries(
  entries: RuleEntry[],
  query: string,
  rulesForException: (text: string) => string[],
): { found: RuleEntry[]; isException: boolean } {
  const thrown = rulesForException(query).flatMap((rule) =>
    entries.filter(({ id }) => id === rule),
  );
  if (thrown.length > 0) return { found: thrown, isException: true };
  const found = entriesMatching(entries, query);
  return { found, isException: found.length === 0 && NAMES_AN_EXCEPTION.test(query) };
}

const CHINESE = /\p{Script=Han}/u;
const TERM = /\p{Script=Han}+|[^\p{Script=Han}\s/，。、？“”-]+/gu;

/** The entries that have every word of the query. Those that have them in their name come first. */
function entriesMatching(entries: RuleEntry[], query: string): RuleEntry[] {
  const terms = query.toLowerCase().match(TERM) ?? [];
  const hasAll = (text: string): boolean =>
    terms.every((term) => hasTerm(text.toLowerCase(), term));
  const named = entries.filter(({ id, title }) => hasAll(`${id} ${title}`));
  const described = entries.filter(({ id, title, reason }) => hasAll(`${id} ${title} ${reason}`));
  return [...new Set([...named, ...described])];
}

/** Chinese has no spaces between words, so each character need only be found with a neighbour. */
function hasTerm(text: string, term: string): boolean {
  if (text.includes(term)) return true;
  if (!CHINESE.test(term)) return false;
  const pairsFound = Array.from({ length: term.length - 1 }, (_, start) =>
    text.includes(term.slice(start, start + 2)),
  );
  return term.split("").every((_, index) => pairsFound[index - 1] || pairsFound[index]);
}

const INPUTS = ["catalog", "newCatalog", "versions", "old", "new", "records"] as const;

/** An example's texts, with each version's migration rules as a text of their own. */
export function exampleTexts(example: Scenario): Omit<Source, "fileIndex">[] {
  return INPUTS.flatMap((input) => sourcesOf(example, input)).flatMap((source) => {
    const isVersion = example.kind === "registry" && source.input === "versions";
    const { metadata, ruleSet } = (isVersion && example.versions[source.fileIndex]) || {};
    if (!metadata && !ruleSet) return source.text.trim() === "" ? [] : [source];
    const text = JSON.stringify({ metadata, ruleSet }, null, 2);
    return [source, { ...source, name: `${source.name} (metadata, ruleSet)`, text }];
  });
}

/** An example's options, by their names in a scenario, which are the same in every language. */
export function settingsOf(example: Scenario): string[] {
  if (example.kind === "statement") return [`mode: ${example.mode}`];
  if (example.kind === "registry") {
    const { mode, compatibilityGroup: group } = example;
    return [`mode: ${mode}`, ...(group ? [`compatibilityGroup: ${group}`] : [])];
  }
  const sides = (["flink", "ttl", "avroClass", "type"] as const).flatMap((key) => {
    const [before = "-", after = "-"] = [example.old[key], example.new[key]];
    if (before === after) return before === "-" ? [] : [`${key}: ${before}`];
    return [`${key}: ${before} → ${after}`];
  });
  return [`role: ${example.role}`, `backend: ${example.backend}`, ...sides];
}
