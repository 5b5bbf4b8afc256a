import { refuse } from "./diagnostic";
import { LIMITS, megabytes } from "./limits";
import type { Scenario } from "./scenario";
import { rangeIn, type InputName, type Source } from "./source";
import { statementTexts } from "./statement-scenario";

/** The texts that a scenario holds under one key, in the order that ranges count them. */
export function sourcesOf(scenario: Scenario, input: InputName): Source[] {
  return textsOf(scenario, input).map(({ name, text }, fileIndex) => ({
    input,
    fileIndex,
    name,
    text,
  }));
}

function textsOf(scenario: Scenario, input: InputName): { name: string; text: string }[] {
  if (input === "records") {
    return scenario.records?.trim() ? [{ name: "records", text: scenario.records }] : [];
  }
  if (scenario.kind === "state") {
    return input === "old" || input === "new" ? scenario[input].files : [];
  }
  if (scenario.kind === "statement") return statementTexts(scenario, input);
  if (input === "references") return scenario.versions.flatMap(({ references = [] }) => references);
  if (input !== "versions") return [];
  return scenario.versions.map(({ text }, index) => ({ name: `v${index + 1}`, text }));
}

/** Throws an `InputError` if any part of the scenario is past its limit. */
export function checkSizes(scenario: Scenario): void {
  const inputs = ["old", "new", "references", "catalog", "newCatalog", "offsets"] as const;
  const sides = inputs.map((input) => sourcesOf(scenario, input));
  const versions = sourcesOf(scenario, "versions").map((version) => [version]);
  for (const sources of [...sides, ...versions]) {
    checkSize(sources, LIMITS.sourceSize, "limit/source-size");
  }
  checkSize(sourcesOf(scenario, "records"), LIMITS.recordsSize, "limit/records-size");
}

function checkSize(
  sources: Source[],
  limit: number,
  id: "limit/source-size" | "limit/records-size",
): void {
  let size = 0;
  for (const source of sources) {
    size += source.text.length;
    if (size > limit) refuse(rangeIn(source, 0, 1), id, { megabytes: megabytes(limit) });
  }
}
