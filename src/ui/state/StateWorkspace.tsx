import type { ReactNode } from "react";
import type { Finding } from "../../engine/format/finding";
import type { StateReport } from "../../engine/format/state-report";
import { SIDES } from "../../store/results/field-index";
import { useResult, type ResultOf } from "../../store/results/results";
import { setOptions } from "../../store/edits/state-edits";
import { useView } from "../../store/workspace/view";
import { BytesView } from "../bytes/BytesView";
import { FieldMap } from "../field-map/FieldMap";
import type { Subject } from "../findings/FindingCard";
import { FindingsPane } from "../findings/FindingsPane";
import type { SplitPart } from "../layout/Split";
import { LazyMigration } from "../migration/LazyMigration";
import { RecordsPane } from "../records/RecordsPane";
import { Headline } from "../result/Headline";
import { ViewTabs } from "../result/ViewTabs";
import { Workspace } from "../result/Workspace";
import { useWords, type Words } from "../words";
import { KeyCollision } from "./KeyCollision";
import { RestoreSteps } from "./RestoreSteps";
import { SideDiff, SidePane } from "./SidePane";
import { EvidenceNote, MissingTypes } from "./StateNotes";
import { StateList } from "./StateList";
import { StateToolbar } from "./StateToolbar";

const EDITORS: SplitPart[] = SIDES.map((side) => ({
  id: side,
  weight: 1,
  content: <SidePane side={side} />,
}));

const DIFF: SplitPart[] = [{ id: "diff", weight: 2, content: <SideDiff /> }];

/** Will Flink restore this savepoint, and what happens to the data? */
export default function StateWorkspace(): ReactNode {
  const words = useWords();
  const result = useResult("state");
  const showsDiff = useView((view) => view.showsDiff);
  const tab = useView((view) => view.tab);
  const verdict = result && (
    <>
      {words.state.verdictLabel} <strong>{words.state.verdicts[result.report.verdict]}</strong>
    </>
  );
  return (
    <Workspace
      toolbar={<StateToolbar />}
      editors={showsDiff ? DIFF : EDITORS}
      headline={<Headline result={result} verdict={verdict} />}
      strip={result?.report.states && <StateList states={result.report.states} />}
      panes={result && panesOf(result, words, tab)}
    />
  );
}

function panesOf(result: ResultOf<"state">, words: Words, tab: string | undefined): SplitPart[] {
  const { report } = result;
  const findings = (
    <FindingsPane
      result={result}
      findings={shownStateFirst(report)}
      subjectOf={(finding) => stateOf(finding, report, words)}
      lead={<MissingTypes report={report} />}
      notes={<EvidenceNote report={report} />}
    />
  );
  const showsJob = tab === "migration" && hasMigration(report);
  const middle = showsJob ? <LazyMigration part="project" result={result} /> : findings;
  const right = showsJob ? (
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

function stateOf(finding: Finding, { states }: StateReport, words: Words): Subject | undefined {
  const state = states?.find(({ id }) => id === finding.state);
  return (
    state && {
      name: words.state.stateNamed(state.name),
      isOpen: state.shown,
      open: () => setOptions({ state: state.id }),
    }
  );
}

function StateViews({ result }: { result: ResultOf<"state"> }): ReactNode {
  const words = useWords();
  const { report, fields } = result;
  const views = [
    {
      id: "fields",
      title: words.fields.title,
      content: <FieldMap result={result} columns={words.state.sides} />,
    },
    { id: "bytes", title: words.bytes.title, content: <BytesView result={result} /> },
    { id: "steps", title: words.state.steps.title, content: <RestoreSteps result={result} /> },
  ];
  // A key's harm shows in no single field, so this view goes in front.
  if (report.keyCollision) {
    const content = <KeyCollision keys={report.keyCollision} fields={fields} />;
    views.unshift({ id: "collision", title: words.state.collision.title, content });
  }
  if (hasMigration(report)) {
    const content = <LazyMigration part="fields" result={result} />;
    views.push({ id: "migration", title: words.migration.title, content });
  }
  return <ViewTabs views={views} />;
}

function hasMigration({ risk }: StateReport): boolean {
  return risk !== "none";
}

/** The other panes are about one state of a job, so its findings come first. */
function shownStateFirst({ findings, states }: StateReport): Finding[] {
  const id = states?.find(({ shown }) => shown)?.id;
  const isElsewhere = ({ state }: Finding): number => Number(state !== undefined && state !== id);
  return findings.toSorted((a, b) => isElsewhere(a) - isElsewhere(b));
}
