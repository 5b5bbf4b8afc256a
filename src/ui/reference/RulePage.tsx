import { Play } from "lucide-react";
import type { ReactNode } from "react";
import { exampleTexts, settingsOf, type RuleEntry } from "../../i18n/reference";
import type { GuideView } from "../../store/guide/guide";
import { openScenario } from "../../store/workspace/playground";
import { Badge } from "../controls/Badge";
import { Button } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { Actions, BackLink, Page, PageTitle, Paragraph, Section } from "../guide/parts";
import { useWords } from "../words";
import { markOf } from "./mark";
import styles from "./reference.module.css";
import { useReferenceWords } from "./words";

interface RulePageProps {
  entry: RuleEntry;
  /** The id of the lesson that was open, if one was. */
  fromLesson?: string;
}

export function RulePage({ entry, fromLesson }: RulePageProps): ReactNode {
  const words = useReferenceWords();
  const { tone, icon, word } = markOf(entry, useWords());
  const { id, title, reason, source, example } = entry;
  const back: { to: GuideView; label: string } =
    fromLesson === undefined
      ? { to: { id: "rules" }, label: words.all }
      : { to: { id: "lesson", lesson: fromLesson }, label: words.backToLesson };
  return (
    <Page>
      <BackLink {...back} place={words.topics[entry.topic]} />
      <div>
        <PageTitle>
          <Prose text={title} />
        </PageTitle>
        <p className={styles.id}>
          <code>{id}</code>
          <Badge tone={tone} icon={icon}>
            {word}
          </Badge>
        </p>
      </div>
      <Paragraph text={reason} />
      <Section title={words.source}>
        <a className={styles.source} href={source.url} target="_blank" rel="noreferrer">
          {source.title}
        </a>
      </Section>
      <Section title={words.example}>
        <Actions>
          <Button
            icon={Play}
            variant="primary"
            title={words.openExampleHint}
            onClick={() => openScenario(example)}
          >
            {words.openExample}
          </Button>
        </Actions>
        <p className={styles.detail}>{settingsOf(example).join(", ")}</p>
        {exampleTexts(example).map(({ input, name, text }, index) => (
          <div key={index}>
            <p className={styles.detail}>{words.exampleText(input, name)}</p>
            <pre className={styles.text}>{text.trimEnd()}</pre>
          </div>
        ))}
      </Section>
    </Page>
  );
}
