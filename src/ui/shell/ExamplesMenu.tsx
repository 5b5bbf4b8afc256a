import { BookOpen, File } from "lucide-react";
import type { ReactNode } from "react";
import { EXAMPLE_GROUP_IDS, examplesIn } from "../../lessons/examples";
import { openScenario, usePlayground } from "../../store/workspace/playground";
import { openBlankRegistry } from "../../store/edits/registry-edits";
import { openBlankState } from "../../store/edits/state-edits";
import { openBlankStatement } from "../../store/edits/statement-edits";
import { Button } from "../controls/Button";
import { Menu, MenuGroup, MenuItem, MenuSeparator } from "../controls/Menu";
import { RISK_ICONS } from "../tone";
import { useWords } from "../words";
import styles from "./Menus.module.css";

const OPEN_BLANK = {
  state: openBlankState,
  registry: openBlankRegistry,
  statement: openBlankStatement,
};

export default function ExamplesMenu(): ReactNode {
  const { examples: words } = useWords();
  const kind = usePlayground((playground) => playground.kind);
  return (
    <Menu trigger={<Button icon={BookOpen}>{words.title}</Button>}>
      <MenuItem icon={File} onSelect={OPEN_BLANK[kind]}>
        {words.blank}
      </MenuItem>
      <MenuSeparator />
      <div className={styles.examples}>
        {EXAMPLE_GROUP_IDS.map((group) => (
          <MenuGroup key={group} title={words.groups[group]}>
            {examplesIn(group).map(([id, { risk, scenario }]) => (
              <MenuItem
                key={id}
                icon={RISK_ICONS[risk]}
                tone={risk}
                onSelect={() => openScenario(scenario)}
              >
                {words.titles[id]}
              </MenuItem>
            ))}
          </MenuGroup>
        ))}
      </div>
    </Menu>
  );
}
