import { ArrowRight, Wrench, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { FROM_CODE, FROM_DEFAULT, sourcesFor } from "../../engine";
import type { ClassMigration, FieldMigration } from "../../engine/format/migration";
import { setSource, useMigration } from "../../store/results/migration";
import { Badge } from "../controls/Badge";
import { Prose } from "../controls/Prose";
import { Select } from "../controls/Select";
import { EmptyNote, ScrollArea } from "../layout/Pane";
import { OUTCOME_ICONS, type Tone } from "../tone";
import { useWords } from "../words";
import styles from "./FieldPairs.module.css";
import { Guess } from "./Guess";
import { StatePairs } from "./StatePairs";

const LOOKS: Record<FieldMigration["how"], { tone: Tone; icon: LucideIcon }> = {
  copied: { tone: "neutral", icon: OUTCOME_ICONS.kept },
  converted: { tone: "info", icon: OUTCOME_ICONS.promoted },
  default: { tone: "none", icon: OUTCOME_ICONS.added },
  undecided: { tone: "unknown", icon: Wrench },
};

/** Each field of the new classes, and where the job takes its value from. */
export function FieldPairs(): ReactNode {
  const words = useWords();
  const { job, problem } = useMigration();
  if (problem) {
    const texts = problem.map((diagnostic) => words.message(diagnostic));
    return (
      <EmptyNote>
        <Prose text={texts.join(" ") || words.migration.failed} />
      </EmptyNote>
    );
  }
  if (!job) return <EmptyNote>{words.migration.working}</EmptyNote>;
  return (
    <ScrollArea>
      {job.states.length > 0 && <StatePairs rows={job.states} />}
      <ClassTable classes={job.classes} />
    </ScrollArea>
  );
}

function ClassTable({ classes }: { classes: ClassMigration[] }): ReactNode {
  const words = useWords();
  if (classes.length === 0) return <EmptyNote>{words.migration.noFields}</EmptyNote>;
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          <th scope="col">{words.migration.source}</th>
          <th scope="col" colSpan={2}>
            {words.migration.newField}
          </th>
        </tr>
      </thead>
      {classes.map((conversion, index) => (
        <ClassRows key={index} conversion={conversion} />
      ))}
    </table>
  );
}

function ClassRows({ conversion }: { conversion: ClassMigration }): ReactNode {
  const { migration: words } = useWords();
  const { from, to, rows, oldFields } = conversion;
  const oldTypes = new Map(oldFields.map(({ name, type }) => [name, type]));
  const nameOf = (source: string, { defaultValue = "" }: FieldMigration): string => {
    if (source === FROM_CODE) return words.fromCode;
    if (source === FROM_DEFAULT) return words.fromDefault(defaultValue);
    return `${source}: ${oldTypes.get(source)}`;
  };
  return (
    <tbody>
      <tr className={styles.classes}>
        <td>{from}</td>
        <th scope="rowgroup" colSpan={2}>
          {to}
        </th>
      </tr>
      {rows.map((row, index) => (
        <tr key={index} data-field={row.name}>
          <td>
            <div className={styles.source}>
              <Select
                variant="outlined"
                label={words.sourceOf(`${to}.${row.name}`)}
                value={row.source}
                options={sourcesFor(row, oldFields)}
                nameOf={(source) => nameOf(source, row)}
                onChange={(source) => setSource(row, source)}
              />
              <ArrowRight />
            </div>
          </td>
          <th scope="row" className={styles.field}>
            {row.name} <span>{row.type}</span>
          </th>
          <td className={styles.how}>
            {row.isGuess ? (
              <Guess row={row} onConfirm={() => setSource(row, row.source)} />
            ) : (
              <Badge {...LOOKS[row.how]}>{words.how[row.how]}</Badge>
            )}
          </td>
        </tr>
      ))}
    </tbody>
  );
}
