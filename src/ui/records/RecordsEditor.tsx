import { FileUp, X } from "lucide-react";
import type { ReactNode } from "react";
import { importFiles, RECORDS } from "../../store/edits/import-files";
import { currentSheet, usePlayground } from "../../store/workspace/playground";
import { adoptRecords, setRecords } from "../../store/edits/record-edits";
import { useResult, useResults } from "../../store/results/results";
import { useWanted } from "../../store/results/wanted-detail";
import { showRecordsEditor } from "../../store/workspace/view";
import { Button, IconButton } from "../controls/Button";
import { SourceEditor } from "../editor/SourceEditor";
import { DropPane } from "../files/DropPane";
import { pickFiles } from "../files/pick-files";
import { Bar, BarEnd, BarTitle } from "../layout/Pane";
import { useWords } from "../words";
import { RecordsOwner } from "./RecordsOwner";
import { recordsInOrder } from "./status";

/** Where the user types or drops records of their own. */
export function RecordsEditor(): ReactNode {
  const words = useWords();
  const text = usePlayground((playground) => currentSheet(playground).scenario.records ?? "");
  useWanted("records");
  const result = useResults((results) => results.withRecords);
  const stateResult = useResult("state");
  return (
    <DropPane
      destination={RECORDS}
      hint={words.files.dropHints.records}
      label={words.records.yours}
    >
      <Bar>
        <BarTitle>{words.records.yours}</BarTitle>
        {stateResult && <RecordsOwner result={stateResult} />}
        <BarEnd>
          {text === "" && result?.report.recordsGenerated && (
            <Button onClick={() => adoptRecords(recordsInOrder(result))}>
              {words.records.startFromGenerated}
            </Button>
          )}
          <IconButton
            icon={FileUp}
            label={words.records.openFile}
            onClick={() => pickFiles("files", (files) => importFiles(files, RECORDS))}
          />
          <IconButton
            icon={X}
            label={words.records.close}
            onClick={() => showRecordsEditor(false)}
          />
        </BarEnd>
      </Bar>
      <SourceEditor
        source={{ input: "records", fileIndex: 0, name: "records", text }}
        label={words.records.yours}
        placeholder={words.records.placeholder}
        onChange={setRecords}
      />
    </DropPane>
  );
}
