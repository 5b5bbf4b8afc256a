import { rangeIn, type Source, type SourceRange } from "../../format/source";

/** A value, with the place in a build file that gives it. */
export interface Stated {
  value: string;
  range: SourceRange;
}

export interface Dependency {
  group: string;
  artifact: string;
  /** Absent if it comes from outside the repository, as from a parent POM that is published. */
  version?: Stated;
  range: SourceRange;
}

/** What Maven or Gradle says about one module, with all that it inherits. */
export interface Build {
  /** The name by which other modules depend on it. */
  name: string;
  /** Its own file last, after those that it inherits from. */
  sources: Source[];
  /** Without those that only tests have. */
  dependencies: Dependency[];
  /** Versions that are fixed for whichever module uses them, directly or through a library. */
  managed: Dependency[];
  variables: Map<string, Stated>;
  encoding?: Stated;
}

export function statedAt(source: Source, start: number, value: string): Stated {
  return { value, range: rangeIn(source, start, start + value.length) };
}

/** A variable that refers to itself has no value. */
const MOST_EXPANSIONS = 10;

/**
 * Puts in the values of the variables that `reference` finds, by its last group that matches. The
 * result stands where the first of them is defined, since that is the line that people edit.
 */
export function expand(
  stated: Stated | undefined,
  reference: RegExp,
  lookUp: (name: string) => Stated | undefined,
): Stated | undefined {
  let result = stated;
  for (let round = 0; result && round < MOST_EXPANSIONS; round++) {
    const match = reference.exec(result.value);
    if (!match) return result;
    const variable = lookUp(match.findLast(Boolean) ?? "");
    result = variable && {
      value: result.value.replace(match[0], () => variable.value),
      range: variable.range,
    };
  }
  return undefined;
}

/** The text with each match turned into spaces, so that all offsets stay. */
export function blanked(text: string, pattern: RegExp): string {
  return text.replace(pattern, (found) => " ".repeat(found.length));
}
