import { GitBranchPlus } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { openPlaceOf } from "../../store/edits/reference-edits";
import { startNewGroup } from "../../store/edits/registry-edits";
import { useResult, useWithRecords, type ResultOf } from "../../store/results/results";
import { useReveal, useView } from "../../store/workspace/view";
import { BytesView } from "../bytes/BytesView";
import { Button } from "../controls/Button";
import { FieldMap } from "../field-map/FieldMap";
import { BarNote } from "../layout/Pane";
import type { SplitPart } from "../layout/Split";
import { RecordsPane } from "../records/RecordsPane";
import { Headline } from "../result/Headline";
import { ViewTabs, type View } from "../result/ViewTabs";
import { Workspace } from "../result/Workspace";
import { useWords } from "../words";
import { LevelList } from "./LevelList";
import { Matrix } from "./Matrix";
import { MigrationSteps } from "./MigrationSteps";
import { Registration } from "./Registration";
import { RegistryFindings } from "./RegistryFindings";
import { RegistryToolbar } from "./RegistryToolbar";
import { PairDiff, VersionPane } from "./VersionPane";

const EDITORS: SplitPart[] = (["writer", "reader"] as const).map((role) => ({
  id: role,
  weight: 1,
  content: <VersionPane pairRole={role} />,
}));

const DIFF: SplitPart[] = [{ id: "diff", weight: 2, content: <PairDiff /> }];

/** Will the registry accept the last version, and who can then read whom? */
export default function RegistryWorkspace(): ReactNode {
  const words = useWords();
  const result = useResult("registry");
  const showsDiff = useView((view) => view.showsDiff);
  useEffect(openRevealedVersions, []);
  const report = result?.report;
  const advice = report?.upgrade && words.message(report.upgrade.advice);
  return (
    <Workspace
      toolbar={<RegistryToolbar />}
      editors={showsDiff ? DIFF : EDITORS}
      headline={
        <Headline result={result} detail={advice} verdict={result && <Verdict result={result} />} />
      }
      strip={report && <LevelList report={report} />}
      panes={
        result && [
          { id: "views", weight: 40, content: <RegistryViews result={result} /> },
          { id: "findings", weight: 30, content: <RegistryFindings result={result} /> },
          { id: "records", weight: 30, content: <RecordsPane result={result} /> },
        ]
      }
    />
  );
}

/** A link to a line may lead to a version that neither editor shows. Returns its own undoing. */
function openRevealedVersions(): () => void {
  return useReveal.subscribe(({ reveal }, previous) => {
    if (reveal !== previous.reveal) reveal?.ranges.forEach(openPlaceOf);
  });
}

function Verdict({ result }: { result: ResultOf<"registry"> }): ReactNode {
  const { registry: words } = useWords();
  const { verdict } = result.report;
  const { newGroup } = useWithRecords(result).report;
  return (
    <>
      {words.verdictLabel} <strong>{words.verdicts[verdict]}</strong>
      {newGroup && (
        <Button
          icon={GitBranchPlus}
          variant="outlined"
          title={words.newGroupHint}
          onClick={() => void startNewGroup()}
        >
          {words.newGroup}
        </Button>
      )}
    </>
  );
}

function RegistryViews({ result }: { result: ResultOf<"registry"> }): ReactNode {
  const { registry: words, fields, bytes } = useWords();
  const { report } = result;
  const withRecords = useWithRecords(result);
  const columns = { old: words.roles.writer, new: words.roles.reader };
  const hasSteps = withRecords.records.listed.some(({ steps }) => steps?.length);
  const steps = {
    id: "steps",
    title: words.migration.title,
    content: <MigrationSteps result={withRecords} />,
  };
  const views: View[] = [
    { id: "fields", title: fields.title, content: <FieldMap result={result} columns={columns} /> },
    { id: "matrix", title: words.matrix.title, content: <Matrix report={report} /> },
    ...(hasSteps ? [steps] : []),
    { id: "bytes", title: bytes.title, content: <BytesView result={result} /> },
    {
      id: "export",
      title: words.registration.title,
      content: <Registration report={report} />,
    },
  ];
  return <ViewTabs views={views} aside={<BarNote>{words.pair(report.open)}</BarNote>} />;
}
