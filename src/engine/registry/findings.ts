import type { Finding } from "../format/finding";
import type { PairResult, RegistryFinding } from "../format/registry-report";
import type { Level } from "../format/registry-scenario";
import { worstRisk } from "../format/risk";
import { finding } from "../rules/finding";
import type { History } from "./history";
import { includesPair, type LevelPairs } from "./levels";
import type { Pair } from "./pairs";

/** A pair's own findings, and those that come of how the registry treats it. */
export function findingsOf(pair: Pair, scope: LevelPairs): RegistryFinding[] {
  const { reader, writer, comparison, steps, findings } = pair;
  const indexes = { reader: reader.index, writer: writer.index };
  const place = { path: "", old: writer.schema.range, new: reader.schema.range };
  const versions = { reader: reader.index + 1, writer: writer.index + 1 };
  const more: Finding[] = [];
  if (steps.length > 0 && !comparison.compatible && includesPair(scope.checked, indexes)) {
    more.push(finding("registry/rules-without-group", place, versions));
    more.push(...comparison.findings.filter(({ risk }) => risk === "fails").slice(0, 100));
  }
  if (steps.length === 0 && reader.group !== writer.group && worstRisk(findings) === "fails") {
    more.push(finding("registry/group-without-rules", place, versions));
  }
  return [...more.map((made) => ({ ...made, pair: indexes })), ...findings];
}

/** A transitive level meets one change once for each older version. The newest says it. */
export function withoutRepeats(findings: RegistryFinding[]): RegistryFinding[] {
  const seen = new Set<string>();
  return findings.filter(({ rule, path, params: { reader = 0, writer = 0, ...params } }) => {
    const key = JSON.stringify([rule, path, params, reader < writer]);
    return !seen.has(key) && seen.add(key);
  });
}

/** Hazards of the history as a whole. None of them adds risk. */
export function historyFindings(level: Level, history: History, pairs: PairResult[]): Finding[] {
  const { versions, last } = history;
  const place = { path: "", new: last.schema.range };
  const findings: Finding[] = [];

  const unpromised = pairs.filter(({ reader, promised }) => reader === last.index && !promised);
  const unreadable = unpromised.filter(({ risk }) => risk === "fails");
  if ((level === "BACKWARD" || level === "FULL") && unreadable.length > 0) {
    const others = unreadable.map(({ writer }) => `v${writer + 1}`);
    const params = { level, version: last.index + 1, others };
    findings.push(finding("registry/older-version-unreadable", place, params));
  }
  for (const { index, given, rules, schema } of versions) {
    if (given.ruleSet || rules.length === 0) continue;
    const params = { version: index + 1, rules: rules.map(({ name }) => name) };
    findings.push(finding("registry/rules-inherited", { path: "", new: schema.range }, params));
  }
  return findings;
}
