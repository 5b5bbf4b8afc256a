import type { ReactNode } from "react";
import type { RegistryRequest } from "../../engine/format/registry-report";
import { editReference } from "../../store/edits/reference-edits";
import { versionsOf } from "../../store/edits/registry-edits";
import { useScenario } from "../../store/workspace/playground";
import { TextField } from "../controls/TextField";
import { useWords } from "../words";
import styles from "./Registration.module.css";

type Reference = NonNullable<RegistryRequest["reference"]>;

/** The subject and the version under which the registry knows a reference of the last version. */
export function ReferenceOrigin({ reference }: { reference: Reference }): ReactNode {
  const { registration: words } = useWords().registry;
  const versions = versionsOf(useScenario("registry"));
  const last = versions.length - 1;
  const { index, name } = reference;
  const { subject, version } = versions[last]?.references?.[index] ?? {};

  function setVersion(text: string): void {
    const number = Number(text.replace(/\D/g, "").slice(0, 9));
    editReference(last, index, { version: number > 0 ? number : undefined });
  }

  return (
    <div className={styles.fields}>
      <label>
        {words.subject}
        <TextField
          label={words.subjectOf(name)}
          placeholder={reference.subject ?? name}
          value={subject ?? ""}
          onChange={(text) => editReference(last, index, { subject: text || undefined })}
        />
      </label>
      <label>
        {words.version}
        <TextField
          size={6}
          inputMode="numeric"
          label={words.versionOf(name)}
          placeholder={words.latest}
          value={version ?? ""}
          onChange={setVersion}
        />
      </label>
    </div>
  );
}
