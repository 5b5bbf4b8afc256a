import type { DragEvent } from "react";
import { notify } from "../../store/workspace/notices";
import type { PickedFile } from "../../store/edits/picked-file";
import { droppedFiles, holdsFiles } from "./pick-files";

/** Keeps the browser from leaving the page for a file that is dropped on it. */
export function allowDrop(event: DragEvent): boolean {
  if (!holdsFiles(event.dataTransfer)) return false;
  event.preventDefault();
  return true;
}

export function takeDrop(event: DragEvent, onFiles: (files: PickedFile[]) => Promise<void>): void {
  if (!allowDrop(event)) return;
  event.stopPropagation();
  const fileName = event.dataTransfer.files[0]?.name ?? "";
  droppedFiles(event.dataTransfer).then(onFiles, () => notify({ id: "file-unreadable", fileName }));
}
