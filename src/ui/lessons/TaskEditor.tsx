import { PencilLine } from "lucide-react";
import { useEffect, useMemo, type ReactNode } from "react";
import type { Source } from "../../engine/format/source";
import type { LessonWords } from "../../i18n/en/lessons";
import { LESSONS, type LessonId } from "../../lessons";
import { taskSource } from "../../lessons/task-source";
import { outlineEditor } from "../../store/guide/task-editor";
import type { Kind } from "../../store/workspace/playground";
import { changeView, revealRanges } from "../../store/workspace/view";
import styles from "./lessons.module.css";
import { useLessonWords } from "./words";

/** Names the editor that the task is about, outlines it, and leads to it. */
export function TaskEditor({ id }: { id: LessonId }): ReactNode {
  const { lesson: words } = useLessonWords();
  const source = useMemo(() => taskSource(LESSONS[id]), [id]);
  const { input, fileIndex } = source;
  const { kind } = LESSONS[id].start;

  useEffect(() => {
    outlineEditor(source);
    // The new statement has an editor only under this question.
    if (kind === "statement" && source.input === "new") changeView({ question: "query" });
    return () => outlineEditor(undefined);
  }, [kind, source]);

  return (
    <button
      type="button"
      className={styles.toEditor}
      onClick={() => revealRanges([{ input, fileIndex, start: 0, end: 0 }], true)}
    >
      <PencilLine />
      {words.editIn(editorName(source, kind, words))}
    </button>
  );
}

/** As the editor's own bar has it. */
function editorName(
  { input, name }: Source,
  kind: Kind,
  { editors }: LessonWords["lesson"],
): string {
  if (kind === "state") return editors.new;
  if (kind === "registry") return name;
  return input === "new" ? editors.newStatement : editors.newTables;
}
