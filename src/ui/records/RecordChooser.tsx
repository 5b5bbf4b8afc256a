import { useState, type ReactNode } from "react";
import type { ListedRecord, Result } from "../../store/results/results";
import { Select } from "../controls/Select";
import { useWords } from "../words";
import styles from "./RecordChooser.module.css";
import { recordsInOrder } from "./status";

/** For a view of one record at a time: the record, and the control in the corner that picks it. */
export function useChosenRecord(
  result: Result,
  canShow: (record: ListedRecord) => boolean,
): { record?: ListedRecord; chooser: ReactNode } {
  const words = useWords();
  const [number, setNumber] = useState<number>();
  const records = recordsInOrder(result).filter(canShow);
  const record = records.find((each) => each.number === number) ?? records[0];
  const chooser = record && (
    <div className={styles.chooser}>
      <Select
        label={words.records.choose}
        value={record.number}
        options={records.map((each) => each.number)}
        nameOf={words.records.numbered}
        onChange={setNumber}
      />
    </div>
  );
  return { record, chooser };
}
