import { errorAt, InputError } from "./core/diagnostic";
import type { RegistryReport } from "./core/registry-report";
import type { InvalidReport } from "./core/report";
import { readScenario, type Scenario } from "./core/scenario";
import { checkSizes } from "./core/sources";
import type { StateReport } from "./core/state-report";
import type { JavaWasm } from "./java/parser";

export type Report = StateReport | RegistryReport | InvalidReport;

/** What the engine cannot get by itself, because a worker and Node get it in different ways. */
export interface EngineHost {
  /** Called once, and only if some Java has to be parsed. */
  loadJavaWasm(): Promise<JavaWasm>;
}

export interface Engine {
  /** Takes anything and never throws: what is not a usable scenario gets an `invalid` report. */
  evaluate(scenario: unknown): Promise<Report>;
}

export function createEngine(host: EngineHost): Engine {
  return {
    async evaluate(input) {
      let scenario: Scenario | undefined;
      try {
        scenario = readScenario(input);
        checkSizes(scenario);
        return await analyse(scenario, host);
      } catch (error) {
        return invalidReport(error, scenario?.kind);
      }
    },
  };
}

/** Each kind loads on demand, which also keeps the parsers out of whatever imports the index. */
async function analyse(scenario: Scenario, host: EngineHost): Promise<Report> {
  switch (scenario.kind) {
    case "state": {
      const { evaluateState } = await import("./state/evaluate");
      return evaluateState(scenario, () => host.loadJavaWasm());
    }
    case "registry": {
      const { evaluateRegistry } = await import("./registry/evaluate");
      return evaluateRegistry(scenario);
    }
  }
}

export function invalidReport(error: unknown, kind?: string): InvalidReport {
  const diagnostics =
    error instanceof InputError
      ? error.diagnostics
      : [errorAt(undefined, "engine/internal-error", { detail: String(error) })];
  return { kind, verdict: "invalid", diagnostics };
}
