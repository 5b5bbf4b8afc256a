import { Download, PencilLine } from "lucide-react";
import { memo, useDeferredValue, useMemo, useState, type ReactNode } from "react";
import type { RecordStatus } from "../../engine/format/record-result";
import { RECORDS } from "../../store/edits/import-files";
import { useWithRecords, type Result } from "../../store/results/results";
import { shownSample } from "../../store/results/shown-sample";
import { editRecords, showRecordsEditor, useView } from "../../store/workspace/view";
import { Button, IconButton } from "../controls/Button";
import { Select } from "../controls/Select";
import { DropPane } from "../files/DropPane";
import { Bar, BarEnd, BarNote, BarTitle, EmptyNote } from "../layout/Pane";
import { downloadRewrittenRecords } from "../share/share";
import { useWords } from "../words";
import { RecordList } from "./RecordList";
import { recordsInOrder, STATUSES } from "./status";

type Filter = RecordStatus | "all";

/** Laying records out is the slowest part of a result, so the verdict does not wait for it. */
export function RecordsPane({ result }: { result: Result }): ReactNode {
  return <Records result={useDeferredValue(useWithRecords(result))} />;
}

const Records = memo(function Records({ result }: { result: Result }): ReactNode {
  const words = useWords();
  const isEditing = useView((view) => view.showsRecordsEditor);
  const { counts, total } = result.records;
  const sample = shownSample(result);
  // The first records of a savepoint must not pass for all of them.
  const mayDownload = result.report.kind !== "statement" && (sample?.isWhole ?? true);
  const filters: Filter[] = ["all", ...STATUSES.filter((status) => counts[status])];
  const [chosen, setChosen] = useState<Filter>("all");
  const filter = filters.includes(chosen) ? chosen : "all";
  const countOf = (each: Filter): number => (each === "all" ? total : (counts[each] ?? 0));
  const records = useMemo(
    () => recordsInOrder(result).filter(({ status }) => filter === "all" || status === filter),
    [result, filter],
  );

  return (
    <DropPane
      destination={RECORDS}
      hint={words.files.dropHints.records}
      label={words.records.title}
    >
      <Bar>
        <BarTitle>{words.records.title}</BarTitle>
        <BarNote>
          {sample
            ? words.savepoint.stored(total, sample.isWhole)
            : words.records.summary(total, result.report.recordsGenerated)}
        </BarNote>
        <BarEnd>
          {filters.length > 2 && (
            <Select
              label={words.records.filter}
              value={filter}
              options={filters}
              nameOf={(each) =>
                each === "all"
                  ? words.records.all
                  : words.records.counted(words.records.statuses[each], countOf(each))
              }
              onChange={setChosen}
            />
          )}
          {mayDownload && (
            <IconButton
              icon={Download}
              label={words.runs.download}
              onClick={() => void downloadRewrittenRecords()}
            />
          )}
          <Button
            icon={PencilLine}
            aria-pressed={isEditing}
            aria-label={words.records.editLabel}
            onClick={() => (isEditing ? showRecordsEditor(false) : editRecords())}
          >
            {words.records.edit}
          </Button>
        </BarEnd>
      </Bar>
      {total === 0 ? (
        <EmptyNote>{words.records.none}</EmptyNote>
      ) : (
        <RecordList result={result} records={records} unlisted={countOf(filter) - records.length} />
      )}
    </DropPane>
  );
});
