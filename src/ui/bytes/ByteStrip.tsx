import { useMemo, type ReactNode } from "react";
import type { ByteSpan } from "../../engine/util/bytes";
import type { FieldIndex, Side } from "../../display/field-index";
import { pointingAt, selectAndReveal, useIsLit } from "../../store/results/selection";
import { toneOfRow } from "../tone";
import { useWords } from "../words";
import { byteGroups, MOST_GROUPS, type ByteGroup } from "./byte-groups";
import styles from "./ByteStrip.module.css";

interface ByteStripProps {
  hex: string;
  spans: ByteSpan[];
  /** The side whose paths the spans use. */
  side: Side;
  fields: FieldIndex;
}

/** A record's bytes, each run labelled with its field. */
export function ByteStrip({ hex, spans, side, fields }: ByteStripProps): ReactNode {
  const words = useWords();
  const groups = useMemo(() => byteGroups(hex, spans), [hex, spans]);
  return (
    <div className={styles.strip}>
      {groups.slice(0, MOST_GROUPS).map((group, index) => (
        <Group key={index} group={group} side={side} fields={fields} />
      ))}
      {groups.length > MOST_GROUPS && <span className={styles.label}>{words.bytes.cutShort}</span>}
    </div>
  );
}

interface GroupProps extends Pick<ByteStripProps, "side" | "fields"> {
  group: ByteGroup;
}

function Group({ group: { path, runs }, side, fields }: GroupProps): ReactNode {
  const words = useWords();
  const row = fields.rowOf({ side, path });
  const isLit = useIsLit(fields, row);
  return (
    <button
      type="button"
      className={styles.group}
      data-tone={row === fields.root ? "neutral" : toneOfRow(row)}
      data-path={path}
      data-lit={isLit}
      onClick={() => selectAndReveal(row)}
      {...pointingAt(row)}
    >
      <code className={styles.hex}>
        {runs.map(({ role, text }, index) => (
          <span key={index} data-role={role} title={words.bytes.roles[role]}>
            {index > 0 && " "}
            {text}
          </span>
        ))}
      </code>
      <span className={styles.label}>{path || words.bytes.roles[runs[0]?.role ?? "value"]}</span>
    </button>
  );
}
