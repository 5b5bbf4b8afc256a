import type { Source } from "../../engine/format/source";
import type { StatementScenario } from "../../engine/format/statement-scenario";
import type { Side } from "../../display/field-index";
import {
  changeVersion,
  setSql,
  sqlOf,
  versionOn,
  type SqlInput,
} from "../../store/edits/statement-edits";
import type { TableTab } from "../../store/workspace/sheet-view";
import { firstVersionIndex, referenceIndex } from "./question";

export const TABLE_INPUTS = { old: "catalog", new: "newCatalog" } as const;

/** A text in an editor, and how to change it. */
export interface EditedSource {
  source: Source;
  onChange: (text: string) => void;
}

export function shownSql(scenario: StatementScenario, input: SqlInput): EditedSource {
  const source = { input, fileIndex: 0, name: `${input}.sql`, text: sqlOf(scenario, input) };
  return { source, onChange: (text) => setSql(input, text) };
}

/** What a tables pane has in front: the DDL, a subject's version, or one of its references. */
export function shownTable(scenario: StatementScenario, side: Side, tab: TableTab): EditedSource {
  const { subject: index = -1, reference: at = -1 } = tab;
  const subject = scenario.subjects?.[index];
  if (!subject) return shownSql(scenario, TABLE_INPUTS[side]);

  const version = versionOn(side, subject);
  const fileIndex = firstVersionIndex(scenario, index) + version;
  const { text = "", references = [] } = subject.versions[version] ?? {};
  const reference = references[at];
  if (!reference) {
    const source = { input: "versions" as const, fileIndex, name: `${subject.table}.avsc`, text };
    return { source, onChange: (typed) => changeVersion(index, side, { text: typed }) };
  }
  return {
    source: {
      input: "references",
      fileIndex: referenceIndex(scenario, fileIndex) + at,
      ...reference,
    },
    onChange: (typed) =>
      changeVersion(index, side, {
        references: references.with(at, { ...reference, text: typed }),
      }),
  };
}
