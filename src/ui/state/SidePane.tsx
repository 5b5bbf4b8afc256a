import type { ReactNode } from "react";
import type { Source } from "../../engine/core/source";
import type { Side } from "../../store/field-index";
import { useScenario } from "../../store/playground";
import { adoptPastedFile, filesOf, setFileText } from "../../store/state-edits";
import { openFile, useView } from "../../store/view";
import { TabPanel, Tabs } from "../controls/Tabs";
import { DiffView, SourceEditor } from "../editor/SourceEditor";
import { DropPane } from "../files/DropPane";
import { Bar, BarEnd, BarTitle, Pane } from "../layout/Pane";
import { useWords } from "../words";
import { FileTabs } from "./FileTabs";
import { SideOptions } from "./SideOptions";
import styles from "./SidePane.module.css";

/** The file in front on one side. */
function useOpenSource(side: Side): Source {
  const files = filesOf(useScenario("state")[side]);
  const chosen = useView((view) => view.openFile[side] ?? 0);
  const fileIndex = Math.min(chosen, files.length - 1);
  return { input: side, fileIndex, name: "", text: "", ...files[fileIndex] };
}

/** The old or the new code: its files, its options and its editor. */
export function SidePane({ side }: { side: Side }): ReactNode {
  const words = useWords();
  const source = useOpenSource(side);
  return (
    <DropPane target={side} label={words.state.sides[side]}>
      <FileChooser side={side}>
        <SourceEditor
          source={source}
          label={words.state.editorLabel(side, source.name)}
          placeholder={words.state.placeholders[side]}
          onChange={(text) => setFileText(side, source.fileIndex, text)}
          onPasteOver={() => adoptPastedFile(side, source.fileIndex)}
        />
      </FileChooser>
    </DropPane>
  );
}

/** The two files in front, as a text diff. */
export function SideDiff(): ReactNode {
  const words = useWords();
  const original = useOpenSource("old");
  const modified = useOpenSource("new");
  return (
    <Pane aria-label={words.editor.diff}>
      <div className={styles.bothSides}>
        <FileChooser side="old" />
        <FileChooser side="new" />
      </div>
      <DiffView original={original} modified={modified} />
    </Pane>
  );
}

function FileChooser({ side, children }: { side: Side; children?: ReactNode }): ReactNode {
  const words = useWords();
  const front = String(useOpenSource(side).fileIndex);
  return (
    <Tabs
      className={styles.chooser}
      value={front}
      onValueChange={(index) => openFile(side, Number(index))}
    >
      <Bar>
        <div className={styles.files}>
          <BarTitle>{words.state.sides[side]}</BarTitle>
          <FileTabs side={side} front={Number(front)} />
        </div>
        <BarEnd>
          <SideOptions side={side} />
        </BarEnd>
      </Bar>
      <TabPanel value={front} className={styles.chooser}>
        {children}
      </TabPanel>
    </Tabs>
  );
}
