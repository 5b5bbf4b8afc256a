import { Budget } from "../budget";
import { memoized } from "../../util/memo";
import { memoizedPair, PairMap } from "../memo";
import {
  isNamed,
  namesMatch,
  type AvroSchema,
  type EnumSchema,
  type Field,
  type RecordSchema,
  type UnionSchema,
} from "../schema";
import { promotes } from "./promotion";

/** Java's `SchemaIncompatibilityType`. */
export type Problem =
  | "NAME_MISMATCH"
  | "FIXED_SIZE_MISMATCH"
  | "MISSING_ENUM_SYMBOLS"
  | "READER_FIELD_MISSING_DEFAULT_VALUE"
  | "TYPE_MISMATCH"
  | "MISSING_UNION_BRANCH";

export interface CheckResult {
  compatible: boolean;
  /** Distinct and sorted. Empty too where Java's check throws, which counts as incompatible. */
  problems: Problem[];
}

/** Java holds every branch against every other. Past this many, only namesakes can matter. */
export const MOST_BRANCHES_SCANNED = 32;

/** Java's `SchemaCompatibility`, which both Flink and the registry ask. It is not the decoder. */
export class Check {
  /** A reader's field that matches several of the writer's, on which Java's check throws. */
  ambiguous: Field | undefined;
  private readonly results = new PairMap<Problem[]>();
  private readonly budget = new Budget();

  result(writer: AvroSchema, reader: AvroSchema): CheckResult {
    const problems = this.problems(writer, reader);
    if (this.ambiguous) return { compatible: false, problems: [] };
    return { compatible: problems.length === 0, problems: problems.toSorted() };
  }

  passes(writer: AvroSchema, reader: AvroSchema): boolean {
    return this.problems(writer, reader).length === 0;
  }

  private problems(writer: AvroSchema, reader: AvroSchema): Problem[] {
    if (writer.kind !== "record" && writer.kind !== "enum") return this.compute(writer, reader);
    const known = this.results.get(writer, reader);
    if (known) return known;
    // A pair that is still open counts as compatible, and what follows from that is kept.
    this.results.set(writer, reader, []);
    return this.results.set(writer, reader, this.compute(writer, reader));
  }

  private compute(writer: AvroSchema, reader: AvroSchema): Problem[] {
    if (writer.kind === "union") {
      return problemsIn(writer.branches, (branch) => this.problems(branch, reader));
    }
    if (reader.kind === "union") {
      const isRead = candidates(writer, reader).some((branch) => this.passes(writer, branch));
      return isRead ? [] : ["MISSING_UNION_BRANCH"];
    }
    if (writer.kind !== reader.kind) return promotes(writer, reader) ? [] : ["TYPE_MISMATCH"];

    const inside = this.inside(writer, reader);
    const isMisnamed = isNamed(writer) && isNamed(reader) && !namesMatch(writer, reader);
    return isMisnamed && !inside.includes("NAME_MISMATCH") ? ["NAME_MISMATCH", ...inside] : inside;
  }

  private inside(writer: AvroSchema, reader: AvroSchema): Problem[] {
    if ("element" in writer && "element" in reader) {
      return this.budget.nested(reader.range, () => this.problems(writer.element, reader.element));
    }
    if (writer.kind === "record" && reader.kind === "record") {
      return this.budget.nested(reader.range, () =>
        problemsIn(reader.fields, (field) => this.field(writer, field)),
      );
    }
    if (writer.kind === "enum" && reader.kind === "enum") {
      const isRead = reader.default !== undefined || missingSymbols(writer, reader).length === 0;
      return isRead ? [] : ["MISSING_ENUM_SYMBOLS"];
    }
    const isResized =
      writer.kind === "fixed" && reader.kind === "fixed" && writer.size !== reader.size;
    return isResized ? ["FIXED_SIZE_MISMATCH"] : [];
  }

  private field(writer: RecordSchema, field: Field): Problem[] {
    const [source, another] = fieldsMatching(writer, field);
    if (another) this.ambiguous ??= field;
    if (source) return this.problems(source.type, field.type);
    if (field.default) return [];
    // Java means to use the enum's own default here, but holds the enum against the whole record.
    const hasEnumDefault = field.type.kind === "enum" && field.type.default !== undefined;
    return [hasEnumDefault ? "TYPE_MISMATCH" : "READER_FIELD_MISSING_DEFAULT_VALUE"];
  }
}

/** The writer's fields that the check finds for a reader's field: by its name and each alias. */
export function fieldsMatching(writer: RecordSchema, { name, aliases }: Field): Field[] {
  const found = [name, ...aliases].map((key) => writer.fieldsByName.get(key));
  return found.filter((field) => field !== undefined);
}

export const missingSymbols = memoizedPair((writer: EnumSchema, reader: EnumSchema): string[] =>
  writer.symbols.filter((symbol) => !reader.ordinals.has(symbol)),
);

/** The branches that go by the writer's name, or for an unnamed type, that are of its kind. */
export function namesakes(writer: AvroSchema, reader: UnionSchema): AvroSchema[] {
  const byName = branchesByName(reader);
  const names = isNamed(writer) ? [writer.name, `alias ${writer.fullName}`] : [writer.kind];
  return names.flatMap((name) => byName.get(name) ?? []).filter(({ kind }) => kind === writer.kind);
}

function candidates(writer: AvroSchema, reader: UnionSchema): AvroSchema[] {
  const isLarge = isNamed(writer) && reader.branches.length > MOST_BRANCHES_SCANNED;
  return isLarge ? namesakes(writer, reader) : reader.branches;
}

const branchesByName = memoized((union: UnionSchema): Map<string, AvroSchema[]> => {
  const byName = new Map<string, AvroSchema[]>();
  for (const branch of union.branches) {
    const aliases = isNamed(branch) ? branch.aliases.map((alias) => `alias ${alias}`) : [];
    for (const name of [isNamed(branch) ? branch.name : branch.kind, ...aliases]) {
      const branches = byName.get(name) ?? [];
      branches.push(branch);
      byName.set(name, branches);
    }
  }
  return byName;
});

/** The distinct problems of all the parts. */
function problemsIn<Part>(parts: Part[], problemsOf: (part: Part) => Problem[]): Problem[] {
  const problems: Problem[] = [];
  for (const part of parts) {
    for (const problem of problemsOf(part)) if (!problems.includes(problem)) problems.push(problem);
  }
  return problems;
}
