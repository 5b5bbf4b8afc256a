import type { RegistryScenario, VersionPair } from "../format/registry-scenario";
import { wordsOf } from "../util/renames";
import type { StatementScenario } from "../format/statement-scenario";
import { quoteName } from "../sql/quote";

/**
 * A statement that copies the subject's topic. It was created with the older version of the pair,
 * and the newer one has come since. `type` names the table. Nothing here loads a parser.
 */
export function registryToStatement(
  { versions, mode, compatibilityGroup }: RegistryScenario,
  { reader, writer }: VersionPair,
  type: string,
): StatementScenario {
  const table = wordsOf(type.slice(type.lastIndexOf(".") + 1)).join("_") || "topic";
  const history = versions.slice(0, Math.max(reader, writer) + 1);
  const createdWith = Math.min(reader, writer);
  return {
    version: 1,
    kind: "statement",
    catalog: "",
    subjects: [{ table, versions: history, createdWith, compatibilityGroup }],
    mode,
    old: `CREATE TABLE ${quoteName(`${table}_copy`)} AS\nSELECT *\nFROM ${quoteName(table)};\n`,
  };
}
