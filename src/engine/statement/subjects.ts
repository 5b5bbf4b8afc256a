import { parseAvro, type AvroSchema } from "../avro";
import { refuse, type Diagnostic } from "../format/diagnostic";
import { firstReferenceIndex } from "../format/registry-scenario";
import { rangeIn } from "../format/source";
import { sourcesOf } from "../format/sources";
import { snapshotIndex, type StatementScenario } from "../format/statement-scenario";

/** The schemas that a topic's records have been written with, oldest first. */
export interface Topic {
  table: string;
  schemas: AvroSchema[];
  /** The index of the one that the running statement reads with. */
  snapshot: number;
  /** Each version's compatibility group. */
  groups: (string | undefined)[];
  /** For each version, the modes of the migration rules between it and the one before. */
  ruleModes: string[][];
}

const MOST_VERSIONS = 200;

/** Throws an `InputError`. */
export function readTopics(scenario: StatementScenario, warnings: Diagnostic[]): Topic[] {
  const { subjects = [] } = scenario;
  const versions = subjects.flatMap((subject) => subject.versions);
  if (versions.length > MOST_VERSIONS) {
    refuse(undefined, "statement/too-many-versions", { limit: MOST_VERSIONS });
  }
  const references = sourcesOf(scenario, "references");
  const schemas = sourcesOf(scenario, "versions").map((source, index) => {
    if (source.text.trim() === "") refuse(rangeIn(source, 0, 0), "json/empty", {});
    const [start, end] = [index, index + 1].map((at) => firstReferenceIndex(versions, at));
    const sources = [source, ...references.slice(start, end)];
    const parsed = parseAvro(sources, { validateDefaults: false });
    warnings.push(...parsed.warnings);
    const root = versions[index]?.type;
    const isRoot = ({ name, fullName }: { name: string; fullName: string }): boolean =>
      root === name || root === fullName;
    return [...parsed.types.values()].find(isRoot) ?? parsed.first;
  });
  return subjects.map((subject) => ({
    table: subject.table,
    schemas: schemas.splice(0, subject.versions.length),
    snapshot: snapshotIndex(subject),
    groups: inherited(subject.versions.map(({ metadata }) => metadata)).map((metadata) =>
      new Map(Object.entries(metadata?.properties ?? {})).get(subject.compatibilityGroup ?? ""),
    ),
    ruleModes: inherited(subject.versions.map(({ ruleSet }) => ruleSet)).map(
      (ruleSet) => ruleSet?.migrationRules?.map(({ mode }) => mode) ?? [],
    ),
  }));
}

/** In the registry, a version without metadata or rules has those of the one before. */
function inherited<Part>(given: (Part | undefined)[]): (Part | undefined)[] {
  let last: Part | undefined;
  return given.map((part) => (last = part ?? last));
}

/** Whether a migration rule rewrites the records of one version before another reads them. */
export function isMigrated({ ruleModes }: Topic, writer: number, reader: number): boolean {
  const crossed = ruleModes.slice(Math.min(writer, reader) + 1, Math.max(writer, reader) + 1);
  const direction = writer < reader ? "UPGRADE" : "DOWNGRADE";
  return crossed.flat().some((mode) => mode === direction || mode === "UPDOWN");
}
