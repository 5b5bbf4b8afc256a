import { answer, shownProgram, type EngineHost, type EvaluateOptions } from "./answer";
import type { Inspection } from "./format/inspection";
import type { Migration } from "./format/migration";
import { proseNotesOf } from "./format/prose-notes";
import { invalidReport, type InvalidReport } from "./format/report";
import type { Report } from "./format/reports";
import type { Rewriter } from "./format/rewrite";
import { readScenario, type Scenario } from "./format/scenario";
import { checkSizes } from "./format/sources";

export type { EngineHost, EvaluateOptions };

export interface Engine {
  /** Takes anything and never throws: what is not a usable scenario gets an `invalid` report. */
  evaluate(scenario: unknown, options?: EvaluateOptions): Promise<Report>;
  /** Analyses a change once, to take any number of records through it. Throws an `InputError`. */
  prepareRewriter(scenario: unknown): Promise<Rewriter>;
  /** The job that rewrites a state scenario's savepoint for its new side. Never throws either. */
  migration(
    scenario: unknown,
    options?: Pick<EvaluateOptions, "stored">,
  ): Promise<Migration | InvalidReport>;
  /** What the old side of a state scenario holds, or would store. Never throws either. */
  inspect(scenario: unknown): Promise<Inspection | InvalidReport>;
}

export function createEngine(host: EngineHost): Engine {
  return {
    async prepareRewriter(input) {
      const scenario = readScenario(input);
      checkSizes(scenario);
      const { prepareRewriter } = await import("./rewrite/prepare");
      const program = await shownProgram(scenario, host, true);
      const rewriter = await prepareRewriter(program, () => host.loadJavaWasm());
      return { ...rewriter, warnings: proseNotesOf({ ...scenario, records: undefined }) };
    },
    async evaluate(input, options = {}) {
      let scenario: Scenario | undefined;
      try {
        scenario = readScenario(input);
        checkSizes(scenario);
        const report = await answer(scenario, host, options);
        return { ...report, diagnostics: [...proseNotesOf(scenario), ...report.diagnostics] };
      } catch (error) {
        return invalidReport(error, scenario?.kind);
      }
    },

    async inspect(input) {
      try {
        const scenario = readScenario(input);
        checkSizes(scenario);
        const { inspectRepository } = await import("./repository/inspect");
        return await inspectRepository(scenario, () => host.loadJavaWasm());
      } catch (error) {
        return invalidReport(error);
      }
    },

    async migration(input, { stored } = {}) {
      try {
        const scenario = readScenario(input);
        checkSizes(scenario);
        const { migrate } = await import("./migration/migrate");
        const program = await shownProgram(scenario, host, scenario.records !== undefined);
        return await migrate(program, () => host.loadJavaWasm(), stored);
      } catch (error) {
        return invalidReport(error);
      }
    },
  };
}
