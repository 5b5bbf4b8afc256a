import { allRows, type FieldRow } from "../../format/field-map";
import type { Finding } from "../../format/finding";
import { message, type Message } from "../../format/message";
import { worstRisk } from "../../format/risk";
import type { Restore } from "../restore/restore";
import { livesOnHeap, type Setting } from "../savepoint/setting";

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
      return message("state/unknown", {});
    case "fails":
      return message(failingHeadline(setting, outcome), {});
  }
}

/** The fields that a finding is about. One path is two fields where a value lands in another's place. */
function countAtRisk(fields: FieldRow, findings: Finding[]): number {
  const paths = new Set(findings.filter(({ risk }) => risk !== "none").map(({ path }) => path));
  const isNamed = ({ risk, old, new: now }: FieldRow): boolean =>
    risk !== "none" && paths.has((now ?? old)?.path ?? "");
  return Math.max(paths.size, allRows(fields).filter(isNamed).length);
}

function failingHeadline(
  setting: Setting,
  { stop, fates: byValue, restorer }: Restore,
): `state/${"refused" | "fails-later" | "fails-on-some" | "some-unreadable"}` {
  const fates = [...byValue.values()];
  const hasUnwritable = !stop && fates.some((fate) => fate.kind === "read" && fate.unwritable);
  if (hasUnwritable || (stop?.step === "write" && livesOnHeap(setting))) return "state/fails-later";
  if (stop && (stop.reason !== "value" || fates.every(({ kind }) => kind === "fails")))
    return "state/refused";
  const failsLazily = fates.some((fate) => fate.kind === "fails" && !fate.stopsJob);
  return restorer.isEager && !failsLazily ? "state/fails-on-some" : "state/some-unreadable";
}
