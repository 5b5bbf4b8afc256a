import { definedNames, parseAvro, type ParsedAvro, type ParseOptions } from "../avro";
import { InputError } from "../format/diagnostic";
import type { Source } from "../format/source";

/**
 * Parses a version with its references. People give a whole folder for those, which may hold a
 * broken schema or another copy of this one. The registry would get only those that are used.
 * `type` is the version's type, if it names one. Throws an `InputError`.
 */
export function parseVersion(
  source: Source,
  references: Source[],
  type: string | undefined,
  options: ParseOptions,
): ParsedAvro {
  try {
    return parseAvro([source, ...references], options);
  } catch (error) {
    if (!(error instanceof InputError) || references.length === 0) throw error;
    return parseWithUsed([source], references, type ? [type] : [], options);
  }
}

/** Adds the references that define the names which are still wanted, until none is. */
function parseWithUsed(
  used: Source[],
  others: Source[],
  wanted: string[],
  options: ParseOptions,
): ParsedAvro {
  const added = new Set(wanted.flatMap((name) => definerOf(name, [...used, ...others]) ?? []));
  const sources = [...new Set([...used, ...added])];
  const rest = others.filter((each) => !added.has(each));
  try {
    return parseAvro(sources, options);
  } catch (error) {
    const missing = undefinedNamesIn(error).filter((name) => {
      const definer = definerOf(name, [...sources, ...rest]);
      return definer !== undefined && rest.includes(definer);
    });
    if (missing.length === 0) throw error;
    return parseWithUsed(sources, rest, missing, options);
  }
}

/** Failing a file that defines it, a broken one that mentions it, whose fault is then the cause. */
function definerOf(name: string, sources: Source[]): Source | undefined {
  const shortName = name.slice(name.lastIndexOf(".") + 1);
  const mentioning = sources.filter(({ text }) => text.includes(shortName));
  const defines = (source: Source): boolean | undefined =>
    definedNames(source)?.some((each) => `.${each}`.endsWith(`.${name}`));
  return mentioning.find(defines) ?? mentioning.find((source) => defines(source) === undefined);
}

function undefinedNamesIn(error: unknown): string[] {
  const diagnostics = error instanceof InputError ? error.diagnostics : [];
  return diagnostics.flatMap(({ id, params }) =>
    id === "avro/undefined-name" && "name" in params ? String(params.name) : [],
  );
}
