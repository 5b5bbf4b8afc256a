import { Workflow } from "lucide-react";
import type { ReactNode } from "react";
import type { Finding } from "../../engine/format/finding";
import { chooseRestoringJob } from "../../store/edits/job-edits";
import type { ResultOf } from "../../store/results/results";
import { Button } from "../controls/Button";
import { Card, CardActions, CardAdvice } from "../controls/Card";
import { useWords } from "../words";

/** A savepoint does not name its job, so where several of New's fit it, the user has to. */
export function SavepointJobChoice({ result }: { result: ResultOf<"state"> }): ReactNode {
  const {
    job: { ofSavepoint: words },
    state,
  } = useWords();
  const { scenario } = result;
  if (scenario.kind !== "state" || !scenario.old.savepoint) return null;

  const fitting = fittingJobs(result.report.findings);
  if (fitting.length > 0) {
    return (
      <Card tone="unknown" icon={Workflow} title={words.question}>
        <CardActions title={state.sides.new}>
          {fitting.map((job, index) => (
            <Button key={index} variant="outlined" onClick={() => chooseRestoringJob(job)}>
              {job}
            </Button>
          ))}
        </CardActions>
      </Card>
    );
  }
  const checked = result.operators.shown?.id;
  if (scenario.job === undefined || !checked) return null;
  return (
    <Card tone="neutral" icon={Workflow} title={words.chosen(checked)}>
      <CardAdvice>
        <Button variant="outlined" onClick={() => chooseRestoringJob(undefined)}>
          {words.again}
        </Button>
      </CardAdvice>
    </Card>
  );
}

function fittingJobs(findings: Finding[]): string[] {
  const params = findings.find(({ rule }) => rule === "savepoint/several-jobs")?.params;
  return [params?.job, params?.others].flat().filter((name) => typeof name === "string");
}
