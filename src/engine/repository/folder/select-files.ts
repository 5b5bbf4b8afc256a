import ignore from "ignore";
import { holdsNoSources, isModuleBuild } from "../../format/file-kinds";
import { folderOf, foldersAround } from "../paths";

/** Maven's and Gradle's source sets for tests and benchmarks, such as `src/integrationTest`. */
const TEST_SOURCE_SET = /^(tests?|it|jmh|e2e|test[A-Z_-].*|.*(Test|[_-]test)s?)$/;
const TEST_FOLDER = /^tests?$/;
const OUTPUT_FOLDER = /^(target|build|out|bin)$/;
const OUTPUT_ANYWHERE = /(^|\/)(target|build)\/((test-)?classes|generated-[\w-]+)\//;

/** A test of paths against patterns in the syntax of `.gitignore`. */
export function matcherOf(patterns: string | string[]): (path: string) => boolean {
  const rules = ignore({ ignorecase: false }).add(patterns);
  return (path) => ignore.isPathValid(path) && rules.ignores(path);
}

/** A test of paths against a folder's `.gitignore` files, which are given by their own folders. */
export function gitIgnoreTest(texts: Map<string, string>): (path: string) => boolean {
  const rules = new Map(
    [...texts].map(([folder, text]) => [folder, ignore({ ignorecase: false }).add(text)]),
  );
  return (path) => {
    // As in git, the nearest file that has a word on the path decides.
    for (const folder of foldersAround(folderOf(path))) {
      const answer = rules.get(folder)?.test(folder === "" ? path : path.slice(folder.length + 1));
      if (answer?.ignored || answer?.unignored) return answer.ignored;
    }
    return false;
  };
}

/**
 * A test for tests and build output among a folder's paths. A package may be called `build` or
 * `test` too, so such a name counts only at the top of a module.
 */
export function testOrOutputTest(paths: string[]): (path: string) => boolean {
  const modules = new Set(
    paths.flatMap((path) =>
      isModuleBuild(path) ? folderOf(path) : (/^(.*?)\/?(?<![^/])src\//.exec(path)?.[1] ?? []),
    ),
  );
  // The folder may be a module's `src` itself.
  const top = paths.some((path) => path.startsWith("main/")) ? ["src"] : [];
  return (path) => {
    if (OUTPUT_ANYWHERE.test(path)) return true;
    const folders = [...top, ...path.split("/").slice(0, -1)];
    const sources = folders.indexOf("src");
    return folders.some((name, at) => {
      if (holdsNoSources(name)) return true;
      if (sources !== -1 && at === sources + 1) return TEST_SOURCE_SET.test(name);
      if (!OUTPUT_FOLDER.test(name) && !TEST_FOLDER.test(name)) return false;
      const isModuleItself = modules.has(folders.slice(0, at + 1).join("/"));
      return !isModuleItself && modules.has(folders.slice(0, at).join("/"));
    });
  };
}
