import { Table } from "lucide-react";
import { lazy, Suspense, type ReactNode } from "react";
import type { JobSummary } from "../../engine/format/job-report";
import { showJob } from "../../store/edits/job-edits";
import type { JobIndex } from "../../store/results/job-index";
import { changeView, useView } from "../../store/workspace/view";
import { IconButton } from "../controls/Button";
import { Chip, ChipStrip } from "../controls/Chip";
import { Boundary } from "../layout/Boundary";
import { RISK_ICONS } from "../tone";
import { useWords } from "../words";
import { JobTable } from "./JobTable";
import styles from "./JobView.module.css";

const JobGraph = lazy(() => import("./JobGraph"));

/** A job's operators and what becomes of their state, as a graph or as a table. */
export function JobView({ job, index }: { job: JobSummary; index: JobIndex }): ReactNode {
  const showsTable = useView((view) => view.showsJobTable);
  const table = <JobTable job={job} index={index} />;
  return (
    <div className={styles.view}>
      {index.jobs.length > 1 && <JobChooser index={index} />}
      {showsTable ? (
        table
      ) : (
        <Boundary fallback={table} resetKey={job}>
          <Suspense>
            <JobGraph key={job.id} job={job} index={index} />
          </Suspense>
        </Boundary>
      )}
    </div>
  );
}

export function JobViewSwitch(): ReactNode {
  const { job: words } = useWords();
  const showsTable = useView((view) => view.showsJobTable);
  return (
    <IconButton
      icon={Table}
      label={words.asTable}
      aria-pressed={showsTable}
      onClick={() => changeView({ showsJobTable: !showsTable })}
    />
  );
}

function JobChooser({ index }: { index: JobIndex }): ReactNode {
  const words = useWords();
  return (
    <ChipStrip title={words.job.jobs}>
      {index.jobs.map((job) => (
        <Chip
          key={job.id}
          tone={job.risk}
          icon={RISK_ICONS[job.risk]}
          detail={words.risks[job.risk]}
          title={job.id}
          aria-pressed={job === index.shown}
          onClick={() => showJob(job, index)}
        >
          {shortName(job, index.jobs)}
        </Chip>
      ))}
    </ChipStrip>
  );
}

/** Its class without the package, unless the package is all that tells it from another. */
function shortName({ id }: JobSummary, jobs: JobSummary[]): string {
  const simple = id.slice(id.lastIndexOf(".") + 1);
  return jobs.some((other) => other.id !== id && other.id.endsWith(`.${simple}`)) ? id : simple;
}
