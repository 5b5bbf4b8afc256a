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
  const ofMoves = moves.flatMap((move) => [...moveFindings(move)]);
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
    .map((place) => finding("generic-record/value-dropped", place, { path: place.path }));
  return [...ofMoves, ...stillTrue, ...leftOver];
}

function* moveFindings(move: Move): Generator<Finding> {
  const { place, position, refusal } = move;
  const { path } = place;
  if (!move.plan) {
    const exception = position && indexOutOfBounds(...position);
    yield finding("generic-record/field-added", place, { path }, { exception });
  }
  if (move.isMisplaced)
    yield finding("generic-record/value-misplaced", place, { path, from: move.oldPath });
  for (const cast of move.lossyCasts)
    yield finding("generic-record/number-cast", place, { path, ...cast });
  if (refusal) {
    const params = { path, from: avroTypeName(refusal.from), to: avroTypeName(refusal.to) };
    yield finding("generic-record/unwritable", place, params, { exception: refusal.exception });
  }
}
