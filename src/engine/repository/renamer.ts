import type { JobSummary } from "../format/job-report";
import type { StateReport, StateSummary } from "../format/state-report";

type Rename = (id: string) => string;

/** Makes the ids of several reports unique among them. An id that is free stays as it is. */
export class Renamer {
  private readonly taken = { job: new Set<string>(), state: new Set<string>() };

  renamed(report: StateReport, prefix: string): StateReport {
    const { jobs, states, types, findings } = report;
    const isFirst = this.taken.job.size + this.taken.state.size === 0;
    const job = claim(this.taken.job, jobs ?? [], prefix);
    const state = claim(this.taken.state, [...(states ?? []), ...(types ?? [])], prefix);
    if (isFirst) return report;

    const operator: Rename = (key) => prefix + key;
    const summary = <Summary extends StateSummary>(each: Summary): Summary => ({
      ...each,
      id: state(each.id),
      operator: each.operator && operator(each.operator),
    });
    return {
      ...report,
      jobs: jobs?.map((each) => ({ ...renamedGraph(each, operator, state), id: job(each.id) })),
      states: states?.map(summary),
      types: types?.map(summary),
      findings: findings.map((each) => ({
        ...each,
        state: each.state && state(each.state),
        operator: each.operator && operator(each.operator),
      })),
    };
  }
}

function claim(taken: Set<string>, items: { id: string }[], prefix: string): Rename {
  const clashing = new Set(items.map(({ id }) => id).filter((id) => taken.has(id)));
  for (const { id } of items) taken.add(id);
  return (id) => (clashing.has(id) ? prefix + id : id);
}

function renamedGraph(job: JobSummary, operator: Rename, state: Rename): JobSummary {
  return {
    ...job,
    operators: job.operators.map((each) => ({
      ...each,
      key: operator(each.key),
      states: each.states.map(state),
    })),
    edges: job.edges.map((edge) => ({ ...edge, from: operator(edge.from), to: operator(edge.to) })),
  };
}
