import { ArrowLeftRight, CircleArrowUp, Library } from "lucide-react";
import type { ReactNode } from "react";
import { BACKENDS, LAST_FLINK_1, NEWEST_FLINK, ROLES } from "../../engine";
import { useScenarioPart } from "../../store/workspace/playground";
import { carryToRegistry } from "../../store/edits/registry-edits";
import { useResult, useResults } from "../../store/results/results";
import { askAboutUpgrade, setOptions, swapSides } from "../../store/edits/state-edits";
import { Button } from "../controls/Button";
import { Select } from "../controls/Select";
import { BarEnd } from "../layout/Pane";
import { DiffToggle } from "../result/DiffToggle";
import { useWords } from "../words";
import { useHasSavepoint } from "./use-files";

export function StateToolbar(): ReactNode {
  const { state: words } = useWords();
  const role = useScenarioPart("state", "role");
  const backend = useScenarioPart("state", "backend");
  const hasSavepoint = useHasSavepoint();
  const roleInJob = useResults(({ result }) =>
    result?.report.kind === "state" ? result.report.states && result.report.role : undefined,
  );
  return (
    <>
      {!hasSavepoint && (
        <Select
          variant="outlined"
          label={words.role}
          caption={words.role}
          title={roleInJob && words.setByJob}
          disabled={roleInJob !== undefined}
          value={roleInJob ?? role}
          options={ROLES}
          nameOf={(each) => words.roles[each]}
          onChange={(chosen) => setOptions({ role: chosen })}
        />
      )}
      <Select
        variant="outlined"
        label={words.backend}
        caption={words.backend}
        value={backend}
        options={BACKENDS}
        nameOf={(each) => words.backends[each]}
        onChange={(chosen) => setOptions({ backend: chosen })}
      />
      <BarEnd>{!hasSavepoint && <SideActions />}</BarEnd>
    </>
  );
}

/** What can be done with the code of both sides. */
function SideActions(): ReactNode {
  const { state: words } = useWords();
  const report = useResult("state")?.report;
  return (
    <>
      {report?.old.format === "avro" && report.new.format === "avro" && (
        <Button
          icon={Library}
          shrinks
          title={words.toRegistryHint}
          onClick={() => carryToRegistry(report)}
        >
          {words.toRegistry}
        </Button>
      )}
      <Button icon={CircleArrowUp} title={words.upgradeHint} onClick={askAboutUpgrade}>
        {words.upgrade(LAST_FLINK_1, NEWEST_FLINK)}
      </Button>
      <Button icon={ArrowLeftRight} shrinks title={words.swapHint} onClick={swapSides}>
        {words.swap}
      </Button>
      <DiffToggle />
    </>
  );
}
