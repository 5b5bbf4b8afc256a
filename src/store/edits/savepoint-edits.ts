import { isMetadataPath, isSourceFile } from "../../engine";
import type { SourceFile, StateScenario } from "../../engine/format/state-scenario";
import { isUsersOwn } from "../../lessons/examples";
import type { ReadSavepoint } from "../../worker/savepoint";
import { savepointOf } from "../results/savepoints";
import { selectOperator } from "../results/selection";
import {
  editScenario,
  rearrangeScenario,
  replaceScenario,
  scenarioOf,
} from "../workspace/playground";
import { baseName, topFolderOf } from "./file-names";
import type { PickedFile } from "./picked-file";
import { withRecordsPinned } from "./record-edits";

/** Flink names each file beside `_metadata` by a UUID. */
const STATE_FILE = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;

export function isSavepointPath(path: string): boolean {
  return isMetadataPath(path) || STATE_FILE.test(baseName(path)) || /^[^/]*\.zip$/i.test(path);
}

/** A repository may keep savepoints for its tests, so a folder with sources in it is none. */
export function savepointFilesAmong(picked: PickedFile[]): PickedFile[] {
  const folderOf = ({ path }: PickedFile): string => topFolderOf(path);
  const withSources = new Set(picked.filter(({ path }) => isSourceFile(path)).map(folderOf));
  withSources.delete("");
  return picked.filter((file) => isSavepointPath(file.path) && !withSources.has(folderOf(file)));
}

/** State files that come without a `_metadata` are the missing ones of the savepoint that is open. */
export async function withEarlierFiles(files: PickedFile[]): Promise<PickedFile[]> {
  if (!files.every(({ path }) => STATE_FILE.test(baseName(path)))) return files;
  const earlier = await savepointOf(scenarioOf("state"));
  return [...(earlier?.files ?? []), ...files];
}

/** The user's own code stays on both sides. What was chosen about the earlier old side goes. */
export function withSavepoint({ side, inspection }: ReadSavepoint): StateScenario {
  const { old, new: next, backend } = scenarioOf("state");
  const newFiles = next.files.filter(isUsersOwn);
  // The job stays on its release, unless the user has asked about another.
  const isUpgrade = newFiles.length > 0 && next.flink !== old.flink && !old.followsBuild;
  return {
    version: 1,
    kind: "state",
    old: { ...side, files: old.files.filter(isUsersOwn) },
    new: {
      files: newFiles,
      flink: isUpgrade ? next.flink : side.flink,
      followsBuild: next.followsBuild,
      flinkAvro: next.flinkAvro,
    },
    role: "value",
    backend: inspection.origin?.backend ?? backend,
  };
}

export function removeSavepoint(): void {
  const scenario = scenarioOf("state");
  const old = { ...scenario.old, savepoint: undefined };
  replaceScenario({ ...scenario, old, state: undefined, job: undefined }, "removed");
}

export function showSavedState(id: string): void {
  selectOperator(undefined);
  editScenario({ ...withRecordsPinned(scenarioOf("state")), state: id });
}

/** Gives New the classes that the snapshots describe, with those of the open state in front. */
export function draftNewClasses(classes: SourceFile[], first: string | undefined): void {
  const scenario = scenarioOf("state");
  const files = classes.toSorted((a, b) => Number(b.name === first) - Number(a.name === first));
  rearrangeScenario({ ...scenario, new: { ...scenario.new, files, format: undefined } });
}
