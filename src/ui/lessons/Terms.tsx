import { Popover } from "radix-ui";
import type { ReactNode } from "react";
import type { TermId } from "../../i18n/en/glossary";
import type { Phrase } from "../../i18n/glossary";
import { Prose } from "../controls/Prose";
import styles from "./Terms.module.css";
import { useLessonWords } from "./words";

/** A paragraph whose terms show their definition when they are pressed. */
export function Explained({ phrases }: { phrases: Phrase[] }): ReactNode {
  return (
    <p>
      {phrases.map(({ text, term }, index) =>
        term ? <Term key={index} term={term} text={text} /> : <Prose key={index} text={text} />,
      )}
    </p>
  );
}

function Term({ term, text }: { term: TermId; text: string }): ReactNode {
  const { definition } = useLessonWords().glossary[term];
  return (
    <Popover.Root>
      <Popover.Trigger className={styles.term}>{text}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className={styles.popover}
          aria-label={text}
          sideOffset={4}
          collisionPadding={8}
        >
          <Prose text={definition} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

export function Definitions({ terms }: { terms: TermId[] }): ReactNode {
  const { glossary } = useLessonWords();
  if (terms.length === 0) return null;
  return (
    <dl className={styles.definitions}>
      {terms.map((id) => (
        <div key={id}>
          <dt>{glossary[id].term}</dt>
          <dd>
            <Prose text={glossary[id].definition} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
