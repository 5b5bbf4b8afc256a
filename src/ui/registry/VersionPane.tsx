import type { ReactNode } from "react";
import { firstReferenceIndex } from "../../engine";
import type { Source } from "../../engine/format/source";
import type { SourceFile } from "../../engine/format/state-scenario";
import { useScenario } from "../../store/workspace/playground";
import {
  adoptPastedReference,
  setReferenceText,
  withAddedReferences,
} from "../../store/edits/reference-edits";
import {
  adoptPastedVersion,
  editVersion,
  openVersion,
  pairOf,
  versionsOf,
  withVersionFiles,
  type PairRole,
} from "../../store/edits/registry-edits";
import { useResult } from "../../store/results/results";
import { openVersionTab, useView, type VersionTab } from "../../store/workspace/view";
import { Select } from "../controls/Select";
import { DiffView, SourceEditor } from "../editor/SourceEditor";
import { TypeChooser } from "../editor/TypeChooser";
import { DropPane } from "../files/DropPane";
import { BarTitle, Pane } from "../layout/Pane";
import { SideBySide, TabbedInput } from "../layout/TabbedInput";
import { useWords } from "../words";
import { RulesForm } from "./RulesForm";
import { VersionTabs } from "./VersionTabs";

interface OpenVersion {
  index: number;
  tab: VersionTab;
  /** The reference in front, or else the schema. */
  source: Source;
}

function useOpenVersion(role: PairRole): OpenVersion {
  const { registry: words } = useWords();
  const scenario = useScenario("registry");
  const versions = versionsOf(scenario);
  const index = pairOf(scenario)[role];
  const tab = useView((view) => view.versionTabs[index] ?? "schema");
  const reference = typeof tab === "number" && versions[index]?.references?.[tab];
  if (reference) {
    const fileIndex = firstReferenceIndex(versions, index) + tab;
    return { index, tab, source: { ...reference, input: "references", fileIndex } };
  }
  const text = versions[index]?.text ?? "";
  const name = `${words.version(index)}.avsc`;
  const source = { input: "versions", fileIndex: index, name, text } as const;
  return { index, tab: tab === "rules" ? tab : "schema", source };
}

/** The version that writes, or the one that reads: its schema, references, metadata and rules. */
export function VersionPane({ pairRole }: { pairRole: PairRole }): ReactNode {
  const { registry: words } = useWords();
  const { index, tab, source } = useOpenVersion(pairRole);
  const isReference = typeof tab === "number";
  const destination = {
    place: (files: SourceFile[]) =>
      (isReference ? withAddedReferences : withVersionFiles)(index, files),
    isWriter: pairRole === "writer" && !isReference,
  };
  return (
    <DropPane
      destination={destination}
      hint={isReference ? words.references.dropHint : words.dropHint(index)}
      label={words.roles[pairRole]}
    >
      <VersionChooser pairRole={pairRole}>
        {tab === "rules" ? (
          <RulesForm index={index} />
        ) : (
          <SourceEditor
            source={source}
            label={words.editorLabel(source.name, pairRole)}
            placeholder={words.placeholder}
            onChange={(text) =>
              isReference ? setReferenceText(index, tab, text) : editVersion(index, { text })
            }
            onPasteOver={(text) =>
              isReference ? adoptPastedReference(index, tab, text) : adoptPastedVersion(index, text)
            }
          />
        )}
      </VersionChooser>
    </DropPane>
  );
}

export function PairDiff(): ReactNode {
  const words = useWords();
  const writer = useOpenVersion("writer");
  const reader = useOpenVersion("reader");
  return (
    <Pane aria-label={words.editor.diff}>
      <SideBySide>
        <VersionChooser pairRole="writer" />
        <VersionChooser pairRole="reader" />
      </SideBySide>
      <DiffView original={writer.source} modified={reader.source} />
    </Pane>
  );
}

interface VersionChooserProps {
  pairRole: PairRole;
  children?: ReactNode;
}

function VersionChooser({ pairRole, children }: VersionChooserProps): ReactNode {
  const { registry: words } = useWords();
  const versions = versionsOf(useScenario("registry"));
  const { index, tab } = useOpenVersion(pairRole);
  const summary = useResult("registry")?.report.versions[index];
  const chosenType = versions[index]?.type;
  const candidates = summary?.candidates ?? [];
  const title = (
    <>
      <BarTitle>{words.roles[pairRole]}</BarTitle>
      <Select
        label={words.versionLabels[pairRole]}
        value={index}
        options={versions.map((_, each) => each)}
        nameOf={words.version}
        onChange={(chosen) => openVersion(pairRole, chosen)}
      />
    </>
  );
  const typeChooser = (chosenType !== undefined || candidates.length > 1) && (
    <TypeChooser
      chosen={chosenType}
      analysed={summary?.type}
      candidates={candidates}
      onChange={(type) => editVersion(index, { type })}
    />
  );
  return (
    <TabbedInput
      title={title}
      tabs={<VersionTabs index={index} front={tab} />}
      options={typeChooser}
      front={String(tab)}
      onFront={(value) =>
        openVersionTab(index, value === "schema" || value === "rules" ? value : Number(value))
      }
    >
      {children}
    </TabbedInput>
  );
}
