import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { test, type Files } from "./playground";

/** Writes the files into the test's own folder, and gives that folder's path. */
export function folderOf(name: string, files: Files): string {
  for (const [path, content] of Object.entries(files)) {
    const file = test.info().outputPath(name, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  return test.info().outputPath(name);
}
