import { parseScenario } from "../engine";
import { notifyRefusal } from "./address";
import type { Side } from "./field-index";
import { notify } from "./notices";
import { currentSheet, openScenario, replaceScenario } from "./playground";
import { bytesOf, FileRefusal, isWanted, readFiles, type PickedFile } from "./read-files";
import { withAddedFiles } from "./state-edits";

/** Where files were dropped. On the `page` at large, only a saved scenario has a place. */
export type ImportTarget = Side | "records" | "page";

/** Takes all of the files or, with a notice that says why, none. */
export async function importFiles(picked: PickedFile[], target: ImportTarget): Promise<void> {
  const files = picked.filter(({ path }) => isWanted(path));
  const [first] = files;
  try {
    if (!first) notify({ id: "no-usable-files" });
    else if (target !== "page") await importInto(target, files);
    else if (!first.path.toLowerCase().endsWith(".json")) notify({ id: "drop-on-editor" });
    else openScenario(parseScenario(new TextDecoder().decode(await bytesOf(first))));
  } catch (error) {
    if (error instanceof FileRefusal) notify(error.notice);
    else notifyRefusal(error, first?.path);
  }
}

async function importInto(target: Side | "records", files: PickedFile[]): Promise<void> {
  const contents = await readFiles(files, target === "records" ? "records" : "source");
  if (contents.scenario) {
    openScenario(contents.scenario);
    return;
  }
  const { sources, records } = contents;
  const scenario =
    target === "records" || sources.length === 0
      ? currentSheet().scenario
      : withAddedFiles(target, sources);
  replaceScenario({ ...scenario, records: records ?? scenario.records }, "imported");
}
