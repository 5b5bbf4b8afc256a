import {
  ChevronDown,
  CodeXml,
  Download,
  FileText,
  FolderOpen,
  Link,
  Presentation,
  Terminal,
} from "lucide-react";
import type { ReactNode } from "react";
import { showGuide } from "../../store/guide/guide";
import { importScenario } from "../../store/edits/import-files";
import { Button, IconButton } from "../controls/Button";
import { Menu, MenuItem, MenuSeparator } from "../controls/Menu";
import { pickFiles } from "../files/pick-files";
import { useWords } from "../words";
import { copyLink } from "./copy";
import { copyCommand, copyEmbedCode, copyMarkdown, downloadScenario } from "./share";
import styles from "./ShareMenu.module.css";
import { WithRecords } from "./WithRecords";

export default function ShareMenu(): ReactNode {
  const words = useWords();
  return (
    <div className={styles.share}>
      <Button
        icon={Link}
        variant="primary"
        title={words.share.hint}
        onClick={() => void copyLink()}
      >
        {words.share.title}
      </Button>
      <Menu trigger={<IconButton icon={ChevronDown} variant="primary" label={words.share.more} />}>
        <MenuItem icon={Link} detail={words.share.linkHint} onSelect={() => void copyLink()}>
          {words.share.link}
        </MenuItem>
        <MenuItem
          icon={FileText}
          detail={words.share.markdownHint}
          onSelect={() => void copyMarkdown(words)}
        >
          {words.share.markdown}
        </MenuItem>
        <MenuItem
          icon={CodeXml}
          detail={words.share.embedHint}
          onSelect={() => void copyEmbedCode(words)}
        >
          {words.share.embed}
        </MenuItem>
        <MenuItem
          icon={Terminal}
          detail={words.share.commandHint}
          onSelect={() => void copyCommand()}
        >
          {words.share.command}
        </MenuItem>
        <MenuItem
          icon={Presentation}
          detail={words.guide.addNoteHint}
          onSelect={() => showGuide({ id: "note-form" })}
        >
          {words.guide.addNote}
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Download} onSelect={() => downloadScenario()}>
          {words.share.download}
        </MenuItem>
        <MenuItem icon={FolderOpen} onSelect={() => pickFiles("scenario", importScenario)}>
          {words.share.open}
        </MenuItem>
        <WithRecords />
      </Menu>
    </div>
  );
}
