import { hasExamplesName, isUsersOwn } from "../../lessons/examples";
import type { Scenario } from "../../engine/format/scenario";
import type { StateSide } from "../../engine/format/state-scenario";
import { otherSide, SIDES, type Side } from "../../display/field-index";

/**
 * The side that still holds an example, while the other has been given unrelated code. The answer
 * then compares two things that have nothing to do with each other. An edit of the example is not meant.
 */
export function sideLeftAsExample(scenario: Scenario): Side | undefined {
  if (scenario.kind !== "state" || scenario.lesson !== undefined) return undefined;
  return SIDES.find(
    (side) => isExample(scenario[side]) && isUnrelated(scenario[otherSide(side)], scenario[side]),
  );
}

function isExample({ files, savepoint }: StateSide): boolean {
  return !savepoint && files.some(({ text }) => text.trim() !== "") && !files.some(isUsersOwn);
}

function isUnrelated({ files, savepoint }: StateSide, example: StateSide): boolean {
  const sharesFile = files.some(({ name }) => example.files.some((file) => file.name === name));
  return !savepoint && !sharesFile && files.every(isUsersOwn) && !files.every(hasExamplesName);
}
