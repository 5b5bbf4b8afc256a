import {
  ArrowLeft,
  ArrowRight,
  Copy,
  FileUp,
  PanelLeft,
  PanelRight,
  Plus,
  Trash,
} from "lucide-react";
import type { ReactNode } from "react";
import { importFiles } from "../../store/edits/import-files";
import { useScenario } from "../../store/workspace/playground";
import {
  duplicateVersion,
  moveVersion,
  openVersion,
  pairOf,
  removeVersion,
  versionsOf,
  withAddedVersions,
} from "../../store/edits/registry-edits";
import { useResult } from "../../store/results/results";
import { IconButton } from "../controls/Button";
import { Menu, MenuItem, MenuSeparator } from "../controls/Menu";
import { pickFiles } from "../files/pick-files";
import { useWords } from "../words";
import styles from "./VersionStrip.module.css";

/** The subject's history, oldest first. Each version's menu opens, copies, moves or removes it. */
export function VersionStrip(): ReactNode {
  const { registry: words } = useWords();
  const versions = versionsOf(useScenario("registry"));
  const pickVersions = (): void =>
    pickFiles("files", (files) =>
      importFiles(files, { place: withAddedVersions, isWriter: false }),
    );
  return (
    <div className={styles.strip} role="group" aria-label={words.versions.title}>
      {versions.map((_, index) => (
        <VersionMenu key={index} index={index} count={versions.length} />
      ))}
      <Menu align="start" trigger={<IconButton icon={Plus} label={words.versions.add} />}>
        <MenuItem
          icon={Copy}
          detail={words.versions.addHint}
          onSelect={() => duplicateVersion(versions.length - 1)}
        >
          {words.versions.addCopy}
        </MenuItem>
        <MenuItem icon={FileUp} detail={words.versions.openFilesHint} onSelect={pickVersions}>
          {words.versions.openFiles}
        </MenuItem>
      </Menu>
    </div>
  );
}

function VersionMenu({ index, count }: { index: number; count: number }): ReactNode {
  const { registry: words } = useWords();
  const pair = pairOf(useScenario("registry"));
  const group = useResult("registry")?.report.versions[index]?.group;
  const role = (["reader", "writer"] as const).find((each) => pair[each] === index);
  const trigger = (
    <button type="button" className={styles.version} data-open={role !== undefined}>
      {words.version(index)}
      {role && <span className={styles.role}> {words.versions.roles[role]}</span>}
      {group !== undefined && <span className={styles.group}> {words.versions.group(group)}</span>}
    </button>
  );
  return (
    <Menu align="start" trigger={trigger}>
      <MenuItem icon={PanelLeft} onSelect={() => openVersion("writer", index)}>
        {words.versions.openAs.writer}
      </MenuItem>
      <MenuItem icon={PanelRight} onSelect={() => openVersion("reader", index)}>
        {words.versions.openAs.reader}
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Copy} onSelect={() => duplicateVersion(index)}>
        {words.versions.duplicate}
      </MenuItem>
      <MenuItem
        icon={ArrowLeft}
        disabled={index === 0}
        onSelect={() => moveVersion(index, index - 1)}
      >
        {words.versions.moveEarlier}
      </MenuItem>
      <MenuItem
        icon={ArrowRight}
        disabled={index === count - 1}
        onSelect={() => moveVersion(index, index + 1)}
      >
        {words.versions.moveLater}
      </MenuItem>
      <MenuItem icon={Trash} disabled={count === 1} onSelect={() => removeVersion(index)}>
        {words.versions.remove}
      </MenuItem>
    </Menu>
  );
}
