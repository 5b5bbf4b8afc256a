import type { Sides } from "../../flink/open";
import type { MigrationScope } from "../operators";
import type { Plan } from "../plan";
import readme from "../templates/README.txt?raw";
import { runArguments, type RunArgument } from "./jobs";
import type { Module } from "./module";
import { fill } from "./poms";

const ARGUMENTS: Record<RunArgument["kind"], { value: string; about: string }> = {
  ttl: {
    value: "DURATION",
    about:
      "the state's time to live in the old job, such as `P7D` or `PT30M`. Older entries are left behind",
  },
  uid: { value: "UID", about: "the uid of the operator that has this state" },
  hash: {
    value: "HASH",
    about: "the 32 hex digits that Flink generated as the id of the operator that has this state",
  },
};

const WRITE_DECISIONS =
  "Write each method in `Decisions.java`. The import fails when it reaches one that is not written.";

export function readmeOf(plan: Plan, { job }: MigrationScope, modules: Sides<Module>): string {
  const { decisions, classes } = plan.planner;
  const lostStates = job?.lostStates ?? [];
  const asked = runArguments(plan);
  const flags = (chosen: RunArgument[]): string =>
    chosen
      .map(({ name, kind }) => ` \\\n  ${shellWord(`--${name}`)} ${ARGUMENTS[kind].value}`)
      .join("");
  const lostFields = [...classes.values()].flatMap(({ from, dropped }) =>
    dropped.map(({ name }) => `The field \`${from.label}.${name}\`.`),
  );
  return fill(readme, {
    oldRelease: modules.old.release.name,
    newRelease: modules.new.release.name,
    decisions: bullets(decisions.length > 0 ? [WRITE_DECISIONS] : []),
    exportFlags: flags(asked),
    importFlags: flags(asked.filter(({ kind }) => kind !== "ttl")),
    arguments: bullets(asked.map(({ name, kind }) => `\`--${name}\` is ${ARGUMENTS[kind].about}.`)),
    lost: bullets([...lostFields, ...lostStates.map((name) => `The state \`${name}\`.`)]),
  });
}

function bullets(lines: string[]): string {
  return lines.map((line) => `- ${line}\n`).join("");
}

function shellWord(text: string): string {
  return /^[\w.-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
