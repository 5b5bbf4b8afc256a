import { File, FileMinus, FilePen, FilePlus } from "lucide-react";
import { memo, type ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { baseName } from "../../store/edits/file-names";
import { showFilePair } from "../../store/edits/state-edits";
import { otherSide, type Side } from "../../display/field-index";
import { changesOf } from "../../store/workspace/file-pairs";
import { scenarioOf, usePlayground } from "../../store/workspace/playground";
import { Tree, TreeIcon, TreeName, TreeNote } from "../controls/Tree";
import type { TreeNode } from "../controls/tree-rows";
import { folderOf, type Folder } from "../files/folders";
import { TreePanel } from "../files/TreePanel";
import { RISK_ICONS } from "../tone";
import { useWords } from "../words";
import { useFileNames, useFileRisks } from "./use-files";

const MARKS = { changed: FilePen, added: FilePlus, removed: FileMinus };

interface FileTreeProps {
  side: Side;
  front: number;
}

/** The files with a change or a finding come first. Typing draws it again only if a mark changes. */
export const FileTree = memo(function FileTree({ side, front }: FileTreeProps): ReactNode {
  const { files: words, risks: riskWords } = useWords();
  const risks = useFileRisks(side);
  const names = useFileNames(side);
  const changes = usePlayground(
    useShallow((playground) => {
      const scenario = scenarioOf("state", playground);
      return changesOf(scenario[side].files, scenario[otherSide(side)].files);
    }),
  );

  function fileNode(index: number, icon: ReactNode): TreeNode {
    const path = names[index] ?? "";
    const risk = risks[index];
    const content = (
      <>
        {icon}
        <TreeName>{baseName(path)}</TreeName>
        <TreeNote />
        {risk && <TreeIcon icon={RISK_ICONS[risk]} tone={risk} label={riskWords[risk]} />}
      </>
    );
    return { id: String(index), title: path, content, onChoose: () => showFilePair(side, index) };
  }

  function markedNode(index: number): TreeNode {
    const alone = side === "old" ? "removed" : "added";
    const mark = changes[index] === "alone" ? alone : "changed";
    const icon = <TreeIcon icon={MARKS[mark]} tone="info" label={words.marks[mark]} />;
    return fileNode(index, icon);
  }

  function nodesIn({ folders, files }: Folder): TreeNode[] {
    const folderNodes = folders.map((folder) => ({
      id: folder.path,
      title: folder.path,
      content: <TreeName>{folder.name}</TreeName>,
      children: nodesIn(folder),
    }));
    return [...folderNodes, ...files.map((index) => fileNode(index, <File />))];
  }

  const all = [...names.keys()];
  const isMarked = (index: number): boolean => (changes[index] ?? "unchanged") !== "unchanged";
  const marked = all.filter(isMarked);
  const atRisk = all.filter((index) => !isMarked(index) && risks[index]);
  const others = all.filter((index) => !isMarked(index) && !risks[index]);
  const byFolder = nodesIn(folderOf(names, others));
  const unchanged: TreeNode = {
    id: "unchanged",
    content: <TreeNote>{words.unchanged(others.length)}</TreeNote>,
    children: byFolder,
  };
  const first = [...marked.map(markedNode), ...atRisk.map((index) => fileNode(index, <File />))];
  const isFolded = changes.length > 0 && first.length > 0 && others.length > 0;
  const nodes = [...first, ...(isFolded ? [unchanged] : byFolder)];

  return (
    <TreePanel
      summary={words.counted(names.length, changes.length > 0 ? marked.length : undefined)}
    >
      <Tree label={words.title} nodes={nodes} selected={String(front)} />
    </TreePanel>
  );
});
