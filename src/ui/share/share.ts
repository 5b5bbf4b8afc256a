import { currentLink } from "../../store/navigation/address";
import { embedAddress } from "../../store/browser/embed";
import { currentSheet } from "../../store/workspace/playground";
import { rewrittenRecords } from "../../store/results/record-runs";
import { settledReport } from "../../store/results/results";
import type { Words } from "../words";
import { commandFor, SCENARIO_FILE } from "./command";
import { copy } from "./copy";
import { iframeFor } from "./iframe";
import { toMarkdown } from "./markdown";

export async function copyMarkdown(words: Words): Promise<void> {
  const report = await settledReport();
  const { scenario } = currentSheet();
  const link = await currentLink();
  if (link) await copy(toMarkdown({ scenario, report, link }, words), "markdown-copied");
}

export async function copyEmbedCode(words: Words): Promise<void> {
  const title = currentSheet().scenario.title?.trim() || words.shell.name;
  const link = await currentLink();
  if (link) await copy(iframeFor(embedAddress(link), title), "embed-copied");
}

export async function copyCommand(): Promise<void> {
  const { line, needsScenarioFile } = commandFor(currentSheet().scenario);
  await copy(line, needsScenarioFile ? "file-command-copied" : "command-copied");
}

export function downloadScenario(): void {
  downloadJson(SCENARIO_FILE, `${JSON.stringify(currentSheet().scenario, null, 2)}\n`);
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
