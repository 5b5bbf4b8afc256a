import type { ReactNode } from "react";
import type { InspectedState, Inspection, StateKind } from "../../engine/format/inspection";
import { CodeView } from "../editor/SourceEditor";
import { EmptyNote } from "../layout/Pane";
import { useWords } from "../words";
import { signatureOf } from "./names";
import styles from "./SavepointPane.module.css";
import type { SavedState } from "./use-savepoint";

const OPERATOR_KINDS: StateKind[] = ["operator-list", "union-list", "broadcast"];

interface StateClassProps {
  inspection: Inspection;
  open?: SavedState;
}

/** One state: how it is kept, and the classes that its snapshot describes. */
export function StateClass({ inspection, open }: StateClassProps): ReactNode {
  const { savepoint: words } = useWords();
  if (!open) return <EmptyNote>{words.noStates}</EmptyNote>;
  const { state, operator } = open;
  const files = state.classes.flatMap(
    (name) => inspection.classes.find((it) => it.name === name) ?? [],
  );
  const isKeyed = state.kind !== undefined && !OPERATOR_KINDS.includes(state.kind);
  const facts = [
    [words.facts.key, isKeyed ? operator.key : words.operatorState],
    [words.facts.window, state.namespace && words.namespaces[state.namespace]],
    [words.facts.ttl, state.ttl ? words.on : undefined],
    [words.facts.serializer, state.serializer],
    [words.facts.parallelism, words.parallelism(operator.parallelism, operator.maxParallelism)],
  ].filter(([, value]) => value);
  return (
    <div className={styles.state}>
      <code className={styles.signature}>{signatureOf(state)}</code>
      <dl className={styles.facts}>
        {facts.map(([term, value]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {files[0] ? (
        <CodeView
          file={{ name: files[0].name, text: files.map(({ text }) => text).join("\n") }}
          label={words.classesOf(state.name)}
        />
      ) : (
        <EmptyNote>{words.noClass[whyNoClass(state)]}</EmptyNote>
      )}
    </div>
  );
}

function whyNoClass({ isBuiltIn, type }: InspectedState): "builtIn" | "unread" | "plain" {
  if (isBuiltIn) return "builtIn";
  return type === undefined ? "unread" : "plain";
}
