import {
  answer,
  invalidReport,
  shownProgram,
  type EngineHost,
  type EvaluateOptions,
} from "./answer";
import type { Inspection, OpenedSavepoint } from "./format/inspection";
import type { Migration } from "./format/migration";
import { proseNotesOf } from "./format/prose-notes";
import type { InvalidReport } from "./format/report";
import type { Report } from "./format/reports";
import type { Rewriter } from "./format/rewrite";
import { readScenario, type Scenario } from "./format/scenario";
import { checkSizes } from "./format/sources";
import type { RangedFile } from "./format/stored";
import type * as folderReader from "./repository/folder";
import type { readSettings } from "./repository/folder/read-settings";
import type { Rule } from "./rules/rule";
import type { runQuery } from "./sql/run/run-query";

export { invalidReport, type EngineHost, type EvaluateOptions };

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

/**
 * Reads the structure of a savepoint or a checkpoint from the files of its folder, from one `.zip`,
 * or from `_metadata` alone. Throws an `InputError`.
 */
export async function readSavepoint(files: RangedFile[]): Promise<OpenedSavepoint> {
  return (await import("./flink/inspect/read-savepoint")).readSavepoint(files);
}

/** The files in a zip archive, of which none is unpacked before it is read. Throws an `InputError`. */
export async function filesInZip(zip: RangedFile): Promise<RangedFile[]> {
  return (await import("./flink/savepoint/reader/zip")).filesInZip(zip);
}

/** The catalogue, which loads on demand since every rule carries its example. */
export async function loadRules(): Promise<Record<string, Rule>> {
  return (await import("./rules/catalogue")).RULES;
}

/** Turns a folder's files into a side. It brings the parsers of `.gitignore` and of build files. */
export function loadFolderReader(): Promise<typeof folderReader> {
  return import("./repository/folder");
}

export async function loadSettingsReader(): Promise<typeof readSettings> {
  return (await import("./repository/folder/read-settings")).readSettings;
}

/** Finds the rules behind a pasted exception. Only the rule reference needs it. */
export async function loadExceptionSearch(): Promise<(text: string) => string[]> {
  return (await import("./rules/by-exception")).rulesForException;
}

/** Runs a simple query over sample rows. Only the lessons need it. */
export async function loadQueryRunner(): Promise<typeof runQuery> {
  return (await import("./sql/run/run-query")).runQuery;
}
