import { Merge } from "lucide-react";
import type { ReactNode } from "react";
import type { RecordResult } from "../../engine/format/record-result";
import type { FieldIndex, Side } from "../../display/field-index";
import { useWholeResult, type Result } from "../../store/results/results";
import { ByteStrip } from "../bytes/ByteStrip";
import { ScrollArea } from "../layout/Pane";
import { valueText } from "../records/value-text";
import { useWords } from "../words";
import styles from "./KeyCollision.module.css";

interface KeyCollisionProps {
  keys: [RecordResult, RecordResult];
  result: Result;
}

/** Two keys that the change would turn into one, with the bytes that RocksDB compares. */
export function KeyCollision({ keys, result }: KeyCollisionProps): ReactNode {
  const { fields } = useWholeResult() ?? result;
  const { collision: words } = useWords().state;
  return (
    <ScrollArea className={styles.view} data-testid="key-collision">
      <h3 className={styles.title}>{words.before}</h3>
      {keys.map((key, index) => (
        <Key key={index} record={key} side="old" fields={fields} />
      ))}
      <h3 className={styles.title} data-tone="fails">
        <Merge />
        {words.after}
      </h3>
      <Key record={keys[0]} side="new" fields={fields} />
      <p className={styles.note}>{words.note}</p>
    </ScrollArea>
  );
}

interface KeyProps {
  record: RecordResult;
  side: Side;
  fields: FieldIndex;
}

function Key({ record: { view, bytesBefore, bytesAfter }, side, fields }: KeyProps): ReactNode {
  const [value, hex, spans] =
    side === "old"
      ? [view?.before, bytesBefore, view?.spansBefore]
      : [view?.after, bytesAfter, view?.spansAfter];
  if (!value) return null;
  return (
    <div className={styles.key}>
      <code>{valueText(value)}</code>
      {hex && spans && <ByteStrip hex={hex} spans={spans} side={side} fields={fields} />}
    </div>
  );
}
