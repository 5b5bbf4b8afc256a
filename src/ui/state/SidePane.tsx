import { FileCode } from "lucide-react";
import type { ReactNode } from "react";
import type { Source } from "../../engine/format/source";
import type { Side } from "../../display/field-index";
import { useScenarioPart } from "../../store/workspace/playground";
import {
  adoptPastedFile,
  filesOf,
  setFileText,
  sideDestination,
} from "../../store/edits/state-edits";
import { changeView, openFile, useView } from "../../store/workspace/view";
import { Button } from "../controls/Button";
import { DiffView, SourceEditor } from "../editor/SourceEditor";
import { DropPane } from "../files/DropPane";
import { WithTree } from "../files/TreePanel";
import { BarTitle, Pane } from "../layout/Pane";
import { SideBySide, TabbedInput } from "../layout/TabbedInput";
import { LazySavepointPane } from "../savepoint/lazy";
import { useWords } from "../words";
import { AddFilesMenu } from "./AddFilesMenu";
import { FileTabs } from "./FileTabs";
import { FileTree } from "./FileTree";
import { SideOptions } from "./SideOptions";
import { useHasSavepoint, useHasTree } from "./use-files";

/** The file in front on one side. */
function useOpenSource(side: Side): Source {
  const files = filesOf(useScenarioPart("state", side));
  const chosen = useView((view) => view.openFile[side] ?? 0);
  const fileIndex = Math.min(chosen, files.length - 1);
  return { input: side, fileIndex, name: "", text: "", ...files[fileIndex] };
}

/** The old or the new side: its code, or the savepoint that stands for the old. */
export function SidePane({ side }: { side: Side }): ReactNode {
  const words = useWords();
  const { savepoint, files } = useScenarioPart("state", side);
  const showsSource = useView((view) => view.showsOldSource) && files.length > 0;
  const tools = (
    <>
      <AddFilesMenu side={side} />
      {files.length > 0 && <SourceToggle />}
    </>
  );
  return (
    <DropPane
      destination={sideDestination(side)}
      hint={words.files.dropHints[side]}
      label={words.state.sides[side]}
    >
      {side === "old" && savepoint && !showsSource ? (
        <LazySavepointPane tools={tools} />
      ) : (
        <SideCode side={side} />
      )}
    </DropPane>
  );
}

function SideCode({ side }: { side: Side }): ReactNode {
  const words = useWords();
  const source = useOpenSource(side);
  const hasTree = useHasTree(side);
  return (
    <FileChooser side={side}>
      <WithTree tree={hasTree && <FileTree side={side} front={source.fileIndex} />}>
        <SourceEditor
          source={source}
          label={words.state.editorLabel(side, source.name)}
          placeholder={words.state.placeholders[side]}
          onChange={(text) => setFileText(side, source.fileIndex, text)}
          onPasteOver={() => adoptPastedFile(side, source.fileIndex)}
        />
      </WithTree>
    </FileChooser>
  );
}

/** Turns the old side from its savepoint to the source that was given with it, and back. */
function SourceToggle(): ReactNode {
  const { savepoint: words } = useWords();
  const showsOldSource = useView((view) => view.showsOldSource);
  return (
    <Button
      icon={FileCode}
      title={words.sourceHint}
      aria-pressed={showsOldSource}
      onClick={() => changeView({ showsOldSource: !showsOldSource })}
    >
      {words.source}
    </Button>
  );
}

/** The two files in front, as a text diff. */
export function SideDiff(): ReactNode {
  const words = useWords();
  const original = useOpenSource("old");
  const modified = useOpenSource("new");
  const hasTree = useHasTree("new");
  return (
    <Pane aria-label={words.editor.diff}>
      <SideBySide>
        <FileChooser side="old" />
        <FileChooser side="new" />
      </SideBySide>
      <WithTree tree={hasTree && <FileTree side="new" front={modified.fileIndex} />}>
        <DiffView original={original} modified={modified} />
      </WithTree>
    </Pane>
  );
}

function FileChooser({ side, children }: { side: Side; children?: ReactNode }): ReactNode {
  const words = useWords();
  const isBesideSavepoint = useHasSavepoint() && side === "old";
  const front = String(useOpenSource(side).fileIndex);
  return (
    <TabbedInput
      title={<BarTitle>{words.state.sides[side]}</BarTitle>}
      tabs={<FileTabs side={side} front={Number(front)} />}
      options={isBesideSavepoint ? <SourceToggle /> : <SideOptions side={side} />}
      front={front}
      onFront={(index) => openFile(side, Number(index))}
    >
      {children}
    </TabbedInput>
  );
}
