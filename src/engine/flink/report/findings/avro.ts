import type { AvroComparison } from "../../../avro";
import { labelOf } from "../../../avro/schema";
import { allRows, type FieldRow } from "../../../format/field-map";
import type { Finding } from "../../../format/finding";
import { boxedName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { livesOnHeap } from "../../source/declared-state";
import type { Comparison } from "./comparison";
import { sideOf } from "../rows";
import { EXCEPTIONS } from "../../restore/exceptions";
import { placeOf, type Inquiry } from "../../inquiry";
import { loadProblem } from "../../restore/load";
import type { SlotOf } from "../../source/serializer";
import { isWrittenByPosition } from "../../restore/avro/by-position";
import { positionFindings } from "./avro-by-position";

type AvroSlot = SlotOf<"avro">;

/** Flink asks Avro's check, and takes any difference that passes it for a migration. */
export function compareAvroState(before: AvroSlot, after: AvroSlot, inquiry: Inquiry): Comparison {
  const { schema, type } = before.serializer;
  const { path } = before;
  const avro = inquiry.known.avro(schema, after.serializer.schema, path);
  const row = { ...copyOf(avro.fields), old: sideOf(before), new: sideOf(after) };
  // Flink does not ask Avro about schemas that are equal but for aliases, so none can do harm.
  if (avro.equal)
    for (const each of allRows(row)) Object.assign(each, { outcome: "kept", risk: "none" });
  for (const value of avro.witnesses()) {
    inquiry.witnesses.push({
      path,
      value: { kind: "avro", className: boxedName(type), schema, value },
    });
  }

  const isByPosition =
    avro.compatible && !avro.equal && isWrittenByPosition(before.serializer, after.serializer);
  const findings = isByPosition
    ? byPosition(before, after, avro, row, inquiry)
    : avro.findings.filter(({ risk }) => !avro.equal || risk === "none");
  const classFinding = otherClass(before, after, inquiry);
  for (const each of classFinding
    ? [classFinding, ...findings.filter(isNotAboutName(path))]
    : findings) {
    inquiry.add({ ...each });
  }
  if (avro.equal) return { compatibility: "as-is", row };
  if (avro.compatible) return { compatibility: "migrated", row };
  // Avro's check throws, without naming a problem, where an alias is ambiguous.
  const exception = avro.findings.find(({ rule }) => rule === "avro/alias-ambiguous")?.exception;
  return { compatibility: "incompatible", row, exception };
}

/** Rows are marked in place, and one comparison may be shown more than once. */
function copyOf(row: FieldRow): FieldRow {
  return { ...row, children: row.children.map(copyOf) };
}

function isNotAboutName(path: string): (each: Finding) => boolean {
  return (each) =>
    each.path !== path || !["avro/type-renamed", "avro/name-mismatch"].includes(each.rule);
}

/** The savepoint names the Java class of the records too, which no alias covers. */
function otherClass(before: AvroSlot, after: AvroSlot, inquiry: Inquiry): Finding | undefined {
  const [from = "", to = ""] = [before, after].map(({ serializer: { avroClass, schema } }) =>
    avroClass === "generic" ? "GenericRecord" : labelOf(schema),
  );
  if (from === to) return undefined;
  const place = placeOf(before, after);
  if (loadProblem(before.serializer, inquiry.after))
    return finding("avro-state/class-renamed", place, { from, to });
  if (!livesOnHeap(inquiry.change) && place.path === "") return undefined;
  return finding(
    "avro-state/other-class",
    place,
    { from, to },
    { exception: EXCEPTIONS.classCast },
  );
}

/** Replaces what Avro's resolution would do with what happens instead. */
function byPosition(
  before: AvroSlot,
  after: AvroSlot,
  avro: AvroComparison,
  root: FieldRow,
  inquiry: Inquiry,
): Finding[] {
  const place = placeOf(before, after);
  const findings = positionFindings(before.serializer.schema, after.serializer.schema, place);
  const paths = new Set(findings.map(({ path }) => path));
  for (const row of allRows(root)) {
    if (!row.new || !paths.has(row.new.path)) continue;
    row.risk = "none";
    const fails = findings.some(({ path, risk }) => path === row.new?.path && risk === "fails");
    row.outcome = fails ? "incompatible" : "reinterpreted";
  }
  const stillTrue = avro.findings.filter(({ path }) => !paths.has(path));
  const keepsOldSchema = livesOnHeap(inquiry.change) && after.serializer.avroClass === "generic";
  return [
    ...findings,
    ...stillTrue,
    ...(keepsOldSchema ? [finding("generic-record/old-schema", place, {})] : []),
  ];
}
