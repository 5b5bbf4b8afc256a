import { avroTypeName } from "../../../avro";
import type { Finding, Place } from "../../../format/finding";
import { finding } from "../../../rules/finding";
import type { PositionPlan } from "../../restore/avro/position-plan";
import { indexOutOfBounds } from "../../restore/exceptions";
import { movesOf, type Move } from "../avro-moves";

/**
 * What writing by position does to each field. Of `resolved`, which is what Avro's resolution would
 * do, only that holds which is about a value that stays in its field.
 */
export function positionFindings(plan: PositionPlan, root: Place, resolved: Finding[]): Finding[] {
  const moves = movesOf(plan, root);
  const ofMoves = moves.flatMap(moveFindings);
  const told = new Set(ofMoves.map(({ path }) => path));
  const misplaced = moves
    .filter(({ isMisplaced }) => isMisplaced)
    .flatMap(({ place, oldPath }) => [place.path, oldPath]);
  const isMisplaced = (path: string): boolean =>
    misplaced.some(
      (start) => path.startsWith(start) && /^($|[.[{])/.test(path.slice(start.length)),
    );
  const stillTrue = resolved.filter(({ path }) => !told.has(path) && !isMisplaced(path));

  const dropped = new Set(stillTrue.map(({ path }) => path));
  const leftOver = moves
    .flatMap((move) => move.leftOver)
    .filter(({ path }) => !dropped.has(path))
    .map(({ path, field }) =>
      finding("generic-record/value-dropped", { path, old: field.range }, { path }),
    );
  return [...ofMoves, ...stillTrue, ...leftOver];
}

function moveFindings({
  place,
  oldPath,
  plan,
  isMisplaced,
  position,
  refusal,
  lossyCasts,
}: Move): Finding[] {
  const { path } = place;
  if (!plan) {
    const exception = position && indexOutOfBounds(...position);
    return [finding("generic-record/field-added", place, { path }, { exception })];
  }
  const findings = isMisplaced
    ? [finding("generic-record/value-misplaced", place, { path, from: oldPath })]
    : [];
  for (const cast of lossyCasts)
    findings.push(finding("generic-record/number-cast", place, { path, ...cast }));
  if (refusal) {
    const params = { path, from: avroTypeName(refusal.from), to: avroTypeName(refusal.to) };
    findings.push(
      finding("generic-record/unwritable", place, params, { exception: refusal.exception }),
    );
  }
  return findings;
}
