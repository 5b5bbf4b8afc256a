import { FLINK_RELEASES, type OpenedSavepoint } from "../../engine";
import type { InspectedState } from "../../engine/format/inspection";
import type { FlinkRelease } from "../../engine/format/state-scenario";
import { UsageError } from "../io/errors";
import type { TextFile } from "../io/files";
import { currentSettings } from "../io/settings";
import { sideOptions, type StateOptions } from "../options";
import type { Question } from "../question";
import { stateQuestion } from "./question";

/** `sources` are those of the paths after the savepoint's: NEW, or OLD and NEW. */
export function savepointQuestion(
  savepoint: OpenedSavepoint,
  sources: TextFile[][],
  options: StateOptions,
  records?: TextFile,
): Question {
  const [after, before = [], ...others] = sources.toReversed();
  if (!after || others.length > 0) {
    throw new UsageError(
      "After a savepoint give NEW, or OLD and NEW. `inspect` lists a savepoint by itself.",
    );
  }
  const { side, inspection } = savepoint;
  const states = inspection.operators
    .flatMap((operator) => operator.states)
    .filter(({ isBuiltIn }) => !isBuiltIn);
  const question = stateQuestion(
    before,
    after,
    {
      ...options,
      backend: options.backend ?? currentSettings().backend ?? inspection.origin?.backend,
      state: options.state && stateId(options.state, states),
      // The flags describe one state, as they do for two classes. Several keep what they have.
      newTtl: sideOptions(options, "new").ttl ?? (states.length === 1 ? false : undefined),
    },
    records,
  );
  const { scenario } = question;
  if (scenario.kind !== "state") return question;
  const flink = writingRelease(savepoint, options);
  const old = { ...scenario.old, flink, followsBuild: undefined, savepoint: side.savepoint };
  // The job stays on its release, unless a flag, the settings or its build name another.
  const { newFlink, flink: bothFlinks } = currentSettings();
  const isNamed = sideOptions(options, "new").flink ?? newFlink ?? bothFlinks;
  const now = isNamed ? scenario.new : { ...scenario.new, flink };
  return { ...question, scenario: { ...scenario, old, new: now }, savepoint };
}

/** A savepoint tells a range of releases, and `--old-flink` may say which of them it was. */
function writingRelease(
  { side, inspection }: OpenedSavepoint,
  { oldFlink = side.flink }: StateOptions,
): FlinkRelease {
  const [first = 0, last = 0] =
    inspection.origin?.flink.map((name) => FLINK_RELEASES.indexOf(name)) ?? [];
  const possible = FLINK_RELEASES.slice(first, last + 1);
  if (possible.includes(oldFlink)) return oldFlink;
  throw new UsageError(
    `--old-flink: this savepoint was written by Flink ${possible.join(" or ")}.`,
  );
}

/** `--state` takes a name, or a state's longer id where several have that name. The first is shown. */
function stateId(wanted: string, states: InspectedState[]): string {
  const state =
    states.find(({ id }) => id === wanted) ?? states.find(({ name }) => name === wanted);
  if (state) return state.id;
  throw new UsageError(
    `--state: the savepoint has no state "${wanted}". It has:`,
    states.map(({ id }) => id),
  );
}
