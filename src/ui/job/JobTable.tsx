import type { ReactNode } from "react";
import type { JobEdge, JobSummary } from "../../engine/format/job-report";
import type { JobIndex } from "../../store/results/job-index";
import { ScrollArea } from "../layout/Pane";
import { useWords } from "../words";
import { operatorFate } from "./fates";
import styles from "./JobTable.module.css";
import {
  BuiltInLine,
  FateBadge,
  OperatorButton,
  OperatorName,
  SettingLine,
  StateLines,
  Uid,
  type OperatorProps,
} from "./parts";
import { SETTINGS } from "./settings";

const COLUMNS = ["operator", "identity", "states"] as const;

/** All that the graph shows, and each operator's id and parallelism too. */
export function JobTable({ job, index }: { job: JobSummary; index: JobIndex }): ReactNode {
  const { job: words } = useWords();
  return (
    <ScrollArea>
      <table className={styles.table} aria-label={words.table}>
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <th key={column} scope="col">
                {words.columns[column]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {job.operators.map((operator) => (
            <Row
              key={operator.key}
              operator={operator}
              index={index}
              inputs={job.edges.filter(({ to }) => to === operator.key)}
            />
          ))}
        </tbody>
      </table>
    </ScrollArea>
  );
}

function Row({ operator, index, inputs }: OperatorProps & { inputs: JobEdge[] }): ReactNode {
  const words = useWords();
  const fate = operatorFate(operator, words);
  const namesOn = (side: "old" | "new"): string[] =>
    inputs
      .filter((edge) => edge.side === side || edge.side === "both")
      .flatMap(({ from }) => index.nameOf(from) ?? []);
  const isRewired = operator.old && operator.new && inputs.some(({ side }) => side !== "both");
  return (
    <tr data-tone={fate.tone}>
      <th scope="row">
        <OperatorButton className={styles.operator} operator={operator} index={index}>
          <OperatorName operator={operator} index={index} /> <FateBadge fate={fate} />
        </OperatorButton>
        {inputs.length > 0 && (
          <p className={styles.inputs}>
            {words.job.readsFrom(
              namesOn(operator.new ? "new" : "old"),
              isRewired ? namesOn("old") : [],
            )}
          </p>
        )}
      </th>
      <td>
        <Uid operator={operator} />
        {(operator.old ?? operator.new)?.keepsState !== "no" &&
          SETTINGS.map((setting) => (
            <SettingLine key={setting} operator={operator} setting={setting} />
          ))}
      </td>
      <td className={styles.states}>
        <StateLines operator={operator} index={index} />
        <BuiltInLine operator={operator} />
      </td>
    </tr>
  );
}
