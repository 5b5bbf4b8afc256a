import type { RegistryReport } from "../core/registry-report";
import type { RegistryScenario } from "../core/registry-scenario";

export function evaluateRegistry(_scenario: RegistryScenario): Promise<RegistryReport> {
  throw new Error("Registry is not built yet");
}
