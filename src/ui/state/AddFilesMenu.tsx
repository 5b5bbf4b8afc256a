import { DatabaseBackup, FilePlus, FileUp, FolderUp, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { importFiles } from "../../store/edits/import-files";
import { addEmptyFile, sideDestination } from "../../store/edits/state-edits";
import type { Side } from "../../display/field-index";
import { IconButton } from "../controls/Button";
import { Menu, MenuItem } from "../controls/Menu";
import { pickFiles } from "../files/pick-files";
import { useWords } from "../words";

export function AddFilesMenu({ side }: { side: Side }): ReactNode {
  const { files: words, savepoint } = useWords();
  const pick = (what: "files" | "folder"): void =>
    pickFiles(what, (picked) => importFiles(picked, sideDestination(side)));
  return (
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
      {side === "old" && (
        <MenuItem icon={DatabaseBackup} detail={savepoint.openHint} onSelect={() => pick("folder")}>
          {savepoint.open}
        </MenuItem>
      )}
    </Menu>
  );
}
