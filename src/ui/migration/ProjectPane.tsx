import { strToU8, zipSync } from "fflate";
import { Download, Info, Minus, Wrench } from "lucide-react";
import type { ReactNode } from "react";
import { MIGRATION_SETTINGS, worstRisk } from "../../engine";
import type { Message } from "../../engine/format/message";
import type { RemainingFault } from "../../engine/format/migration";
import type { SourceFile } from "../../engine/format/state-scenario";
import { setSetting, useMigration, type MigrationJob } from "../../store/results/migration";
import { useScenario } from "../../store/workspace/playground";
import { useResults } from "../../store/results/results";
import { Button } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { TextField } from "../controls/TextField";
import { Card, CardAdvice } from "../controls/Card";
import { Bar, BarEnd, BarTitle, Pane, ScrollArea } from "../layout/Pane";
import { download } from "../share/share";
import { RISK_ICONS } from "../tone";
import { useWords } from "../words";
import styles from "./ProjectPane.module.css";

const PROJECT_NAME = "state-migration";

/** What the job needs from the user and what it leaves behind, beside the way to get it. */
export function ProjectPane(): ReactNode {
  const { migration: words } = useWords();
  const { job, problem, busy } = useMigration();
  const isBehind = useResults((results) => results.busy || results.problem !== undefined);
  return (
    <Pane aria-label={words.project}>
      <Bar>
        <BarTitle>{words.project}</BarTitle>
        <BarEnd>
          <Button
            variant="primary"
            icon={Download}
            aria-label={words.downloadLabel}
            disabled={busy || isBehind || problem !== undefined}
            onClick={() => job && downloadProject(job.files)}
          >
            {words.download}
          </Button>
        </BarEnd>
      </Bar>
      <ScrollArea>
        <div className={styles.lead}>
          <p>{words.about}</p>
          <Settings used={job?.settings ?? []} />
        </div>
        {job && !problem && <Cards job={job} />}
      </ScrollArea>
    </Pane>
  );
}

/** A setting that was typed stays in view even without a job, since it may be what is wrong. */
function Settings({ used }: { used: MigrationJob["settings"] }): ReactNode {
  const { migration: words } = useWords();
  const given = useScenario("state").migration;
  const hasJob = useMigration(({ job }) => job !== undefined);
  const names = hasJob
    ? used.map(({ name }) => name)
    : MIGRATION_SETTINGS.filter((name) => given?.[name]);
  if (names.length === 0) return null;
  return (
    <div role="group" aria-label={words.settingsTitle} className={styles.settings}>
      {names.map((name) => (
        <label key={name}>
          {words.settings[name]}
          <TextField
            label={words.settings[name]}
            value={given?.[name] ?? ""}
            placeholder={used.find((setting) => setting.name === name)?.value}
            onChange={(text) => setSetting(name, text)}
          />
        </label>
      ))}
    </div>
  );
}

function Cards({
  job: { stillFailing, decisions, notCarried, notes },
}: {
  job: MigrationJob;
}): ReactNode {
  const { migration: words } = useWords();
  return (
    <ul>
      {stillFailing.length > 0 && <StillFailing faults={stillFailing} />}
      {decisions.length > 0 && (
        <Card tone="unknown" icon={Wrench} title={words.decisions(decisions.length)}>
          <Messages messages={decisions.map(({ question }) => question)} />
          <CardAdvice>
            <Prose text={words.decisionsAdvice} />
          </CardAdvice>
        </Card>
      )}
      <Card tone="changes-data" icon={Minus} title={words.notCarried}>
        <Messages messages={notCarried} />
      </Card>
      {notes.length > 0 && (
        <Card tone="info" icon={Info} title={words.notes}>
          <Messages messages={notes} />
        </Card>
      )}
    </ul>
  );
}

function StillFailing({ faults }: { faults: RemainingFault[] }): ReactNode {
  const words = useWords();
  const risk = worstRisk(faults.map(({ finding }) => finding));
  return (
    <Card
      tone={risk}
      icon={RISK_ICONS[risk]}
      title={words.migration.stillFailing(risk === "fails")}
    >
      <ul className={styles.messages}>
        {faults.map(({ name, finding }, index) => (
          <li key={index}>
            <Prose text={words.migration.fault(name, words.finding(finding).message)} />
          </li>
        ))}
      </ul>
    </Card>
  );
}

function Messages({ messages }: { messages: Message[] }): ReactNode {
  const words = useWords();
  return (
    <ul className={styles.messages}>
      {messages.map((message, index) => (
        <li key={index}>
          <Prose text={words.message(message)} />
        </li>
      ))}
    </ul>
  );
}

function downloadProject(files: SourceFile[]): void {
  const entries = files.map(
    ({ name, text }) => [`${PROJECT_NAME}/${name}`, strToU8(text)] as const,
  );
  const zip = new Uint8Array(zipSync(Object.fromEntries(entries)));
  download(`${PROJECT_NAME}.zip`, new Blob([zip], { type: "application/zip" }));
}
