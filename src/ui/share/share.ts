import { currentLink } from "../../store/address";
import { notify } from "../../store/notices";
import { currentSheet } from "../../store/playground";
import { settledReport } from "../../store/results";
import type { Words } from "../words";
import { toMarkdown } from "./markdown";

export async function copy(
  text: string,
  done: "link-copied" | "markdown-copied" | "json-copied" | "sql-copied",
): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify({ id: done });
  } catch {
    notify({ id: "copy-by-hand", text });
  }
}

export async function copyLink(): Promise<void> {
  const link = await currentLink();
  if (link) await copy(link, "link-copied");
}

export async function copyMarkdown(words: Words): Promise<void> {
  const report = await settledReport();
  const { scenario } = currentSheet();
  const link = await currentLink();
  if (link) await copy(toMarkdown({ scenario, report, link }, words), "markdown-copied");
}

export function downloadScenario(): void {
  downloadJson("scenario.json", `${JSON.stringify(currentSheet().scenario, null, 2)}\n`);
}

export function downloadJson(fileName: string, json: string): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([json], { type: "application/json" }));
  anchor.download = fileName;
  anchor.click();
  URL.revokeObjectURL(anchor.href);
}
