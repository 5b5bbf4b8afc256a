import { ArrowRight, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { FROM_DEFAULT } from "../../engine";
import type { StateMigration } from "../../engine/format/migration";
import { setStateSource } from "../../store/results/migration";
import { Badge } from "../controls/Badge";
import { Select } from "../controls/Select";
import { OUTCOME_ICONS } from "../tone";
import { useWords } from "../words";
import styles from "./FieldPairs.module.css";
import { Guess } from "./Guess";

/** Each state with a new name, and the old state that the job fills it from. */
export function StatePairs({ rows }: { rows: StateMigration[] }): ReactNode {
  const { migration: words } = useWords();
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          <th scope="col">{words.source}</th>
          <th scope="col" colSpan={2}>
            {words.newState}
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <Row key={row.id} row={row} />
        ))}
      </tbody>
    </table>
  );
}

function Row({ row }: { row: StateMigration }): ReactNode {
  const { migration: words } = useWords();
  const { id, name, type, source, oldStates } = row;
  const names = new Map(oldStates.map((old) => [old.name, `${old.name}: ${old.type}`]));
  return (
    <tr>
      <td>
        <div className={styles.source}>
          <Select
            variant="outlined"
            label={words.sourceOf(id)}
            value={source}
            options={[...names.keys(), FROM_DEFAULT]}
            nameOf={(each) => names.get(each) ?? words.startsEmpty}
            onChange={(chosen) => setStateSource(row, chosen)}
          />
          <ArrowRight />
        </div>
      </td>
      <th scope="row" className={styles.field} title={id}>
        {name} <span>{type}</span>
      </th>
      <td className={styles.how}>
        <How row={row} />
      </td>
    </tr>
  );
}

function How({ row }: { row: StateMigration }): ReactNode {
  const { migration: words, fields } = useWords();
  if (row.isGuess) return <Guess row={row} onConfirm={() => setStateSource(row, row.source)} />;
  return row.source === FROM_DEFAULT ? (
    <Badge tone="none" icon={Plus}>
      {words.how.default}
    </Badge>
  ) : (
    <Badge tone="info" icon={OUTCOME_ICONS.renamed}>
      {fields.outcomes.renamed}
    </Badge>
  );
}
