import type { DragEvent } from "react";
import { importFiles, type ImportTarget } from "../../store/import-files";
import { notify } from "../../store/notices";
import { droppedFiles, holdsFiles } from "./pick-files";

/** Keeps the browser from leaving the page for a file that is dropped on it. */
export function allowDrop(event: DragEvent): boolean {
  if (!holdsFiles(event.dataTransfer)) return false;
  event.preventDefault();
  return true;
}

export function dropInto(target: ImportTarget, event: DragEvent): void {
  if (!allowDrop(event)) return;
  event.stopPropagation();
  const fileName = event.dataTransfer.files[0]?.name ?? "";
  droppedFiles(event.dataTransfer).then(
    (files) => importFiles(files, target),
    () => notify({ id: "file-unreadable", fileName }),
  );
}
