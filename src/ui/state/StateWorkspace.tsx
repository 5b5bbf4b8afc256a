import type { ReactNode } from "react";
import type { StateReport } from "../../engine/format/state-report";
import { SIDES } from "../../display/field-index";
import { useResult, type ResultOf } from "../../store/results/results";
import { isInspecting } from "../../store/results/savepoints";
import { sideLeftAsExample } from "../../store/edits/example-side";
import { scenarioOf, usePlayground } from "../../store/workspace/playground";
import { useView } from "../../store/workspace/view";
import { BytesView } from "../bytes/BytesView";
import { FieldMap } from "../field-map/FieldMap";
import { JobView, JobViewSwitch } from "../job/JobView";
import type { SplitPart } from "../layout/Split";
import { LazyMigration } from "../migration/LazyMigration";
import { RecordsPane } from "../records/RecordsPane";
import { Headline } from "../result/Headline";
import { ViewTabs, type View } from "../result/ViewTabs";
import { Workspace } from "../result/Workspace";
import { LazyInspector } from "../savepoint/lazy";
import { useWords, type Words } from "../words";
import { KeyCollision } from "./KeyCollision";
import { RestoreSteps } from "./RestoreSteps";
import { SideDiff, SidePane } from "./SidePane";
import { StateFindings } from "./StateFindings";
import { StateList } from "./StateList";
import { StateToolbar } from "./StateToolbar";
import { UpgradePlan } from "./UpgradePlan";
import { useHasSavepoint } from "./use-files";

const TOOLBAR = <StateToolbar />;

const EDITORS: SplitPart[] = SIDES.map((side) => ({
  id: side,
  weight: 1,
  content: <SidePane side={side} />,
}));

const DIFF: SplitPart[] = [{ id: "diff", weight: 2, content: <SideDiff /> }];

const INSPECTOR: SplitPart[] = [
  { id: "stored", weight: 1, content: <LazyInspector part="records" /> },
];

/** Will Flink restore this savepoint, and what happens to the data? */
export default function StateWorkspace(): ReactNode {
  const words = useWords();
  const result = useResult("state");
  const hasSavepoint = useHasSavepoint();
  const showsDiff = useView((view) => view.showsDiff) && !hasSavepoint;
  const isInspector = usePlayground((playground) => isInspecting(scenarioOf("state", playground)));
  const tab = useView((view) => view.tab);
  if (isInspector) {
    const headline = <LazyInspector part="headline" />;
    return <Workspace toolbar={TOOLBAR} editors={EDITORS} headline={headline} panes={INSPECTOR} />;
  }
  const verdict = result && (
    <>
      {words.state.verdictLabel} <strong>{words.state.verdicts[result.report.verdict]}</strong>
    </>
  );
  const detail = result && caveatOf(result, words);
  return (
    <Workspace
      toolbar={TOOLBAR}
      editors={showsDiff ? DIFF : EDITORS}
      headline={<Headline result={result} verdict={verdict} detail={detail} />}
      strip={result && <StateList report={result.report} index={result.operators} />}
      panes={result && panesOf(result, tab)}
    />
  );
}

/** Why the headline may not answer what the user means to ask. */
function caveatOf({ scenario, report }: ResultOf<"state">, words: Words): string | undefined {
  const exampleSide = sideLeftAsExample(scenario);
  if (exampleSide) return words.state.exampleSide.headline[exampleSide];
  return report.skipsJob && words.job.unchecked.headline;
}

function panesOf(result: ResultOf<"state">, tab: string | undefined): SplitPart[] {
  const { report } = result;
  const showsMigration = tab === "migration" && hasMigration(report);
  const middle = showsMigration ? (
    <LazyMigration part="project" result={result} />
  ) : (
    <StateFindings result={result} />
  );
  const right = showsMigration ? (
    <LazyMigration part="records" result={result} />
  ) : (
    <RecordsPane result={result} />
  );
  return [
    { id: "views", weight: 42, content: <StateViews result={result} /> },
    { id: "findings", weight: 28, content: middle },
    { id: "records", weight: 30, content: right },
  ];
}

function StateViews({ result }: { result: ResultOf<"state"> }): ReactNode {
  const words = useWords();
  const { report, operators } = result;
  // A job may have no state of the user's own, and then its graph is all there is to see.
  const hasType = !operators.shown || report.fields.old || report.fields.new;
  const ofType: View[] = [
    {
      id: "fields",
      title: words.fields.title,
      content: <FieldMap result={result} columns={words.state.sides} />,
    },
    { id: "bytes", title: words.bytes.title, content: <BytesView result={result} /> },
    { id: "steps", title: words.state.steps.title, content: <RestoreSteps result={result} /> },
  ];
  const views = hasType ? ofType : [];
  // A key's harm shows in no single field, so this view goes before the fields.
  if (report.keyCollision) {
    const content = <KeyCollision keys={report.keyCollision} result={result} />;
    views.unshift({ id: "collision", title: words.state.collision.title, content });
  }
  if (operators.shown) {
    const content = <JobView job={operators.shown} index={operators} />;
    views.unshift({ id: "job", title: words.job.title, content, tools: <JobViewSwitch /> });
  }
  if (report.upgradePlan) {
    const plan = {
      id: "upgrade",
      title: words.state.plan.title,
      content: <UpgradePlan result={result} />,
    };
    // For one state it says no more than the headline.
    if (report.upgradePlan.length > 1) views.unshift(plan);
    else views.push(plan);
  }
  if (hasMigration(report)) {
    const content = <LazyMigration part="fields" result={result} />;
    views.push({ id: "migration", title: words.migration.title, content });
  }
  return <ViewTabs views={views} />;
}

function hasMigration({ risk, states }: StateReport): boolean {
  return risk !== "none" && states?.length !== 0;
}
