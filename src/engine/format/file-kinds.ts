/** What a team commits to say how its repository is checked. */
export const SETTINGS_FILE = "schema-evolution.json";

const SOURCE = /\.(java|avsc|avdl|kt|scala|sql|proto)$/i;
const BUILD = /(^|\/)(pom\.xml|gradle\.properties|[^/]*\.gradle(\.kts)?|[^/]*\.versions\.toml)$/;
const MODULE_BUILD = /(^|\/)(pom\.xml|build\.gradle(\.kts)?)$/;
const IGNORE_FILE = /(^|\/)\.gitignore$/;
const NEVER_SOURCES = /^(\..*|node_modules)$/;

export function isSourceFile(path: string): boolean {
  return SOURCE.test(path);
}

/** A file of Maven or Gradle. A side holds these among its files, and they are never run. */
export function isBuildFile(path: string): boolean {
  return BUILD.test(path);
}

/** The build file that makes its folder a module. */
export function isModuleBuild(path: string): boolean {
  return MODULE_BUILD.test(path);
}

export function isIgnoreFile(path: string): boolean {
  return IGNORE_FILE.test(path);
}

/** Whether to list this file for `readFolder`, which then decides whether it counts. */
export function isRepositoryFile(path: string): boolean {
  return isSourceFile(path) || isBuildFile(path) || isIgnoreFile(path);
}

/** A folder that is not worth walking through, by its name alone. */
export function holdsNoSources(folderName: string): boolean {
  return NEVER_SOURCES.test(folderName);
}
