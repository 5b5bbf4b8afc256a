import type { JobSummary, OperatorSummary } from "../../engine/format/job-report";
import type { StateReport, StateSummary } from "../../engine/format/state-report";

/** Finds the operators of a report's jobs, and what belongs to each. Empty where there is no graph. */
export class JobIndex {
  readonly jobs: JobSummary[];
  readonly shown?: JobSummary;
  private readonly states: Map<string, StateSummary>;
  private readonly entries = new Map<
    string | undefined,
    { operator: OperatorSummary; job: JobSummary; name: string }
  >();

  constructor({
    jobs = [],
    states = [],
    types = [],
  }: Pick<StateReport, "jobs" | "states" | "types">) {
    this.jobs = jobs;
    this.shown = jobs.find(({ shown }) => shown) ?? jobs[0];
    this.states = new Map([...states, ...types].map((state) => [state.id, state]));
    for (const job of jobs) {
      for (const operator of job.operators) {
        this.entries.set(operator.key, { operator, job, name: distinctName(operator, job) });
      }
    }
  }

  operator(key: string | undefined): OperatorSummary | undefined {
    return this.entries.get(key)?.operator;
  }

  jobOf(key: string | undefined): JobSummary | undefined {
    return this.entries.get(key)?.job;
  }

  /** The operator's label, with a number where others of its job have the same. */
  nameOf(key: string | undefined): string | undefined {
    return this.entries.get(key)?.name;
  }

  statesOf({ states }: OperatorSummary): StateSummary[] {
    return states.flatMap((id) => this.states.get(id) ?? []);
  }

  /** A state's name, after its operator's where other states have the same. */
  stateName(id: string): string {
    const state = this.states.get(id);
    if (!state) return id;
    const hasNamesake = [...this.states.values()].some(
      (other) => other !== state && other.name === state.name,
    );
    if (!hasNamesake) return state.name;
    const operator = this.nameOf(state.operator) ?? state.uid;
    return operator === undefined ? id : `${operator} › ${state.name}`;
  }

  /** Whether an operator is in another job than the one in view. */
  isElsewhere(key: string | undefined): boolean {
    const job = this.jobOf(key);
    return job !== undefined && job !== this.shown;
  }
}

function distinctName(operator: OperatorSummary, { operators }: JobSummary): string {
  const namesakes = operators.filter(({ label }) => label === operator.label);
  if (namesakes.length === 1) return operator.label;
  return `${operator.label} #${namesakes.indexOf(operator) + 1}`;
}
