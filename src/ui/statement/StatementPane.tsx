import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { SIDES, type Side } from "../../display/field-index";
import { useScenario } from "../../store/workspace/playground";
import { adoptPastedSql, resetSql, sqlDestination } from "../../store/edits/statement-edits";
import { useView } from "../../store/workspace/view";
import { IconButton } from "../controls/Button";
import { DiffView, SourceEditor } from "../editor/SourceEditor";
import { DropPane } from "../files/DropPane";
import { Bar, BarEnd, BarTitle, Pane } from "../layout/Pane";
import { useWords } from "../words";
import { shownSql, shownTable, TABLE_INPUTS, type EditedSource } from "./shown-source";

/** The running statement, or the one that is to replace it. */
export function StatementPane({ side }: { side: Side }): ReactNode {
  const { statement: words } = useWords();
  const title = words.panes[useView(({ question }) => question)][side];
  const scenario = useScenario("statement");
  return (
    <DropPane destination={sqlDestination(side)} hint={words.dropHint} label={title}>
      <Bar>
        <BarTitle>{title}</BarTitle>
        {side === "new" && scenario.new !== undefined && (
          <BarEnd>
            <IconButton icon={Undo2} label={words.reset} onClick={() => resetSql("new")} />
          </BarEnd>
        )}
      </Bar>
      <SourceEditor
        {...shownSql(scenario, side)}
        label={title}
        placeholder={words.placeholders[side]}
        onPasteOver={() => adoptPastedSql(side)}
      />
    </DropPane>
  );
}

/** The two texts that the question is about, as a text diff. */
export function SqlDiff(): ReactNode {
  const words = useWords();
  const scenario = useScenario("statement");
  const { question, tableTab: tab } = useView((view) => view);
  const shown = (side: Side): EditedSource =>
    question === "query" ? shownSql(scenario, side) : shownTable(scenario, side, tab);
  const titles = SIDES.map(
    (side) => words.statement.panes[question][question === "query" ? side : TABLE_INPUTS[side]],
  );
  return (
    <Pane aria-label={words.editor.diff}>
      <Bar>
        <BarTitle>{titles.join(" → ")}</BarTitle>
      </Bar>
      <DiffView original={shown("old").source} modified={shown("new").source} />
    </Pane>
  );
}
