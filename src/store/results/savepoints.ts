import { InputError, type Inspection, type StateSample } from "../../engine";
import type { InvalidReport } from "../../engine/format/report";
import type { Scenario } from "../../engine/format/scenario";
import type { StateScenario, StateSide } from "../../engine/format/state-scenario";
import { isShopStructure } from "../../lessons/examples/savepoint";
import shopUrl from "../../lessons/examples/shop-savepoint.zip?url";
import { runAlone } from "../../worker/client";
import type { NamedBlob, ReadSavepoint } from "../../worker/savepoint";
import { useLongRuns } from "./long-runs";

// A savepoint is production data. A scenario holds its structure alone, and all the rest is kept
// here, in memory, where no link, draft or saved file can pick it up.

export type Structure = NonNullable<StateSide["savepoint"]>;

/** All that the page knows of a savepoint. Of one that came in a link or a draft, that is its inspection. */
export interface KnownSavepoint {
  inspection: Inspection;
  name?: string;
  files?: NamedBlob[];
  stored?: StateSample[];
}

/** Edits, Undo and Redo all pass the same structure on. Nothing if it cannot be inspected. */
const known = new WeakMap<Structure, Promise<KnownSavepoint | undefined>>();

/** Throws an `InputError` that names the cause. Gives nothing if the browser could not read a file. */
export async function readSavepointFiles(files: NamedBlob[]): Promise<ReadSavepoint | undefined> {
  useLongRuns.setState({ read: {} });
  const output = await runAlone("readSavepoint", files);
  useLongRuns.setState({ read: undefined });
  const read = orThrown(output);
  if (read) known.set(read.side.savepoint, Promise.resolve({ ...read, files }));
  return read;
}

function orThrown(output: ReadSavepoint | InvalidReport | undefined): ReadSavepoint | undefined {
  if (!output || !("verdict" in output)) return output;
  const [cause] = output.diagnostics;
  if (cause) throw new InputError(cause);
  return undefined;
}

/** The same promise each time, so that a component can wait for it. */
export function knownSavepoint(
  structure: Structure,
  scenario: StateScenario,
): Promise<KnownSavepoint | undefined> {
  const answer =
    known.get(structure) ?? readShipped(structure).then((it) => it ?? inspect(scenario));
  known.set(structure, answer);
  return answer;
}

/** The example's savepoint is part of the page, so it has its records in a link too. */
async function readShipped(structure: Structure): Promise<KnownSavepoint | undefined> {
  if (!isShopStructure(structure)) return undefined;
  const response = await fetch(shopUrl).catch(() => undefined);
  if (!response?.ok) return undefined;
  const read = await runAlone("readSavepoint", [{ path: "shop.zip", file: await response.blob() }]);
  return read && "verdict" in read ? undefined : read;
}

async function inspect(scenario: StateScenario): Promise<KnownSavepoint | undefined> {
  const inspection = await runAlone("inspect", scenario);
  return inspection && !("verdict" in inspection) ? { inspection } : undefined;
}

export async function savepointOf(scenario: Scenario): Promise<KnownSavepoint | undefined> {
  if (scenario.kind !== "state" || !scenario.old.savepoint) return undefined;
  return knownSavepoint(scenario.old.savepoint, scenario);
}

/** With a savepoint and no new code there is no question yet, so the page shows what is stored. */
export function isInspecting(scenario: Scenario): boolean {
  if (scenario.kind !== "state" || !scenario.old.savepoint) return false;
  return scenario.new.files.every(({ text }) => text.trim() === "");
}
