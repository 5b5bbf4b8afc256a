import { useEffect, useState } from "react";
import type { Judgement } from "../../lessons/judge";
import { EngineClient } from "../../worker/client";
import { currentSheet, usePlayground } from "../workspace/playground";

/** Judging takes several evaluations, so it has its own worker and never delays a verdict. */
const examiner = new EngineClient();

/** How the attempt at a lesson fares. Nothing at first, and while its text has an error. */
export function useJudgement(): Judgement | undefined {
  const scenario = usePlayground((playground) => currentSheet(playground).scenario);
  const [judgement, setJudgement] = useState<Judgement>();
  useEffect(() => {
    let isCurrent = true;
    void examiner.run("judge", scenario).then((answer) => {
      if (isCurrent) setJudgement(answer.status === "done" ? answer.output : undefined);
    });
    return () => {
      isCurrent = false;
    };
  }, [scenario]);
  return judgement;
}
