import { decodeText, parseScenario } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import type { SourceFile } from "../../engine/format/state-scenario";
import { notifyRefusal } from "../navigation/address";
import { extensionOf } from "./file-names";
import { notify } from "../workspace/notices";
import { currentSheet, openScenario, replaceScenario } from "../workspace/playground";
import { bytesOf, FileRefusal, isWanted, readFiles, type PickedFile } from "./read-files";

/** Where files were dropped, and what that place makes of them. */
export interface Destination {
  /** The scenario with these sources in it. Without this, every text is taken for records. */
  place?: (sources: SourceFile[]) => Scenario;
  /** Whether it holds the schema that wrote the records, so that those of an `.avro` file fit. */
  isWriter: boolean;
}

export const RECORDS: Destination = { isWriter: true };

/** Takes all of the files or, with a notice that says why, none. */
export async function importFiles(picked: PickedFile[], to: Destination): Promise<void> {
  const files = picked.filter(({ path }) => isWanted(path));
  if (files.length === 0) {
    notify({ id: "no-usable-files" });
    return;
  }
  await reportingRefusals(files, async () => {
    const contents = await readFiles(files, to.place ? "source" : "records");
    if (contents.scenario) {
      openScenario(contents.scenario);
      return;
    }
    const { sources, warnings } = contents;
    const scenario = (sources.length > 0 && to.place?.(sources)) || currentSheet().scenario;
    const texts = [...contents.records, ...(to.isWriter ? contents.containedRecords : [])];
    const records = texts.length > 0 ? texts.join("\n") : scenario.records;
    replaceScenario({ ...scenario, records }, "imported", warnings[0]);
  });
}

/** Opens a `.json` file that Share has saved. */
export async function importScenario(files: PickedFile[]): Promise<void> {
  const saved = files.find(({ path }) => extensionOf(path) === "json");
  if (!saved) {
    notify({ id: "drop-on-editor" });
    return;
  }
  await reportingRefusals([saved], async () => {
    openScenario(parseScenario(decodeText(await bytesOf(saved))));
  });
}

async function reportingRefusals(files: PickedFile[], work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (error instanceof FileRefusal) notify(error.notice);
    else notifyRefusal(error, files[0]?.path);
  }
}
