import { message, type Message } from "../format/message";
import type { PairResult, RegistryReport, UpgradeOrder } from "../format/registry-report";
import type { Level, VersionPair } from "../format/registry-scenario";
import type { History } from "./history";
import { isTransitive } from "./levels";
import { RULE_LISTS, rulesIn } from "./rule-set";

// What the report says in sentences, beside the findings of each pair.

/** Why the registry answers as it does. */
export function reasonFor(level: Level, history: History, checked: PairResult[]): Message {
  const { last, identical } = history;
  const version = last.index + 1;
  if (version === 1) return message("registry/first-version", {});
  if (identical) return message("registry/identical", { version: identical.index + 1 });
  if (level === "NONE") return message("registry/unchecked", {});
  if (checked.length === 0) return message("registry/first-of-group", { group: last.group });
  const failed = checked.find(({ compatible }) => !compatible);
  if (failed) {
    const { reader, writer, problems } = failed;
    return message("registry/check-failed", {
      level,
      reader: reader + 1,
      writer: writer + 1,
      problems,
    });
  }
  const others = checked.map(({ reader, writer }) => Math.min(reader, writer) + 1);
  const names = [...new Set(others)].toSorted((a, b) => a - b).map((other) => `v${other}`);
  return message("registry/check-passed", { level, version, others: names });
}

/** Goes by what the versions can really read, over as much of the history as the level spans. */
export function upgradeOrder(
  level: Level,
  { last }: History,
  pairs: PairResult[],
): RegistryReport["upgrade"] {
  if (last.index === 0) return undefined;
  const oldest = isTransitive(level) ? 0 : last.index - 1;
  const spanned = pairs.filter(({ reader, writer }) => Math.min(reader, writer) >= oldest);
  const failingWith = (role: keyof VersionPair): number[] =>
    spanned
      .filter(
        (pair) => pair[role] === last.index && (pair.risk === "fails" || pair.risk === "unknown"),
      )
      .map(({ reader, writer }) => Math.min(reader, writer));
  const [unread, blind] = [failingWith("reader"), failingWith("writer")];
  const order = orderOf(unread.length === 0, blind.length === 0);
  const advice = message("registry/upgrade-order", {
    order,
    version: last.index + 1,
    earlier: oldest === last.index - 1 ? `v${last.index}` : `v1–v${last.index}`,
    unread: versionRuns(unread),
    blind: versionRuns(blind),
  });
  return { order, advice };
}

/** Names versions by their indexes, with neighbours drawn together: `v1–v3, v5`. */
function versionRuns(indexes: number[]): string {
  const sorted = indexes.toSorted((a, b) => a - b);
  const firsts = sorted.filter((index) => !sorted.includes(index - 1));
  const lasts = sorted.filter((index) => !sorted.includes(index + 1));
  return firsts
    .map((first, run) => {
      const last = lasts[run] ?? first;
      return first === last ? `v${first + 1}` : `v${first + 1}–v${last + 1}`;
    })
    .join(", ");
}

function orderOf(newReadsOld: boolean, oldReadsNew: boolean): UpgradeOrder {
  if (newReadsOld) return oldReadsNew ? "either" : "consumers";
  return oldReadsNew ? "producers" : "neither";
}

export function notesOn(level: Level, { versions, last }: History): Message[] {
  const notes: Message[] = [
    level.startsWith("FULL")
      ? message("registry/flink-any-order", { level })
      : message("registry/flink-wants-full", { level }),
  ];
  if (level === "BACKWARD_TRANSITIVE") notes.push(message("registry/flink-readers-first", {}));
  if (versions.some(({ rules }) => rules.length > 0)) {
    notes.push(message("registry/rules-need-reader-version", {}));
  }
  if (RULE_LISTS.some((list) => rulesIn(last.ruleSet ?? {}, list)?.length)) {
    notes.push(message("registry/community-drops-rules", {}));
  }
  return notes;
}
