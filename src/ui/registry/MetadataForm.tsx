import { Plus, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useScenario } from "../../store/workspace/playground";
import { editVersion, setRegistryOptions, versionsOf } from "../../store/edits/registry-edits";
import { useResult } from "../../store/results/results";
import { IconButton } from "../controls/Button";
import { TextField } from "../controls/TextField";
import { useWords } from "../words";
import styles from "./RulesForm.module.css";

/** A version's metadata properties, and the one of them by which the subject is split into groups. */
export function MetadataForm({ index }: { index: number }): ReactNode {
  const { metadata: words } = useWords().registry;
  const scenario = useScenario("registry");
  const groupKey = scenario.compatibilityGroup;
  const metadata = versionsOf(scenario)[index]?.metadata;
  const inheritedGroup = useResult("registry")?.report.versions[index]?.group;
  const [newKey, setNewKey] = useState("");
  const properties = new Map(Object.entries(metadata?.properties ?? {}));
  const keys = new Set([...(groupKey ? [groupKey] : []), ...properties.keys()]);

  function set(key: string, value: string | undefined): void {
    const next = new Map(properties);
    if (value === undefined) next.delete(key);
    else next.set(key, value);
    editVersion(index, { metadata: { ...metadata, properties: Object.fromEntries(next) } });
  }

  return (
    <div className={styles.metadata}>
      <label className={styles.line}>
        <span className={styles.title}>{words.groupBy}</span>
        <TextField
          size={10}
          label={words.groupBy}
          placeholder={words.noGroups}
          value={groupKey ?? ""}
          onChange={(key) => setRegistryOptions({ compatibilityGroup: key || undefined })}
        />
      </label>
      <div className={styles.line}>
        <h3 className={styles.title}>{words.title}</h3>
        {[...keys].map((key) => (
          <span key={key} className={styles.line}>
            <code>{key} =</code>
            <TextField
              size={4}
              label={words.value(key)}
              placeholder={key === groupKey ? inheritedGroup : undefined}
              value={properties.get(key) ?? ""}
              onChange={(value) => set(key, value)}
            />
            {properties.has(key) && (
              <IconButton icon={X} label={words.remove(key)} onClick={() => set(key, undefined)} />
            )}
          </span>
        ))}
        <form
          className={styles.line}
          onSubmit={(event) => {
            event.preventDefault();
            set(newKey, properties.get(newKey) ?? "");
            setNewKey("");
          }}
        >
          <TextField
            size={12}
            label={words.newKey}
            placeholder={words.newKey}
            value={newKey}
            onChange={setNewKey}
          />
          <IconButton type="submit" icon={Plus} label={words.add} disabled={newKey === ""} />
        </form>
      </div>
    </div>
  );
}
