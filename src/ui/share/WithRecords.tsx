import { Download, Link } from "lucide-react";
import type { ReactNode } from "react";
import { linkOf } from "../../store/navigation/address";
import { withOnlyNeeded } from "../../store/navigation/sharing";
import { useWholeResult } from "../../store/results/results";
import { shownSample, withStoredValues } from "../../store/results/shown-sample";
import { currentSheet } from "../../store/workspace/playground";
import { MenuGroup, MenuItem, MenuSeparator } from "../controls/Menu";
import { useWords } from "../words";
import { copy } from "./copy";
import { downloadScenario } from "./share";

/**
 * Shares a savepoint's records too. Each item acts once, and is no setting that could be left on.
 * Its link stays out of the address bar, and so out of the browser's history.
 */
export function WithRecords(): ReactNode {
  const { share: words } = useWords().savepoint;
  const result = useWholeResult();
  const sample = result && shownSample(result);
  if (!result || !sample) return null;

  const scenario = withStoredValues(result.scenario, sample);
  const hint = words.hint(sample.records.length, result.operators.stateName(sample.state));
  const copyLink = (): void =>
    void copy(
      linkOf(withOnlyNeeded({ scenario, view: currentSheet().view }, result.report)),
      "records-link-copied",
    );
  return (
    <>
      <MenuSeparator />
      <MenuGroup title={words.title}>
        <MenuItem icon={Link} tone="changes-data" detail={hint} onSelect={copyLink}>
          {words.link}
        </MenuItem>
        <MenuItem icon={Download} tone="changes-data" onSelect={() => downloadScenario(scenario)}>
          {words.download}
        </MenuItem>
      </MenuGroup>
    </>
  );
}
