import type { StateReport } from "../core/state-report";
import type { StateScenario } from "../core/state-scenario";
import type { JavaWasm } from "../java/parser";

export function evaluateState(
  _scenario: StateScenario,
  _loadJavaWasm: () => Promise<JavaWasm>,
): Promise<StateReport> {
  throw new Error("State is not built yet");
}
