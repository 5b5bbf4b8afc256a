import { allRows, type FieldRow } from "../../format/field-map";
import { stringifyJson } from "../../util/json";
import type { RecordResult } from "../../format/record-result";
import { holds } from "../source/serializer";
import { sampleRecord } from "../source/records";
import { ValueRestorer } from "../restore/value-restorer";
import type { Comparison } from "./comparison";
import { recordResults } from "./results";
import type { Witness } from "../source/values/sample";
import { avroKeyVariant } from "../source/values/avro-key-variant";

/** Two keys that differ only in what the change drops, and what migrating would make of them. */
export function keyCollision(
  fields: FieldRow,
  { change, tree, hazards }: Comparison,
): [RecordResult, RecordResult] | undefined {
  const lostPaths = allRows(fields)
    .filter(
      ({ outcome, risk }) => outcome === "dropped" || (outcome === "renamed" && risk !== "none"),
    )
    .flatMap(({ old }) => old?.path ?? []);
  if (lostPaths.length === 0) return undefined;

  const witnesses: Witness[] = holds(change.old.root, "avro")
    ? [avroKeyVariant(change.old.root, new Set(lostPaths))]
    : lostPaths.map((path) => ({ path, variant: 1 }));
  const keys = [sampleRecord(0, [], change.old), sampleRecord(0, witnesses, change.old)];
  const restorer = new ValueRestorer(tree, hazards, true);
  const fates = restorer.fatesOf(keys.filter((key) => "value" in key));

  const [first, second] = recordResults(keys, fates, undefined, change, fields);
  if (first?.after === undefined || second?.after === undefined) return undefined;
  const differed = stringifyJson(first.before) !== stringifyJson(second.before);
  return differed && stringifyJson(first.after) === stringifyJson(second.after)
    ? [first, second]
    : undefined;
}
