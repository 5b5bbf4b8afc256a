import { excerptOf, type InView } from "../display/excerpt";
import type { StateSample } from "../engine";
import type { Scenario } from "../engine/format/scenario";
import { digest, DETAILS, type Detail, type Evaluation } from "./digest";
import type { RunHost } from "./record-runs";
import { UpdateMaker, type Numbering, type Update } from "./updates";

/** A scenario, with the first records of its savepoint where the page has them. */
export interface Question {
  scenario: Scenario;
  stored?: StateSample[];
}

export interface EvaluationRequest extends Question, Numbering {
  /** Requests with the same one are about the same question. */
  revision: number;
  /** How much to compute. */
  detail: Detail;
  /** With it, the reply is an excerpt, and the rest waits here until it is asked for. */
  inView?: InView;
}

/** Answers the page's requests about its scenario, first with an excerpt and then with the rest. */
export class Evaluations {
  private readonly excerpts = new UpdateMaker();
  private readonly wholes = new UpdateMaker();
  private lastGood?: { revision: number; detail: Detail; evaluation: Evaluation };

  async updateFor(request: EvaluationRequest, host: RunHost): Promise<Update> {
    const { scenario, detail, inView } = request;
    const { report, records } = await this.evaluationFor(request, host);
    if (inView) {
      const excerpt = report.verdict === "invalid" ? { report } : excerptOf(report, inView);
      return this.excerpts.next(scenario, excerpt, request);
    }
    const whole = { report, records: detail === "rows" ? undefined : records };
    return this.wholes.next(scenario, whole, request);
  }

  private async evaluationFor(
    { scenario, revision, detail }: EvaluationRequest,
    host: RunHost,
  ): Promise<Evaluation> {
    const last = this.lastGood;
    if (last?.revision === revision && DETAILS.indexOf(last.detail) >= DETAILS.indexOf(detail))
      return last.evaluation;
    const evaluation = await digest(scenario, host, detail);
    if (evaluation.report.verdict !== "invalid") this.lastGood = { revision, detail, evaluation };
    return evaluation;
  }
}
