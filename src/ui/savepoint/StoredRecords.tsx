import type { ReactNode } from "react";
import type { StateSample } from "../../engine";
import type { InspectedState } from "../../engine/format/inspection";
import type { KnownSavepoint } from "../../store/results/savepoints";
import { Prose } from "../controls/Prose";
import { Bar, BarNote, BarTitle, EmptyNote, Pane, ScrollArea } from "../layout/Pane";
import { PLACE_PARTS, placeText } from "../records/stored-place";
import { useWords, type Words } from "../words";
import styles from "./StoredRecords.module.css";

interface StoredRecordsProps {
  savepoint: KnownSavepoint;
  state: InspectedState;
}

/** The first records of one state, as they are stored. */
export function StoredRecords({ savepoint, state }: StoredRecordsProps): ReactNode {
  const words = useWords();
  const sample = savepoint.stored?.find((each) => each.state === state.id);
  const records = sample?.records ?? [];
  return (
    <Pane aria-label={words.records.title}>
      <Bar>
        <BarTitle>{words.savepoint.recordsOf(state.name)}</BarTitle>
        {sample && records.length > 0 && (
          <BarNote>{words.savepoint.stored(records.length, sample.isWhole)}</BarNote>
        )}
      </Bar>
      <ScrollArea>
        {notesOn(sample, words).map((note) => (
          <EmptyNote key={note}>
            <Prose text={note} />
          </EmptyNote>
        ))}
        {records.length > 0 && <RecordTable records={records} />}
      </ScrollArea>
    </Pane>
  );
}

/** Why there are no records, or not all. */
function notesOn(sample: StateSample | undefined, words: Words): string[] {
  if (!sample) return [words.savepoint.structureOnly];
  const { state, records, unread, isWhole } = sample;
  if (unread.length > 0) {
    return unread.map((why) =>
      words.message({ id: "savepoint/records-unread", params: { ...why, state } }),
    );
  }
  if (records.length > 0) return [];
  return [
    isWhole
      ? words.savepoint.empty
      : words.message({ id: "savepoint/records-not-reached", params: { state } }),
  ];
}

function RecordTable({ records }: Pick<StateSample, "records">): ReactNode {
  const { savepoint: words } = useWords();
  const parts = PLACE_PARTS.filter((part) => records.some((record) => record[part] !== undefined));
  const hasValues = records.some(({ text }) => text !== undefined);
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          {parts.map((part) => (
            <th key={part}>{words.place[part]}</th>
          ))}
          {hasValues && <th>{words.value}</th>}
        </tr>
      </thead>
      <tbody>
        {records.map((record, index) => (
          <tr key={index}>
            {parts.map((part) => (
              <td key={part}>{placeText(record, part)}</td>
            ))}
            {hasValues && <td>{record.text}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
