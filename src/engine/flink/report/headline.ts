import { allRows, type FieldRow } from "../../format/field-map";
import type { Finding } from "../../format/finding";
import { message, type Message } from "../../format/message";
import { worstRisk } from "../../format/risk";
import { firstUnwritable } from "../restore/fate";
import type { Restore } from "../restore/restore";
import { livesOnHeap, type Setting } from "../savepoint/setting";

type FailingHeadline = `state/${"refused" | "fails-later" | "fails-on-some" | "some-unreadable"}`;

export function headlineOf(
  findings: Finding[],
  fields: FieldRow,
  setting: Setting,
  outcome: Restore,
): Message {
  switch (worstRisk(findings)) {
    case "none":
      return message("state/kept", { warnings: findings.filter(({ warning }) => warning).length });
    case "changes-data":
      return message("state/changes-data", { fields: countAtRisk(fields, findings) });
    case "unknown":
      return notReadHeadline(findings);
    case "fails":
      return message(failingHeadline(setting, outcome), {});
  }
}

/** By rule, the parameter that names what was not read. */
const NOT_READ: Record<string, string> = {
  "file/not-read": "name",
  "type/source-missing": "type",
  "type/custom-serializer": "expression",
};

/** "Nobody can tell" is kept for what nobody can. Where it is only we who cannot, that is said. */
export function notReadHeadline(findings: Finding[]): Message {
  const unknown = findings.filter(({ risk }) => risk === "unknown");
  const names = unknown
    .flatMap(({ rule, params }) => params[NOT_READ[rule] ?? ""] ?? [])
    .map(String);
  if (names.length < unknown.length || names.length === 0) return message("state/unknown", {});
  const short = names.map((name) => name.slice(name.lastIndexOf("/") + 1));
  return message("file/not-checked", { names: [...new Set(short)] });
}

/** The fields that a finding is about. One path is two fields where a value lands in another's place. */
function countAtRisk(fields: FieldRow, findings: Finding[]): number {
  const paths = new Set(findings.filter(({ risk }) => risk !== "none").map(({ path }) => path));
  const isNamed = ({ risk, old, new: now }: FieldRow): boolean =>
    risk !== "none" && paths.has((now ?? old)?.path ?? "");
  return Math.max(paths.size, allRows(fields).filter(isNamed).length);
}

function failingHeadline(setting: Setting, outcome: Restore): FailingHeadline {
  const { stop, restorer } = outcome;
  const fates = [...outcome.fates.values()];
  const hasUnwritable = !stop && firstUnwritable(fates);
  if (hasUnwritable || (stop?.step === "write" && livesOnHeap(setting))) return "state/fails-later";
  if (stop && (stop.reason !== "value" || fates.every(({ kind }) => kind === "fails")))
    return "state/refused";
  const failsLazily = fates.some((fate) => fate.kind === "fails" && !fate.stopsJob);
  return restorer.isEager && !failsLazily ? "state/fails-on-some" : "state/some-unreadable";
}
