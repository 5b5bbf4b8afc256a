import { avroTypeName, isNamed } from "../avro";
import { message } from "../format/message";
import type {
  LevelResult,
  PairResult,
  RegistryReport,
  VersionSummary,
} from "../format/registry-report";
import { LEVELS } from "../format/choices";
import type { RegistryScenario, VersionPair } from "../format/registry-scenario";
import { worstRisk } from "../format/risk";
import { sourcesOf } from "../format/sources";
import { sortFindings } from "../rules/finding";
import { notesOn, reasonFor, upgradeOrder } from "./advice";
import { findingsOf, historyFindings, withoutRepeats } from "./findings";
import { pairToOpen, readHistory, type History, type Version } from "./history";
import { includesPair, pairsUnder, type LevelPairs } from "./levels";
import { draftGroup } from "./migration/draft";
import { fieldsOf, PairAnalyser, type Pair } from "./pairs";
import { rewriteRecords } from "./records";
import { registrationOf } from "./registration";

/** Registers the last of a subject's versions. Throws an `InputError`. */
export async function evaluateRegistry(
  scenario: RegistryScenario,
  listsRecords = true,
): Promise<RegistryReport> {
  const { mode } = scenario;
  const history = readHistory(scenario);
  const [source] = sourcesOf(scenario, "records");
  const analyser = new PairAnalyser(history, source);
  const scope = pairsUnder(mode, history);
  const openIndexes = pairToOpen(scenario);
  const { pairs, kept } = await analyseAll(analyser, history, scope, openIndexes);
  const open = pick(kept, openIndexes) ?? (await analyser.analyse(openIndexes));

  const resultsOf = (wanted: VersionPair[]): PairResult[] =>
    wanted.flatMap((indexes) => pairs[positionOf(indexes, history)] ?? []);
  const answerUnder = ({ checked, promised }: LevelPairs): Omit<LevelResult, "level"> => {
    const isAccepted = resultsOf(checked).every(({ compatible }) => compatible);
    if (!isAccepted) return { verdict: "rejected", risk: "fails" };
    return { verdict: "accepted", risk: worstRisk(resultsOf(promised)) };
  };
  const { verdict, risk } = answerUnder(scope);
  const promised = scope.promised.flatMap((indexes) => pick(kept, indexes) ?? []);
  const findings = [
    ...withoutRepeats(promised.flatMap((pair) => findingsOf(pair, scope))),
    ...historyFindings(mode, history, pairs),
  ];
  const rewritten = listsRecords
    ? await rewriteRecords(open, source, analyser.migrator, history.versions)
    : { records: [], recordsGenerated: !source, diagnostics: [] };

  return {
    kind: "registry",
    verdict,
    risk,
    mode,
    headline: message("registry/headline", { verdict, risk, level: mode }),
    reason: reasonFor(mode, history, resultsOf(scope.checked)),
    findings: sortFindings(findings),
    versions: history.versions.map(summaryOf),
    pairs,
    open: {
      ...openIndexes,
      risk: worstRisk(open.findings),
      findings: sortFindings(findingsOf(open, scope)),
    },
    fields: fieldsOf(open),
    ...rewritten,
    diagnostics: [...history.warnings, ...rewritten.diagnostics],
    levels: LEVELS.map((level) => ({ level, ...answerUnder(pairsUnder(level, history)) })),
    upgrade: upgradeOrder(mode, history, pairs),
    notes: notesOn(mode, history),
    newGroup: listsRecords ? groupDraft(scenario, history, kept, risk !== "none") : undefined,
    ...registrationOf(scenario, history.last),
  };
}

/** Every pair's result. The detail is kept only for pairs that the report goes into. */
async function analyseAll(
  analyser: PairAnalyser,
  { versions, last }: History,
  scope: LevelPairs,
  open: VersionPair,
): Promise<{ pairs: PairResult[]; kept: Pair[] }> {
  const pairs: PairResult[] = [];
  const kept: Pair[] = [];
  const wanted = [...scope.promised, open, { reader: last.index, writer: last.index - 1 }];
  for (const { index: reader } of versions) {
    for (const { index: writer } of versions) {
      if (reader === writer) continue;
      const indexes = { reader, writer };
      const isWanted = includesPair(wanted, indexes);
      const pair = await analyser.analyse(indexes, isWanted);
      if (isWanted) kept.push(pair);
      pairs.push({
        reader,
        writer,
        compatible: pair.comparison.compatible,
        problems: pair.comparison.problems,
        checked: includesPair(scope.checked, indexes),
        promised: includesPair(scope.promised, indexes),
        migrated: pair.steps.length > 0,
        risk: worstRisk(pair.findings),
      });
    }
  }
  return { pairs, kept };
}

function positionOf({ reader, writer }: VersionPair, { versions }: History): number {
  return reader * (versions.length - 1) + (writer < reader ? writer : writer - 1);
}

function pick(pairs: Pair[], { reader, writer }: VersionPair): Pair | undefined {
  return pairs.find((pair) => pair.reader.index === reader && pair.writer.index === writer);
}

function summaryOf({ schema, parsed, group, rules, given }: Version): VersionSummary {
  const own = parsed.roots.filter(isNamed).filter(({ range }) => range.input === "versions");
  return {
    type: isNamed(schema) ? schema.fullName : avroTypeName(schema),
    candidates: own.map(({ fullName }) => fullName),
    group,
    rules: rules.length,
    inheritsRules: rules.length > 0 && !given.ruleSet,
  };
}

function groupDraft(
  scenario: RegistryScenario,
  history: History,
  kept: Pair[],
  isRisky: boolean,
): RegistryReport["newGroup"] {
  const { last } = history;
  const pair = pick(kept, { reader: last.index, writer: last.index - 1 });
  if (!pair || !isRisky || (last.given.ruleSet && last.rules.length > 0)) return undefined;
  const property = scenario.compatibilityGroup || undefined;
  return draftGroup(history, pair.writer, pair.comparison.fields, property);
}
