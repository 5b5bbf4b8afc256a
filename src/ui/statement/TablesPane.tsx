import { Braces, FileUp, Plus, Undo2, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Subject } from "../../engine/format/statement-scenario";
import type { Side } from "../../display/field-index";
import { baseName } from "../../store/edits/file-names";
import { importFiles } from "../../store/edits/import-files";
import { useScenario } from "../../store/workspace/playground";
import {
  addSubject,
  adoptPastedSql,
  changeSubject,
  removeSubject,
} from "../../store/edits/statement-edits";
import { resetSql, sqlDestination, versionOn } from "../../store/edits/statement-edits";
import type { TableTab } from "../../store/workspace/sheet-view";
import { useView } from "../../store/workspace/view";
import { IconButton } from "../controls/Button";
import { Menu, MenuItem } from "../controls/Menu";
import { Select } from "../controls/Select";
import { Tab, TabList } from "../controls/Tabs";
import { TextField } from "../controls/TextField";
import { SourceEditor } from "../editor/SourceEditor";
import { DropPane } from "../files/DropPane";
import { pickFiles } from "../files/pick-files";
import { BarNote, BarTitle } from "../layout/Pane";
import { TabbedInput } from "../layout/TabbedInput";
import { useWords } from "../words";
import { openTab } from "./question";
import { shownTable, TABLE_INPUTS } from "./shown-source";
import styles from "./Statement.module.css";

/** A tab's value in the list. */
function keyOf({ subject, reference }: TableTab): string {
  return JSON.stringify({ subject, reference });
}

/** The tables as they were or as they are: their DDL, and those that come from Avro schemas. */
export function TablesPane({ side }: { side: Side }): ReactNode {
  const { statement: words } = useWords();
  const scenario = useScenario("statement");
  const { question, tableTab: tab } = useView((view) => view);
  const input = TABLE_INPUTS[side];
  const title = words.panes[question][input];
  const index = tab.subject ?? -1;
  const subject = scenario.subjects?.[index];
  const canReset = side === "new" && scenario.newCatalog !== undefined;
  const reset = canReset && (
    <IconButton icon={Undo2} label={words.reset} onClick={() => resetSql("newCatalog")} />
  );
  return (
    <DropPane destination={sqlDestination(input, tab.subject)} hint={words.dropHint} label={title}>
      <TabbedInput
        title={<BarTitle>{title}</BarTitle>}
        tabs={<TableTabs side={side} />}
        options={subject ? <SubjectOptions side={side} subject={subject} index={index} /> : reset}
        front={keyOf(subject ? tab : {})}
        onFront={(key) => openTab(JSON.parse(key) as TableTab)}
      >
        <SourceEditor
          {...shownTable(scenario, side, tab)}
          label={title}
          placeholder={words.placeholders[subject ? "schema" : input]}
          onPasteOver={subject ? undefined : () => adoptPastedSql(input)}
        />
      </TabbedInput>
    </DropPane>
  );
}

function TableTabs({ side }: { side: Side }): ReactNode {
  const { statement, files } = useWords();
  const words = statement.tables;
  const { subjects = [] } = useScenario("statement");
  const tabs = subjects.flatMap((each, subject) => [
    { key: keyOf({ subject }), name: each.table },
    ...(each.versions[versionOn(side, each)]?.references ?? []).map(({ name }, reference) => {
      return { key: keyOf({ subject, reference }), name: baseName(name) };
    }),
  ]);
  const add = (): void => {
    addSubject();
    openTab({ subject: subjects.length });
  };
  const pick = (): void =>
    pickFiles("files", (picked) => importFiles(picked, sqlDestination(TABLE_INPUTS[side])));
  return (
    <>
      <TabList label={words.title}>
        {[{ key: keyOf({}), name: words.ddl }, ...tabs].map(({ key, name }) => (
          <Tab key={key} value={key}>
            {name}
          </Tab>
        ))}
      </TabList>
      <Menu align="start" trigger={<IconButton icon={Plus} label={words.add} />}>
        <MenuItem icon={Braces} detail={words.fromAvroHint} onSelect={add}>
          {words.fromAvro}
        </MenuItem>
        <MenuItem icon={FileUp} detail={files.openFilesHint} onSelect={pick}>
          {files.openFiles}
        </MenuItem>
      </Menu>
    </>
  );
}

function SubjectOptions({
  side,
  subject,
  index,
}: {
  side: Side;
  subject: Subject;
  index: number;
}): ReactNode {
  const { statement, files } = useWords();
  const words = statement.tables;
  if (side === "new") return <BarNote>{words.version(versionOn(side, subject))}</BarNote>;
  return (
    <>
      <TextField
        className={styles.tableName}
        label={words.name}
        value={subject.table}
        onChange={(table) => changeSubject(index, { table })}
      />
      <Select
        label={words.createdWith}
        value={versionOn(side, subject)}
        options={[...subject.versions.keys()]}
        nameOf={words.version}
        onChange={(createdWith) => changeSubject(index, { createdWith })}
      />
      <IconButton
        icon={X}
        label={files.remove(subject.table)}
        onClick={() => removeSubject(index)}
      />
    </>
  );
}
