import { FilePlus, FileUp, FolderUp, Plus, X } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { Side } from "../../store/results/field-index";
import { baseName } from "../../store/edits/file-names";
import { importFiles } from "../../store/edits/import-files";
import { addEmptyFile, removeFile, sideDestination } from "../../store/edits/state-edits";
import { IconButton } from "../controls/Button";
import { Menu, MenuItem } from "../controls/Menu";
import { Tab, TabList } from "../controls/Tabs";
import { pickFiles } from "../files/pick-files";
import { useWords } from "../words";
import { useFileNames, useHasTree } from "./use-files";

/** Keeps the tab in front in view when there are more than fit. */
function scrollToTab(tab: HTMLElement | null): void {
  const list = tab?.parentElement;
  if (!tab || !list) return;
  const left = tab.getBoundingClientRect().left - list.getBoundingClientRect().left;
  list.scrollLeft += Math.min(left, Math.max(0, left + tab.offsetWidth - list.clientWidth));
}

interface FileTabsProps {
  side: Side;
  front: number;
}

/** Beside a tree, only the file in front has a tab. */
export const FileTabs = memo(function FileTabs({ side, front }: FileTabsProps): ReactNode {
  const { files: words } = useWords();
  const names = useFileNames(side);
  const hasTree = useHasTree(side);
  const tabs = [...names.entries()].filter(([index]) => !hasTree || index === front);
  const pick = (what: "files" | "folder"): void =>
    pickFiles(what, (picked) => importFiles(picked, sideDestination(side)));
  return (
    <>
      <TabList label={words.title}>
        {tabs.map(([index, name]) => (
          <Tab
            key={index}
            ref={index === front ? scrollToTab : undefined}
            value={String(index)}
            title={name}
          >
            {baseName(name)}
          </Tab>
        ))}
      </TabList>
      {names.length > 1 && (
        <IconButton
          icon={X}
          label={words.remove(baseName(names[front] ?? ""))}
          onClick={() => removeFile(side, front)}
        />
      )}
      <Menu align="start" trigger={<IconButton icon={Plus} label={words.add} />}>
        <MenuItem icon={FilePlus} onSelect={() => addEmptyFile(side)}>
          {words.newFile}
        </MenuItem>
        <MenuItem icon={FileUp} detail={words.openFilesHint} onSelect={() => pick("files")}>
          {words.openFiles}
        </MenuItem>
        <MenuItem icon={FolderUp} onSelect={() => pick("folder")}>
          {words.openFolder}
        </MenuItem>
      </Menu>
    </>
  );
});
