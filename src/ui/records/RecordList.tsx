import { useVirtualizer } from "@tanstack/react-virtual";
import { useMemo, useRef, type ReactNode } from "react";
import type { ListedRecord, Result } from "../../store/results/results";
import { EmptyNote, ScrollArea } from "../layout/Pane";
import { useWords } from "../words";
import { RecordHead } from "./RecordHead";
import styles from "./RecordList.module.css";
import { valueLines, type ValueLine } from "./value-lines";
import { ValueRow } from "./ValueRow";

const LINE_HEIGHT = 21;

/** The head of a record, or one of its lines. */
interface Entry {
  record: ListedRecord;
  line?: ValueLine;
}

interface RecordListProps {
  result: Result;
  records: ListedRecord[];
  /** How many more records there are than the page lists. */
  unlisted: number;
}

/** Records before and after. Only the lines in view are drawn. */
export function RecordList({ result, records, unlisted }: RecordListProps): ReactNode {
  const words = useWords();
  const { fields } = result;
  const entries = useMemo(
    () =>
      records.flatMap((record): Entry[] => {
        const lines = record.view ? valueLines(record.view.before, record.view.after, fields) : [];
        return [{ record }, ...lines.map((line) => ({ record, line }))];
      }),
    [records, fields],
  );
  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- It concerns the React Compiler, which is off.
  const list = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 6,
  });

  return (
    <>
      <div className={styles.columns}>
        <span>{words.records.field}</span>
        <span>{words.records.before}</span>
        <span>{words.records.after}</span>
      </div>
      <ScrollArea ref={scroller}>
        <div className={styles.list} style={{ height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ index, key, start }) => {
            const entry = entries[index];
            if (!entry) return null;
            return (
              <div
                key={key}
                ref={list.measureElement}
                className={styles.entry}
                style={{ top: start }}
                data-index={index}
                data-record={entry.record.number}
              >
                {entry.line ? (
                  <ValueRow line={entry.line} fields={fields} />
                ) : (
                  <RecordHead record={entry.record} result={result} />
                )}
              </div>
            );
          })}
        </div>
        {unlisted > 0 && <EmptyNote>{words.records.unlisted(unlisted)}</EmptyNote>}
      </ScrollArea>
    </>
  );
}
