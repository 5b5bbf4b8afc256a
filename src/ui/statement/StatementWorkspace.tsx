import { useMemo, type ReactNode } from "react";
import { useResult, type ResultOf } from "../../store/results/results";
import type { Question } from "../../store/workspace/sheet-view";
import { useView } from "../../store/workspace/view";
import { FindingsPane } from "../findings/FindingsPane";
import type { SplitPart } from "../layout/Split";
import { RecordsPane } from "../records/RecordsPane";
import { Headline } from "../result/Headline";
import { ViewTabs } from "../result/ViewTabs";
import { Workspace } from "../result/Workspace";
import { useWords, WordsContext, type Words } from "../words";
import { ColumnMap } from "./ColumnMap";
import { Differences } from "./Differences";
import { PlanStrip } from "./PlanStrip";
import { SqlDiff, StatementPane } from "./StatementPane";
import { StatementToolbar } from "./StatementToolbar";
import { Strategies } from "./Strategies";
import { TablesPane } from "./TablesPane";

type StatementResult = ResultOf<"statement">;

/** What stays the same comes first, then the old and the new. */
const EDITORS: Record<Question, SplitPart[]> = {
  table: [
    { id: "statement", weight: 1, content: <StatementPane side="old" /> },
    { id: "old-tables", weight: 1, content: <TablesPane side="old" /> },
    { id: "new-tables", weight: 1, content: <TablesPane side="new" /> },
  ],
  query: [
    { id: "tables", weight: 0.8, content: <TablesPane side="old" /> },
    { id: "old-statement", weight: 1, content: <StatementPane side="old" /> },
    { id: "new-statement", weight: 1, content: <StatementPane side="new" /> },
  ],
};

const DIFF: SplitPart = { id: "diff", weight: 2, content: <SqlDiff /> };

/** What does a change do to a running Flink SQL statement, and how is the statement replaced? */
export default function StatementWorkspace(): ReactNode {
  const { statement: words } = useWords();
  const result = useResult("statement");
  const question = useView((view) => view.question);
  const showsDiff = useView((view) => view.showsDiff);
  const isUnchecked =
    result?.report.verdict === "keeps-running" && result.report.sources.some((it) => it.unchecked);
  const verdict = result && (
    <>
      {words.verdictLabel}{" "}
      <strong>{isUnchecked ? words.notChecked : words.verdicts[result.report.verdict]}</strong>
    </>
  );
  return (
    <Workspace
      toolbar={<StatementToolbar />}
      editors={showsDiff ? [...EDITORS[question].slice(0, 1), DIFF] : EDITORS[question]}
      headline={<Headline result={result} verdict={verdict} />}
      strip={result && <PlanStrip report={result.report} question={question} />}
      panes={result && panesOf(result, question)}
    />
  );
}

function panesOf(result: StatementResult, question: Question): SplitPart[] {
  const views = <StatementViews result={result} question={question} />;
  const findings = (
    <FindingsPane result={result} findings={result.report.findings} ownerOf={() => undefined} />
  );
  if (question === "query") {
    return [
      { id: "strategies", weight: 74, content: views },
      { id: "query-findings", weight: 26, content: findings },
    ];
  }
  return [
    { id: "views", weight: 44, content: views },
    { id: "findings", weight: 28, content: findings },
    { id: "records", weight: 28, content: <SourceRecords result={result} /> },
  ];
}

function StatementViews({
  result,
  question,
}: {
  result: StatementResult;
  question: Question;
}): ReactNode {
  const { statement: words } = useWords();
  const columns = {
    id: "columns",
    title: words.columns.title,
    content: <ColumnMap result={result} />,
  };
  const differences = {
    id: "differences",
    title: words.differences.title,
    content: <Differences result={result} />,
  };
  const strategies = {
    id: "strategies",
    title: words.strategies.title,
    content: <Strategies result={result} />,
  };
  return (
    <ViewTabs
      views={
        question === "table"
          ? [columns, differences, strategies]
          : [strategies, columns, differences]
      }
    />
  );
}

/** Here a record is not rewritten but read, so its two sides go by other names. */
function SourceRecords({ result }: { result: StatementResult }): ReactNode {
  const words = useWords();
  const reworded = useMemo((): Words => {
    const { before, after, dropped, added } = words.statement.records;
    const changes = { ...words.records.changes, dropped, added };
    return { ...words, records: { ...words.records, before, after, changes } };
  }, [words]);
  return (
    <WordsContext value={reworded}>
      <RecordsPane result={result} />
    </WordsContext>
  );
}
