import type { Finding } from "../../format/finding";
import { message, type Message } from "../../format/message";
import { worstRisk } from "../../format/risk";
import type { Fate } from "../restore/rewrite";
import type { Stop } from "../restore/stop";

export interface Ending {
  stop?: Stop;
  fates: Fate[];
  /** Whether one unreadable value is enough to stop the job. */
  isEager: boolean;
  onHeap: boolean;
}

export function headlineOf(findings: Finding[], ending: Ending): Message {
  switch (worstRisk(findings)) {
    case "none":
      return message("state/kept", { warnings: findings.filter(({ warning }) => warning).length });
    case "changes-data": {
      const paths = new Set(findings.filter(({ risk }) => risk !== "none").map(({ path }) => path));
      return message("state/changes-data", { fields: paths.size });
    }
    case "unknown":
      return message("state/unknown", {});
    case "fails":
      return message(failingHeadline(ending), {});
  }
}

function failingHeadline({
  stop,
  fates,
  isEager,
  onHeap,
}: Ending): `state/${"refused" | "fails-later" | "fails-on-some" | "some-unreadable"}` {
  const hasUnwritable = !stop && fates.some((fate) => fate.kind === "read" && fate.unwritable);
  if (hasUnwritable || (stop?.step === "write" && onHeap)) return "state/fails-later";
  const dependsOnValues = !stop || stop.step === "read" || stop.step === "write";
  if (!dependsOnValues || (stop && fates.every(({ kind }) => kind === "fails")))
    return "state/refused";
  const failsLazily = fates.some((fate) => fate.kind === "fails" && !fate.stopsJob);
  return isEager && !failsLazily ? "state/fails-on-some" : "state/some-unreadable";
}
