import { SquareTerminal, Table2 } from "lucide-react";
import type { ReactNode } from "react";
import { useScenario } from "../../store/workspace/playground";
import { setStatementOptions } from "../../store/edits/statement-edits";
import { isEdited, QUESTIONS } from "../../store/workspace/sheet-view";
import { useView } from "../../store/workspace/view";
import { Button } from "../controls/Button";
import { LevelSelect } from "../controls/LevelSelect";
import { BarEnd } from "../layout/Pane";
import { DiffToggle } from "../result/DiffToggle";
import { useWords } from "../words";
import { ask } from "./question";
import styles from "./Statement.module.css";

const ICONS = { table: Table2, query: SquareTerminal };

export function StatementToolbar(): ReactNode {
  const { statement: words } = useWords();
  const scenario = useScenario("statement");
  const asked = useView(({ question }) => question);
  return (
    <>
      <div className={styles.questions} role="group" aria-label={words.question}>
        {QUESTIONS.map((question) => (
          <Button
            key={question}
            icon={ICONS[question]}
            aria-pressed={question === asked}
            onClick={() => ask(question)}
          >
            {words.questions[question]}
            {question !== asked && isEdited(scenario, question) && (
              <span className={styles.edited} title={words.edited} />
            )}
          </Button>
        ))}
      </div>
      <LevelSelect value={scenario.mode} onChange={(mode) => setStatementOptions({ mode })} />
      <BarEnd>
        <DiffToggle />
      </BarEnd>
    </>
  );
}
