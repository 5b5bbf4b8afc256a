import { linkTo, parseScenario } from "../engine";
import { scenarioTexts } from "./eval";
import { UsageError } from "./io/errors";
import { readText } from "./io/files";
import { printLine } from "./io/terminal";

export async function linkCommand(path: string, { base }: { base: string }): Promise<void> {
  const scenarios = scenarioTexts(await readText(path)).map(parseScenario);
  if (scenarios.length === 0) throw new UsageError(`${path} holds no scenario.`);
  for (const scenario of scenarios) await printLine(await linkTo(scenario, base));
}
