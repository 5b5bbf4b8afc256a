import { lazy, Suspense, useCallback, useRef, useState, type ReactNode } from "react";
import { keepForOffline } from "../../store/browser/offline";
import { useIsTaskEditor } from "../../store/guide/task-editor";
import { useResults } from "../../store/results/results";
import { pointAt } from "../../store/results/selection";
import { Boundary } from "../layout/Boundary";
import { loadEditorLanguage } from "./editor-language";
import type { SourceEditorProps } from "./editor-props";
import type { CodeEditor } from "./monaco";
import type { DiffProps } from "./MonacoDiff";
import type { CodeViewProps } from "./MonacoView";
import styles from "./SourceEditor.module.css";
import { WholeTextButtons } from "./WholeTextButtons";

const MonacoEditor = lazy(() => loadEditorLanguage().then(() => import("./MonacoEditor")));
const MonacoDiff = lazy(() => loadEditorLanguage().then(() => import("./MonacoDiff")));
const MonacoView = lazy(() => loadEditorLanguage().then(() => import("./MonacoView")));

/** A plain text area until Monaco has loaded, and for good if it cannot. */
export function SourceEditor(props: SourceEditorProps): ReactNode {
  const { source, label, placeholder, onChange } = props;
  const [isReady, setReady] = useState(false);
  // Monaco is most of the page's weight, so it waits its turn behind the first answer.
  const mayLoad = useResults((results) => results.hasAnswered);
  const isTaskEditor = useIsTaskEditor(source);
  const plain = useRef<HTMLTextAreaElement>(null);

  const takeOver = useCallback((editor: CodeEditor) => {
    const area = plain.current;
    if (area && area === document.activeElement) {
      const position = editor.getModel()?.getPositionAt(area.selectionStart);
      if (position) editor.setPosition(position);
      editor.focus();
    }
    setReady(true);
    // The editor is the last thing that the page waits for, so the network is free now.
    keepForOffline();
  }, []);

  return (
    <div
      className={styles.editor}
      data-testid={`editor-${source.input}`}
      data-ready={isReady}
      data-task={isTaskEditor || undefined}
      // Monaco's own event comes too late, after the pointer has lit up a field elsewhere.
      onPointerLeave={() => pointAt(undefined)}
    >
      <WholeTextButtons {...props} />
      <Boundary fallback={null} onError={() => setReady(false)}>
        <Suspense>
          <div className={styles.layer}>
            {mayLoad && <MonacoEditor {...props} onReady={takeOver} />}
          </div>
        </Suspense>
      </Boundary>
      {!isReady && (
        <textarea
          ref={plain}
          className={styles.plain}
          aria-label={label}
          spellCheck={false}
          value={source.text}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
      {source.text === "" && <p className={styles.placeholder}>{placeholder}</p>}
    </div>
  );
}

export function DiffView(props: DiffProps): ReactNode {
  return (
    <div className={styles.editor} data-testid="diff">
      <Boundary>
        <Suspense>
          <MonacoDiff {...props} />
        </Suspense>
      </Boundary>
    </div>
  );
}

/** Code to read. It is plain text until Monaco has loaded, and for good if it cannot. */
export function CodeView(props: CodeViewProps): ReactNode {
  const mayLoad = useResults((results) => results.hasAnswered);
  const plain = (
    <textarea
      className={styles.plain}
      data-unnumbered
      aria-label={props.label}
      readOnly
      value={props.file.text}
    />
  );
  return (
    <div className={styles.editor} data-testid="code-view">
      <Boundary fallback={plain}>
        <Suspense fallback={plain}>
          <div className={styles.layer}>{mayLoad ? <MonacoView {...props} /> : plain}</div>
        </Suspense>
      </Boundary>
    </div>
  );
}
