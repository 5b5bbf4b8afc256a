import { readdirSync, readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import type { SourceFile } from "../format/state-scenario";
import type { RangedFile } from "../format/stored";

const FOLDER = new URL("../../../e2e/fixtures/savepoints/", import.meta.url);

export interface Fixture {
  name: string;
  sources: string[];
  flink: string;
  backend: string;
  savepoint?: { native?: true; checkpoint?: true; incremental?: true };
}

export function fixtureText(name: string): string {
  return readFileSync(new URL(name, FOLDER), "utf8");
}

export const FIXTURES: Fixture[] = JSON.parse(fixtureText("index.json"));

export function rangedBytes(path: string, bytes: Uint8Array): RangedFile {
  return { path, size: bytes.length, read: async (start, end) => bytes.subarray(start, end) };
}

export function fixtureZip(name: string): Uint8Array {
  return readFileSync(new URL(`${name}.zip`, FOLDER));
}

/** By path. */
export function fixtureBytes(name: string): Record<string, Uint8Array> {
  return unzipSync(fixtureZip(name));
}

export function rangedFiles(files: Record<string, Uint8Array>): RangedFile[] {
  return Object.entries(files).map(([path, bytes]) => rangedBytes(path, bytes));
}

/** The job that wrote a fixture. */
export function fixtureSources(name: string): SourceFile[] {
  const folders = FIXTURES.find((fixture) => fixture.name === name)?.sources ?? [];
  return folders.flatMap((folder) =>
    readdirSync(new URL(`jobs/${folder}`, FOLDER)).map((file) => ({
      name: file,
      text: fixtureText(`jobs/${folder}/${file}`),
    })),
  );
}
