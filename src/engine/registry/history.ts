import {
  checkExpansion,
  isNamed,
  typesWithin,
  type AvroSchema,
  type NamedSchema,
  type ParsedAvro,
} from "../avro";
import { refuse, warningAt, type Diagnostic } from "../format/diagnostic";
import {
  firstReferenceIndex,
  type Metadata,
  type MigrationRule,
  type RegistryScenario,
  type RuleSet,
  type SchemaVersion,
  type VersionPair,
} from "../format/registry-scenario";
import { rangeIn, type Source, type SourceRange } from "../format/source";
import { sourcesOf } from "../format/sources";
import { isRegisteredAs } from "./identical";
import { parseVersion } from "./parse-version";
import { validateRuleSet } from "./rule-set";

/** A version as the registry would hold it: parsed, and with what it inherits. */
export interface Version {
  index: number;
  given: SchemaVersion;
  schema: AvroSchema;
  parsed: ParsedAvro;
  references: Source[];
  metadata?: Metadata;
  ruleSet?: RuleSet;
  group?: string;
  /** The migration rules between the version before and this one, disabled or not. */
  rules: MigrationRule[];
}

export interface History {
  versions: Version[];
  /** The one being registered. */
  last: Version;
  /** The earlier version that the registry takes it for, if there is one. */
  identical?: Version;
  warnings: Diagnostic[];
}

/** Every version meets every other, so the work grows with the square of their number. */
const MOST_VERSIONS = 200;
const MOST_FIELD_COMPARISONS = 2_000_000;

/** Throws an `InputError`. */
export function readHistory(scenario: RegistryScenario): History {
  const count = scenario.versions.length;
  if (count > MOST_VERSIONS) refuse(undefined, "limit/versions", { limit: MOST_VERSIONS });
  const references = sourcesOf(scenario, "references");
  const versions: Version[] = [];
  let fields = 0;
  for (const source of sourcesOf(scenario, "versions")) {
    const [start, end] = [0, 1].map((next) =>
      firstReferenceIndex(scenario.versions, source.fileIndex + next),
    );
    const version = readVersion(scenario, source, references.slice(start, end), versions.at(-1));
    versions.push(version);
    fields += checkExpansion(version.schema);
    if (fields * (count - 1) > MOST_FIELD_COMPARISONS) {
      refuse(undefined, "registry/too-large", { versions: count });
    }
  }
  const last = versions.at(-1) ?? refuse(undefined, "registry/no-versions", {});
  const identical = versions.slice(0, -1).find((earlier) => isRegisteredAs(last, earlier));
  const warnings = [...versions.flatMap(({ parsed }) => parsed.warnings), ...nameWarnings(last)];
  return { versions, last, identical, warnings };
}

/** The pair whose records are shown. */
export function pairToOpen({ pair, versions }: RegistryScenario): VersionPair {
  const isInRange = pair && Math.max(pair.reader, pair.writer) < versions.length;
  return isInRange ? pair : { reader: versions.length - 1, writer: 0 };
}

function readVersion(
  scenario: RegistryScenario,
  source: Source,
  references: Source[],
  previous: Version | undefined,
): Version {
  const index = source.fileIndex;
  const given = scenario.versions[index] as SchemaVersion;
  if (source.text.trim() === "") refuse(rangeIn(source, 0, 0), "json/empty", {});
  const isLast = index === scenario.versions.length - 1;
  const parsed = parseVersion(source, references, given.type, { validateDefaults: isLast });
  if (given.ruleSet) validateRuleSet(given.ruleSet, index + 1);
  const metadata = given.metadata ?? previous?.metadata;
  const ruleSet = given.ruleSet ?? previous?.ruleSet;
  const properties = new Map(Object.entries(metadata?.properties ?? {}));
  return {
    index,
    given,
    schema: given.type ? typeNamed(given.type, parsed, source) : parsed.first,
    parsed,
    references,
    metadata,
    ruleSet,
    group: scenario.compatibilityGroup ? properties.get(scenario.compatibilityGroup) : undefined,
    rules: previous ? (ruleSet?.migrationRules ?? []) : [],
  };
}

function typeNamed(name: string, { types }: ParsedAvro, source: Source): AvroSchema {
  const type = types.get(name) ?? [...types.values()].find((named) => named.name === name);
  return type ?? refuse(rangeIn(source, 0, 1), "avro/undefined-name", { name });
}

/** Avro takes any letter in a name. Recent registries do not. */
function nameWarnings({ schema }: Version): Diagnostic[] {
  const named = [...typesWithin(schema)].filter(isNamed);
  const names = named.flatMap((type) => [type, ...partsNamedIn(type)]);
  const first = names.find(({ name }) => !/^\w+$/.test(name));
  return first ? [warningAt(first.range, "registry/non-ascii-name", { name: first.name })] : [];
}

function partsNamedIn(type: NamedSchema): { name: string; range: SourceRange }[] {
  if (type.kind === "enum") return type.symbols.map((name) => ({ name, range: type.range }));
  return type.kind === "record" ? type.fields : [];
}
