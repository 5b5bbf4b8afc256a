import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import type { Plugin, Rolldown } from "vite";
import { LANGUAGES, type Language } from "../i18n/languages.ts";
import type { Release } from "./release.ts";

const SCRIPT = "service-worker.js";

/** Builds the service worker, and tells it which files the page is made of. */
export function offline(): Plugin {
  return {
    name: "offline",
    apply: "build",
    buildStart() {
      this.emitFile({ type: "chunk", id: "src/offline/service-worker.ts", fileName: SCRIPT });
    },
    generateBundle: {
      // By then the style sheets and the workers are in the bundle too.
      order: "post",
      handler(_options, bundle) {
        const script = bundle[SCRIPT];
        if (script?.type !== "chunk") throw new Error("The service worker was not built.");
        const release = releaseOf(bundle, readdirSync(this.environment.config.publicDir));
        script.code = `const RELEASE = ${JSON.stringify(release)};\n${script.code}`;
      },
    },
  };
}

function releaseOf(bundle: Rolldown.OutputBundle, publicFiles: string[]): Release {
  const outputs = Object.values(bundle).filter(({ fileName }) => fileName !== SCRIPT);
  const chunks = outputs.filter((output) => output.type === "chunk");
  const assets = outputs.filter((output) => output.type === "asset");
  // The page is asked for as its folder, since some hosts redirect `index.html` to that.
  const common = [
    ...publicFiles,
    ...assets.map(({ fileName }) => fileName.replace("index.html", "")),
  ];
  const files = Object.fromEntries(
    LANGUAGES.map((language) => [
      language,
      [...common, ...scriptsFor(language, chunks)].toSorted(),
    ]),
  );
  const page = assets.find(({ fileName }) => fileName === "index.html")?.source ?? "";
  const id = createHash("sha1").update(JSON.stringify(files)).update(page).digest("hex");
  return { id, files };
}

/** Every script that the page can come to load without turning to another language. */
function scriptsFor(language: Language, chunks: Rolldown.OutputChunk[]): string[] {
  const needed = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports, dynamicImports } of needed) {
    for (const chunk of chunks) {
      const isInLanguage = (languageOf(chunk) ?? language) === language;
      const isLoadedLater = isInLanguage && dynamicImports.includes(chunk.fileName);
      if (isLoadedLater || imports.includes(chunk.fileName)) needed.add(chunk);
    }
  }
  return [...needed].map(({ fileName }) => fileName);
}

/** The language of a dictionary of ours, or of Monaco's. */
function languageOf({ facadeModuleId, moduleIds }: Rolldown.OutputChunk): Language | undefined {
  const path = facadeModuleId ?? moduleIds.at(-1) ?? "";
  const name = /\/(?:src\/i18n|nls\/lang)\/([\w-]+)/.exec(path)?.[1]?.toLowerCase();
  return LANGUAGES.find((language) => language.toLowerCase() === name);
}
