import { holdsNoSources } from "../../engine";
import type { PickedFile } from "../../store/edits/picked-file";
import { isWanted } from "../../store/edits/read-files";
import { isSavepointPath } from "../../store/edits/savepoint-edits";

/** Opens the browser's chooser. */
export function pickFiles(
  what: "files" | "folder" | "scenario",
  onPick: (files: PickedFile[]) => Promise<void>,
): void {
  const input = document.createElement("input");
  input.type = "file";
  input.multiple = what === "files";
  input.webkitdirectory = what === "folder";
  if (what === "scenario") input.accept = ".json";
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    void onPick(files.map((file) => ({ path: file.webkitRelativePath || file.name, file })));
  });
  input.click();
}

export function holdsFiles(transfer: DataTransfer | null): transfer is DataTransfer {
  return transfer?.types.includes("Files") ?? false;
}

/** What was dropped, with each folder opened. Call it while the drop event lasts. */
export async function droppedFiles(transfer: DataTransfer): Promise<PickedFile[]> {
  const found = [...transfer.items].map(async (item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return filesIn(entry, entry.name);
    const file = item.getAsFile();
    return file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}

async function filesIn(entry: FileSystemEntry, path: string): Promise<PickedFile[]> {
  if (entry.isFile) {
    if (!isWanted(path) && !isSavepointPath(path)) return [];
    const file = await new Promise<File>((...settle) =>
      (entry as FileSystemFileEntry).file(...settle),
    );
    return [{ path, file }];
  }
  if (path.includes("/") && holdsNoSources(entry.name)) return [];
  const children = await entriesOf(entry as FileSystemDirectoryEntry);
  const files = await Promise.all(children.map((child) => filesIn(child, `${path}/${child.name}`)));
  return files.flat();
}

/** A folder's reader hands its entries over in batches, the last of which is empty. */
async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...settle) =>
      reader.readEntries(...settle),
    );
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}
