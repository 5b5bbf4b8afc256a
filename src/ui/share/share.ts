import { embedAddress } from "../../store/browser/embed";
import { currentSheet } from "../../store/workspace/playground";
import { rewrittenRecords } from "../../store/results/record-runs";
import { settledReport } from "../../store/results/results";
import type { Words } from "../words";
import { commandFor, SCENARIO_FILE } from "./command";
import { copy, copyShared } from "./copy";
import { iframeFor } from "./iframe";
import { toMarkdown } from "./markdown";

export function copyMarkdown(words: Words): Promise<void> {
  return copyShared(
    async (shared) => toMarkdown({ ...shared, report: await settledReport() }, words),
    () => "markdown-copied",
  );
}

export function copyEmbedCode(words: Words): Promise<void> {
  const title = currentSheet().scenario.title?.trim() || words.shell.name;
  return copyShared(
    ({ link }) => iframeFor(embedAddress(link), title),
    () => "embed-copied",
  );
}

export async function copyCommand(): Promise<void> {
  const { line, needsScenarioFile } = commandFor(currentSheet().scenario);
  await copy(line, needsScenarioFile ? "file-command-copied" : "command-copied");
}

export function downloadScenario(scenario = currentSheet().scenario): void {
  downloadJson(SCENARIO_FILE, `${JSON.stringify(scenario, null, 2)}\n`);
}

export async function downloadRewrittenRecords(): Promise<void> {
  const file = await rewrittenRecords();
  if (file) download("rewritten.jsonl", file);
}

export function downloadJson(fileName: string, json: string): void {
  download(fileName, new Blob([json], { type: "application/json" }));
}

export function download(fileName: string, file: Blob): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(file);
  anchor.download = fileName;
  anchor.click();
  URL.revokeObjectURL(anchor.href);
}
