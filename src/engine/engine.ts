import { errorAt, InputError } from "./format/diagnostic";
import type { Inspection, OpenedSavepoint } from "./format/inspection";
import { deservesFix } from "./format/finding";
import type { Migration } from "./format/migration";
import { proseNotesOf } from "./format/prose-notes";
import type { InvalidReport } from "./format/report";
import type { Report } from "./format/reports";
import type { Rewriter } from "./format/rewrite";
import { readScenario, type Scenario } from "./format/scenario";
import { checkSizes } from "./format/sources";
import type { RangedFile, StateSample } from "./format/stored";
import type { JavaWasm } from "./java/wasm";
import type { Rule } from "./rules/rule";
import type { runQuery } from "./sql/run/run-query";

/** What the engine cannot get by itself, because a worker and Node get it in different ways. */
export interface EngineHost {
  /** Called once, and only if some Java has to be parsed. */
  loadJavaWasm(): Promise<JavaWasm>;
  /**
   * For a host whose user types. The last sources of each side stay in memory, parsed, and only
   * what has changed is parsed again. The reports are the same.
   */
  isIncremental?: boolean;
}

export interface EvaluateOptions {
  /** On by default. Each fix is proven by evaluating it, so the verdict comes sooner without. */
  fixes?: boolean;
  /** Where the old side is a savepoint: its first records, which take the place of generated ones. */
  stored?: StateSample[];
}

export interface Engine {
  /** Takes anything and never throws: what is not a usable scenario gets an `invalid` report. */
  evaluate(scenario: unknown, options?: EvaluateOptions): Promise<Report>;
  /** Analyses a change once, to take any number of records through it. Throws an `InputError`. */
  prepareRewriter(scenario: unknown): Promise<Rewriter>;
  /** The job that rewrites a state scenario's savepoint for its new side. Never throws either. */
  migration(scenario: unknown): Promise<Migration | InvalidReport>;
  /** What the old side of a state scenario holds, or would store. Never throws either. */
  inspect(scenario: unknown): Promise<Inspection | InvalidReport>;
}

export function createEngine(host: EngineHost): Engine {
  return {
    async prepareRewriter(input) {
      const scenario = readScenario(input);
      checkSizes(scenario);
      const { prepareRewriter } = await import("./rewrite/prepare");
      const rewriter = await prepareRewriter(scenario, () => host.loadJavaWasm());
      return { ...rewriter, warnings: proseNotesOf({ ...scenario, records: undefined }) };
    },
    async evaluate(input, { fixes = true } = {}) {
      let scenario: Scenario | undefined;
      try {
        scenario = readScenario(input);
        checkSizes(scenario);
        const report = await analyse(scenario, host);
        report.diagnostics = [...proseNotesOf(scenario), ...report.diagnostics];
        return fixes ? await withFixes(scenario, report, host) : report;
      } catch (error) {
        return invalidReport(error, scenario?.kind);
      }
    },

    async inspect(input) {
      try {
        const scenario = readScenario(input);
        checkSizes(scenario);
        const { inspect } = await import("./flink/inspect/inspect");
        return await inspect(scenario, () => host.loadJavaWasm());
      } catch (error) {
        return invalidReport(error);
      }
    },

    async migration(input) {
      try {
        const scenario = readScenario(input);
        checkSizes(scenario);
        const { migrate } = await import("./migration/migrate");
        return await migrate(scenario, () => host.loadJavaWasm());
      } catch (error) {
        return invalidReport(error);
      }
    },
  };
}

/** Each kind loads on demand, which also keeps the parsers out of whatever imports the index. */
async function analyse(scenario: Scenario, host: EngineHost): Promise<Report> {
  switch (scenario.kind) {
    case "state": {
      const { evaluateState } = await import("./flink/evaluate");
      return evaluateState(scenario, () => host.loadJavaWasm(), host.isIncremental);
    }
    case "registry": {
      const { evaluateRegistry } = await import("./registry/evaluate");
      return evaluateRegistry(scenario);
    }
    case "statement": {
      const { evaluateStatement } = await import("./statement/evaluate");
      return evaluateStatement(scenario);
    }
  }
}

async function withFixes(scenario: Scenario, report: Report, host: EngineHost): Promise<Report> {
  if (report.verdict === "invalid" || (report.kind !== "state" && report.kind !== "registry"))
    return report;
  for (const finding of report.findings) finding.fixes = [];
  if (!report.findings.some(deservesFix)) return report;
  const { addFixes } = await import("./fixes/add-fixes");
  const evaluate = (edited: Scenario): Promise<Report> =>
    analyse(edited, host).catch(invalidReport);
  await addFixes(scenario, report, { evaluate, loadJavaWasm: () => host.loadJavaWasm() });
  return report;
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

/** Finds the rules behind a pasted exception. Only the rule reference needs it. */
export async function loadExceptionSearch(): Promise<(text: string) => string[]> {
  return (await import("./rules/by-exception")).rulesForException;
}

/** Runs a simple query over sample rows. Only the lessons need it. */
export async function loadQueryRunner(): Promise<typeof runQuery> {
  return (await import("./sql/run/run-query")).runQuery;
}

export function invalidReport(error: unknown, kind?: string): InvalidReport {
  const diagnostics =
    error instanceof InputError
      ? error.diagnostics
      : [errorAt(undefined, "engine/internal-error", { detail: String(error) })];
  return { kind, verdict: "invalid", diagnostics };
}
