import { PencilLine } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { FieldIndex } from "../../display/field-index";
import { useMigration } from "../../store/results/migration";
import type { Result } from "../../store/results/results";
import { editRecords } from "../../store/workspace/view";
import { Button } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { Bar, BarEnd, BarTitle, EmptyNote, Pane } from "../layout/Pane";
import { RecordList } from "../records/RecordList";
import { useWords } from "../words";

/** The sample records again, with the job in the place of Flink's restore. */
export function ConvertedRecords({ result }: { result: Result }): ReactNode {
  const words = useWords();
  const job = useMigration((migration) => (migration.problem ? undefined : migration.job));
  const fields = useMemo(() => job && new FieldIndex(job.fields), [job]);
  return (
    <Pane aria-label={words.migration.records}>
      <Bar>
        <BarTitle>{words.migration.records}</BarTitle>
        <BarEnd>
          <Button
            icon={PencilLine}
            aria-label={words.records.editLabel}
            onClick={() => editRecords()}
          >
            {words.records.edit}
          </Button>
        </BarEnd>
      </Bar>
      {job?.notPreviewed && (
        <EmptyNote>
          <Prose text={words.message(job.notPreviewed)} />
        </EmptyNote>
      )}
      {job && fields && !job.notPreviewed && (
        <RecordList
          result={{ ...result, fields }}
          records={job.records.listed}
          unlisted={job.records.total - job.records.listed.length}
        />
      )}
    </Pane>
  );
}
