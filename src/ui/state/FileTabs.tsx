import { X } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { Side } from "../../display/field-index";
import { baseName } from "../../store/edits/file-names";
import { removeFile } from "../../store/edits/state-edits";
import { IconButton } from "../controls/Button";
import { Tab, TabList } from "../controls/Tabs";
import { useWords } from "../words";
import { AddFilesMenu } from "./AddFilesMenu";
import { useFileNames, useHasSavepoint, useHasTree } from "./use-files";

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
  const isOptional = useHasSavepoint() && side === "old";
  const tabs = [...names.entries()].filter(([index]) => !hasTree || index === front);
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
      {(names.length > 1 || isOptional) && (
        <IconButton
          icon={X}
          label={words.remove(baseName(names[front] ?? ""))}
          onClick={() => removeFile(side, front)}
        />
      )}
      <AddFilesMenu side={side} />
    </>
  );
});
