import { compareAvro, type AvroComparison, type AvroValue } from "../avro";
import type { FieldRow } from "../format/field-map";
import type { RegistryFinding } from "../format/registry-report";
import type { VersionPair } from "../format/registry-scenario";
import type { Source } from "../format/source";
import type { History, Version } from "./history";
import { migratedFields } from "./migration/field-map";
import { migrationFindings } from "./migration/findings";
import { Migrator } from "./migration/migrator";
import { stepsBetween, type RuleStep } from "./migration/steps";
import { typedValues } from "./typed-records";

/** One version reading another's records. */
export interface Pair {
  reader: Version;
  writer: Version;
  comparison: AvroComparison;
  /** The migration rules between the two. If there are any, they replace Avro's resolution. */
  steps: RuleStep[];
  findings: RegistryFinding[];
}

export function fieldsOf({ comparison, steps, findings }: Pair): FieldRow {
  return steps.length === 0 ? comparison.fields : migratedFields(comparison.fields, findings);
}

export class PairAnalyser {
  readonly migrator = new Migrator();
  private readonly typed = new Map<Version, AvroValue[]>();

  constructor(
    private readonly history: History,
    private readonly records: Source | undefined,
  ) {}

  /** Without `isShown`, the field map may lack the rows of fields that stay as they are. */
  async analyse(indexes: VersionPair, isShown = true): Promise<Pair> {
    const { versions } = this.history;
    const reader = versions[indexes.reader] as Version;
    const writer = versions[indexes.writer] as Version;
    const steps = stepsBetween(versions, indexes);
    const comparison = compareAvro(writer.schema, reader.schema, {
      versions: { reader: reader.index + 1, writer: writer.index + 1 },
      changesOnly: !isShown && steps.length === 0,
    });
    const route = { reader, writer, comparison, steps };
    const findings =
      steps.length === 0
        ? comparison.findings
        : await migrationFindings(this.migrator, route, this.valuesOf(writer, comparison));
    return { ...route, findings: findings.map((it) => Object.assign(it, { pair: indexes })) };
  }

  /** Rules can only be judged by running them: on the user's records, and on generated ones. */
  private valuesOf(writer: Version, comparison: AvroComparison): AvroValue[] {
    const typed = this.typed.get(writer) ?? typedValues(this.records, writer.schema);
    this.typed.set(writer, typed);
    return [...typed, ...comparison.samples()];
  }
}
