import { FilePlus, FileUp, Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { baseName } from "../../store/edits/file-names";
import { importFiles, type Destination } from "../../store/edits/import-files";
import { useScenario } from "../../store/workspace/playground";
import {
  addEmptyReference,
  removeReference,
  withAddedReferences,
} from "../../store/edits/reference-edits";
import { versionsOf } from "../../store/edits/registry-edits";
import type { VersionTab } from "../../store/workspace/view";
import { IconButton } from "../controls/Button";
import { Menu, MenuItem } from "../controls/Menu";
import { Tab, TabList } from "../controls/Tabs";
import { pickFiles } from "../files/pick-files";
import { useWords } from "../words";

export function VersionTabs({ index, front }: { index: number; front: VersionTab }): ReactNode {
  const { registry: words, files } = useWords();
  const { references = [], ruleSet } = versionsOf(useScenario("registry"))[index] ?? {};
  const destination: Destination = {
    place: (sources) => withAddedReferences(index, sources),
    isWriter: false,
  };
  return (
    <>
      <TabList label={words.version(index)}>
        <Tab value="schema">{words.schema}</Tab>
        <Tab value="rules">{words.rules.tab(ruleSet?.migrationRules?.length ?? 0)}</Tab>
        {references.map(({ name }, at) => (
          <Tab key={at} value={String(at)} title={name}>
            {baseName(name)}
          </Tab>
        ))}
      </TabList>
      {typeof front === "number" && (
        <IconButton
          icon={X}
          label={files.remove(references[front]?.name ?? "")}
          onClick={() => removeReference(index, front)}
        />
      )}
      <Menu align="start" trigger={<IconButton icon={Plus} label={words.references.add} />}>
        <MenuItem
          icon={FilePlus}
          detail={words.references.hint}
          onSelect={() => addEmptyReference(index)}
        >
          {words.references.addEmpty}
        </MenuItem>
        <MenuItem
          icon={FileUp}
          onSelect={() => pickFiles("files", (picked) => importFiles(picked, destination))}
        >
          {words.references.openFiles}
        </MenuItem>
      </Menu>
    </>
  );
}
