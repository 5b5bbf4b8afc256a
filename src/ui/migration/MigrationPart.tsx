import { useEffect, type ReactNode } from "react";
import { forgetJob, generateJob } from "../../store/results/migration";
import type { ResultOf } from "../../store/results/results";
import { ConvertedRecords } from "./ConvertedRecords";
import { FieldPairs } from "./FieldPairs";
import { ProjectPane } from "./ProjectPane";

export interface MigrationPartProps {
  part: "fields" | "project" | "records";
  result: ResultOf<"state">;
}

/** The migration job fills all three panes. They share this entry, and so load as one. */
export default function MigrationPart({ part, result }: MigrationPartProps): ReactNode {
  if (part === "fields") return <JobFields result={result} />;
  return part === "project" ? <ProjectPane /> : <ConvertedRecords result={result} />;
}

/** The job is generated only while it is in view. */
function JobFields({
  result: { scenario, stored, serial },
}: Pick<MigrationPartProps, "result">): ReactNode {
  useEffect(() => forgetJob, [serial]);
  useEffect(() => void generateJob({ scenario, stored }), [scenario, stored, serial]);
  return <FieldPairs />;
}
