import { create } from "zustand";
import { FROM_DEFAULT } from "../../engine";
import type { Diagnostic } from "../../engine/format/diagnostic";
import type {
  FieldMigration,
  MigrationSetting,
  StateMigration,
} from "../../engine/format/migration";
import type { InvalidReport } from "../../engine/format/report";
import type { MigrationOptions } from "../../engine/format/state-scenario";
import { EngineClient } from "../../worker/client";
import type { Question } from "../../worker/evaluations";
import type { Tasks } from "../../worker/protocol";
import { editScenario, scenarioOf } from "../workspace/playground";

export type MigrationJob = Exclude<Tasks["migration"]["output"], InvalidReport>;

interface Migrations {
  /** The last job that could be generated. It is out of date while there is a `problem`. */
  job?: MigrationJob;
  /** Why the newest scenario has no job. Empty if the worker gave out. */
  problem?: Diagnostic[];
  busy: boolean;
}

export const useMigration = create<Migrations>(() => ({ busy: true }));

/** A worker of its own, so that neither the job nor the verdict waits for the other. */
const client = new EngineClient();

export async function generateJob(question: Question): Promise<void> {
  useMigration.setState({ busy: true });
  const answer = await client.run("migration", question);
  if (answer.status === "superseded") return;
  const output = answer.status === "done" ? answer.output : { diagnostics: [] };
  if ("diagnostics" in output) useMigration.setState({ problem: output.diagnostics, busy: false });
  else useMigration.setState({ job: output, problem: undefined, busy: false });
}

/** So that the job of one pair of types is never shown for another. */
export function forgetJob(): void {
  useMigration.setState({ job: undefined, problem: undefined, busy: true });
}

export function setSetting(name: MigrationSetting, text: string): void {
  editOptions({ [name]: text || undefined });
}

/** A choice is kept only while its field exists, and not where the names already say it. */
export function setSource({ id, suggested, isGuess }: FieldMigration, source: string): void {
  const rows = useMigration.getState().job?.classes.flatMap((each) => each.rows) ?? [];
  const shownIds = new Set(rows.map((row) => row.id));
  const earlier = Object.entries(scenarioOf("state").migration?.fields ?? {});
  const others = Object.fromEntries(earlier.filter(([each]) => each !== id && shownIds.has(each)));
  editOptions({ fields: source === suggested && !isGuess ? others : { ...others, [id]: source } });
}

/** An old state fills one new state at most, so another that had it lets go of it. */
export function setStateSource({ id }: StateMigration, source: string): void {
  const operatorOf = (each: string): string => each.slice(0, each.indexOf("/"));
  const earlier = Object.entries(scenarioOf("state").migration?.states ?? {});
  const others = earlier.filter(
    ([each, from]) =>
      from === FROM_DEFAULT || from !== source || operatorOf(each) !== operatorOf(id),
  );
  editOptions({ states: { ...Object.fromEntries(others), [id]: source } });
}

function editOptions(changes: MigrationOptions): void {
  const scenario = scenarioOf("state");
  editScenario({ ...scenario, migration: { ...scenario.migration, ...changes } });
}
