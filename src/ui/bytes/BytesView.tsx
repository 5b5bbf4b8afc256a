import { useMemo, type ReactNode } from "react";
import type { ByteSpan } from "../../engine/util/bytes";
import type { FieldIndex, Side } from "../../display/field-index";
import { useWithRecords, type RecordBytes, type Result } from "../../store/results/results";
import { EmptyNote, ScrollArea } from "../layout/Pane";
import { useChosenRecord } from "../records/RecordChooser";
import { useWords } from "../words";
import { ByteStrip } from "./ByteStrip";
import styles from "./BytesView.module.css";

/** One record's serialized bytes, before and after. */
export function BytesView(props: { result: Result }): ReactNode {
  const result = useWithRecords(props.result, "bytes");
  const words = useWords();
  const { record, chooser } = useChosenRecord(result, ({ bytes }) => bytes !== undefined);
  const packed = record?.bytes ?? "{}";
  const { bytesBefore, bytesAfter, spansBefore, spansAfter } = useMemo(
    () => JSON.parse(packed) as RecordBytes,
    [packed],
  );
  if (result.detail !== "bytes") return null;
  if (!record) {
    const { counts, total } = result.records;
    const areInvalid = (counts.invalid ?? 0) === total;
    return <EmptyNote>{areInvalid ? words.bytes.noValidRecord : words.bytes.none}</EmptyNote>;
  }

  const { fields } = result;
  return (
    <ScrollArea className={styles.view}>
      {chooser}
      <BytesSection
        title={words.records.before}
        hex={bytesBefore}
        spans={spansBefore}
        side="old"
        fields={fields}
      />
      <BytesSection
        title={words.records.after}
        hex={bytesAfter}
        spans={spansAfter}
        side="new"
        fields={fields}
      />
      <p className={styles.note}>{words.bytes.legend}</p>
    </ScrollArea>
  );
}

interface BytesSectionProps {
  title: string;
  hex?: string;
  spans?: ByteSpan[];
  side: Side;
  fields: FieldIndex;
}

function BytesSection({ title, hex, spans, side, fields }: BytesSectionProps): ReactNode {
  const words = useWords();
  return (
    <div className={styles.section} role="group" aria-label={title}>
      <h3 className={styles.title}>
        {title}
        {hex !== undefined && (
          <span className={styles.note}>{words.bytes.size(hex.length / 2)}</span>
        )}
      </h3>
      {hex !== undefined && spans ? (
        <ByteStrip hex={hex} spans={spans} side={side} fields={fields} />
      ) : (
        <p className={styles.note}>{words.bytes.notWritten}</p>
      )}
    </div>
  );
}
