import { refuse, warningAt, type Diagnostic } from "../../format/diagnostic";
import type { OpenedSavepoint } from "../../format/inspection";
import type { StoredRecords } from "../../format/rewrite";
import type { RangedFile } from "../../format/stored";
import { releaseNamed } from "../releases";
import { listStates } from "../savepoint/listing";
import { SavepointFolder } from "../savepoint/reader/folder";
import { readStructure } from "../savepoint/reader/structure";
import { inspectSavepoint } from "./of-savepoint";

const MOST_FILES_NAMED = 100;

/** What reads records loads only when they are asked for. Throws an `InputError`. */
export async function readSavepoint(files: RangedFile[]): Promise<OpenedSavepoint> {
  const folder = await SavepointFolder.of(files);
  const { savepoint, stored } = await readStructure(folder);
  // The releases that write one format read each other's savepoints, so the last stands for all.
  const [, flink] = savepoint.origin.flink;
  const release = releaseNamed(flink);
  const inspection = inspectSavepoint(savepoint, release);
  const states = listStates(savepoint);
  return {
    name: folder.metadata.path.split("/").at(-2) ?? folder.metadata.path,
    side: { files: [], flink, savepoint: { ...savepoint } },
    inspection: {
      ...inspection,
      diagnostics: [...missingFiles(folder), ...inspection.diagnostics],
    },
    sample: async () => (await import("./sample")).sampleStates(stored, states, release),
    records(id) {
      const state = states.find((each) => each.id === id);
      const operator = stored.find((each) => each.operator === state?.operator);
      if (!state || !operator)
        refuse(undefined, "savepoint/which-state", { states: states.map((each) => each.id) });
      const batches = async function* (): StoredRecords["batches"] {
        yield* (await import("./all-records")).allRecords(operator, state, release);
      };
      return { state: id, batches: batches() };
    },
  };
}

function missingFiles({ missing }: SavepointFolder): Diagnostic[] {
  const files = [...missing].slice(0, MOST_FILES_NAMED);
  const more = missing.size - files.length;
  return files.length > 0 ? [warningAt(undefined, "savepoint/missing-files", { files, more })] : [];
}
