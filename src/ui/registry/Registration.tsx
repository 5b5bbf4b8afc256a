import { Copy, Download } from "lucide-react";
import type { ReactNode } from "react";
import { curlCommand } from "../../engine";
import type { RegistryReport, RegistryRequest } from "../../engine/format/registry-report";
import { setRegistryOptions } from "../../store/edits/registry-edits";
import { useScenario } from "../../store/workspace/playground";
import { Button, IconButton } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { TextField } from "../controls/TextField";
import { ScrollArea } from "../layout/Pane";
import { copy } from "../share/copy";
import { downloadJson } from "../share/share";
import { useWords } from "../words";
import { ReferenceOrigin } from "./ReferenceOrigin";
import styles from "./Registration.module.css";

const LONGEST_PREVIEW = 20_000;

function copyRequests(requests: RegistryRequest[]): void {
  void copy(curlCommand(requests), "requests-copied");
}

/** The requests that register the last version, in the order in which to send them. */
export function Registration({ report }: { report: RegistryReport }): ReactNode {
  const words = useWords();
  const { registration } = words.registry;
  const { subject } = useScenario("registry");
  const { requests, notes } = report;
  const caution = notes.find(({ id }) => id === "registry/community-drops-rules");
  return (
    <ScrollArea className={styles.view}>
      <div className={styles.fields}>
        <label>
          {registration.subject}
          <TextField
            label={registration.subject}
            placeholder="$SUBJECT"
            value={subject ?? ""}
            onChange={(text) => setRegistryOptions({ subject: text || undefined })}
          />
        </label>
        <Button icon={Copy} variant="outlined" onClick={() => copyRequests(requests)}>
          {registration.copyAll}
        </Button>
      </div>
      {caution && <p className={styles.note}>{words.message(caution)}</p>}
      <ol className={styles.steps}>
        {requests.map((request) => (
          <RequestStep key={request.reference?.index ?? request.step} request={request} />
        ))}
      </ol>
    </ScrollArea>
  );
}

function RequestStep({ request }: { request: RegistryRequest }): ReactNode {
  const { registration: words } = useWords().registry;
  const { compatibilityGroup } = useScenario("registry");
  const { step, method, path, body, reference } = request;
  const own =
    step === "config"
      ? { title: words.config, file: "config" }
      : { title: words.last, file: "registration" };
  return (
    <li>
      <div className={styles.head}>
        <h3>
          <Prose text={reference ? words.reference(reference.name) : own.title} />
        </h3>
        <IconButton icon={Copy} label={words.copy} onClick={() => copyRequests([request])} />
        <IconButton
          icon={Download}
          label={words.download}
          onClick={() => downloadJson(`${reference?.name ?? own.file}.json`, body)}
        />
      </div>
      {step === "config" && compatibilityGroup && (
        <p className={styles.note}>
          <Prose text={words.groupFirst} />
        </p>
      )}
      {reference && <ReferenceOrigin reference={reference} />}
      {reference?.version !== undefined && (
        <p className={styles.note}>{words.pinned(reference.version)}</p>
      )}
      <pre className={styles.json}>
        <strong>{`${method} ${path}\n`}</strong>
        {body.length > LONGEST_PREVIEW ? `${body.slice(0, LONGEST_PREVIEW)}…` : body}
      </pre>
    </li>
  );
}
