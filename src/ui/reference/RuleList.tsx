import clsx from "clsx";
import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { byTopic, type RuleEntry } from "../../i18n/reference";
import { Prose } from "../controls/Prose";
import fields from "../guide/field.module.css";
import { Callout, Entry, Page, Section } from "../guide/parts";
import { markOf } from "./mark";
import styles from "./reference.module.css";
import { useWords } from "../words";
import { useReferenceWords } from "./words";

interface RuleListProps {
  query: string;
  onQuery: (query: string) => void;
  found: RuleEntry[];
  isException: boolean;
  /** An id that an address asked for in vain. */
  unknown?: string;
}

export function RuleList({
  query,
  onQuery,
  found,
  isException,
  unknown,
}: RuleListProps): ReactNode {
  const words = useReferenceWords();
  const summary = isException ? words.foundByException(found.length) : words.found(found.length);
  const noMatch = isException ? words.unknownException : words.nothingFound;
  return (
    <Page>
      {unknown !== undefined && (
        <Callout tone="changes-data" icon={CircleAlert}>
          <Prose text={words.unknown(unknown)} />
        </Callout>
      )}
      {/* A text area, since an input would run the lines of a stack trace together. */}
      <textarea
        className={clsx(fields.field, styles.search)}
        rows={1}
        aria-label={words.search}
        placeholder={words.search}
        spellCheck={false}
        value={query}
        onChange={({ target }) => onQuery(target.value)}
      />
      <p className={styles.detail} role="status">
        {found.length > 0 ? summary : noMatch}
      </p>
      <div className={styles.results}>
        {query.trim() === "" ? (
          byTopic(found).map(([topic, entries]) => (
            <Section key={topic} title={words.topics[topic]}>
              <Entries entries={entries} />
            </Section>
          ))
        ) : (
          <Entries entries={found} withReasons />
        )}
      </div>
      {/* The build writes this file, so the development server has none. */}
      {import.meta.env.PROD && (
        <a className={styles.detail} href="./third-party-notices.txt" target="_blank">
          {words.notices}
        </a>
      )}
    </Page>
  );
}

function Entries({
  entries,
  withReasons,
}: {
  entries: RuleEntry[];
  withReasons?: true;
}): ReactNode {
  const words = useWords();
  return (
    <ul>
      {entries.map((entry) => {
        const { tone, icon, word } = markOf(entry, words);
        return (
          <Entry key={entry.id} to={{ id: "rules", rule: entry.id }} tone={tone} icon={icon}>
            <Prose text={entry.title} />
            <span className="visually-hidden"> ({word})</span>
            {withReasons && <code className={styles.id}>{entry.id}</code>}
            {withReasons && (
              <span className={styles.detail}>
                <Prose text={entry.reason} />
              </span>
            )}
          </Entry>
        );
      })}
    </ul>
  );
}
