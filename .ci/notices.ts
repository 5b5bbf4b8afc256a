import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Plugin, Rolldown } from "vite";

const FILE_NAME = "third-party-notices.txt";
const NOTICE_FILE = /^(licen[cs]e|copying|notice|thirdpartynotices)/i;
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const RULE = "=".repeat(80);

/** Monaco ships copies of its dependencies, so a bundle has their code under Monaco's paths. */
const COPIES_ITS_DEPENDENCIES = "monaco-editor";

/** What a package holds and its own files leave unsaid. */
const REMARKS: Record<string, string> = {
  "monaco-editor":
    "The icon font is Codicons, by Microsoft, under CC BY 4.0: https://creativecommons.org/licenses/by/4.0/",
};

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

/**
 * Writes the licence of every package that a build took code, fonts or WebAssembly from. Vite's
 * `build.license` misses fonts and workers. A worker is a build of its own, so it gets `collect`.
 */
export function notices(): { collect: Plugin; write: Plugin } {
  const folders = new Set<string>();
  const collectFrom = (bundle: Rolldown.OutputBundle): void => {
    for (const folder of packageFoldersIn(bundle)) folders.add(folder);
  };
  return {
    collect: { name: "collect-notices", generateBundle: (_options, bundle) => collectFrom(bundle) },
    write: {
      name: "write-notices",
      generateBundle(_options, bundle) {
        collectFrom(bundle);
        this.emitFile({ type: "asset", fileName: FILE_NAME, source: noticesOf([...folders]) });
      },
    },
  };
}

function packageFoldersIn(bundle: Rolldown.OutputBundle): string[] {
  return Object.values(bundle)
    .flatMap((output) => (output.type === "chunk" ? output.moduleIds : output.originalFileNames))
    .filter((path) => !path.startsWith("\0"))
    .flatMap((path) => PACKAGE_FOLDER.exec(path.replaceAll("\\", "/"))?.[0] ?? [])
    .map((folder) => resolve(folder));
}

function noticesOf(bundled: string[]): string {
  const folders = new Set([...bundled, ...bundled.flatMap(copiedInto)]);
  return [
    "The Schema Evolution Playground includes the following software and fonts.\n",
    ...[...folders].toSorted().map(noticeOf),
  ].join("\n");
}

function copiedInto(folder: string): string[] {
  const { name, dependencies = {} } = manifestOf(folder);
  if (name !== COPIES_ITS_DEPENDENCIES) return [];
  return Object.keys(dependencies).map((dependency) => join(folder, "..", dependency));
}

function noticeOf(folder: string): string {
  const { name, version, license } = manifestOf(folder);
  const texts = readdirSync(folder)
    .filter((fileName) => NOTICE_FILE.test(fileName))
    .map((fileName) => readFileSync(join(folder, fileName), "utf8").trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, and has no licence.`);
  const title = license ? `${name} ${version} (${license})` : `${name} ${version}`;
  const paragraphs = [`${RULE}\n${title}\n${RULE}`, REMARKS[name], ...texts].filter(Boolean);
  return `${paragraphs.join("\n\n")}\n`;
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}
