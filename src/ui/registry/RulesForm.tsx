import { Plus, Trash } from "lucide-react";
import type { ReactNode } from "react";
import { RULE_KINDS, RULE_MODES } from "../../engine";
import type { MigrationRule } from "../../engine/format/registry-scenario";
import { replaceScenario, useScenario } from "../../store/workspace/playground";
import { editVersion, versionsOf, withVersion } from "../../store/edits/registry-edits";
import { useResult } from "../../store/results/results";
import { openVersionTab } from "../../store/workspace/view";
import { Button, IconButton } from "../controls/Button";
import { Select } from "../controls/Select";
import { TextField } from "../controls/TextField";
import { ScrollArea } from "../layout/Pane";
import { useWords } from "../words";
import { MetadataForm } from "./MetadataForm";
import { RuleExpression } from "./RuleExpression";
import styles from "./RulesForm.module.css";

/** The registry refuses two rules of one name. */
function newRule(others: MigrationRule[]): MigrationRule {
  let number = others.length + 1;
  while (others.some(({ name }) => name === `rule${number}`)) number++;
  return { name: `rule${number}`, kind: "TRANSFORM", type: "JSONATA", mode: "UPGRADE", expr: "$" };
}

/** A version's metadata, and the migration rules between the version before and it. */
export function RulesForm({ index }: { index: number }): ReactNode {
  const { rules: words } = useWords().registry;
  const ruleSet = versionsOf(useScenario("registry"))[index]?.ruleSet;
  const inheritsRules = useResult("registry")?.report.versions[index]?.inheritsRules;
  const rules = ruleSet?.migrationRules ?? [];
  const setRules = (migrationRules: MigrationRule[]): void =>
    editVersion(index, { ruleSet: { ...ruleSet, migrationRules } });

  function remove(at: number): void {
    const migrationRules = rules.toSpliced(at, 1);
    replaceScenario(withVersion(index, { ruleSet: { ...ruleSet, migrationRules } }), "removed");
    openVersionTab(index, "rules");
  }

  return (
    <ScrollArea className={styles.form}>
      <MetadataForm index={index} />
      <div className={styles.line}>
        <h3 className={styles.title}>{words.title(index)}</h3>
        {index > 0 && (
          <Button icon={Plus} onClick={() => setRules([...rules, newRule(rules)])}>
            {words.add}
          </Button>
        )}
      </div>
      {index === 0 && <p className={styles.note}>{words.firstVersion}</p>}
      {inheritsRules && !ruleSet && (
        <p className={styles.line}>
          <span className={styles.note}>{words.inherited}</span>
          <Button variant="outlined" onClick={() => setRules([])}>
            {words.stopInheriting}
          </Button>
        </p>
      )}
      {rules.map((rule, at) => (
        <RuleFields
          key={at}
          version={index}
          rule={rule}
          onChange={(changes) => setRules(rules.with(at, { ...rule, ...changes }))}
          onRemove={() => remove(at)}
        />
      ))}
    </ScrollArea>
  );
}

interface RuleFieldsProps {
  version: number;
  rule: MigrationRule;
  onChange: (changes: Partial<MigrationRule>) => void;
  onRemove: () => void;
}

function RuleFields({ version, rule, onChange, onRemove }: RuleFieldsProps): ReactNode {
  const { rules: words } = useWords().registry;
  return (
    <div className={styles.rule} role="group" aria-label={words.named(rule.name)}>
      <div className={styles.line}>
        <TextField
          className={styles.name}
          label={words.name}
          value={rule.name}
          onChange={(name) => onChange({ name })}
        />
        <Select
          label={words.mode}
          value={rule.mode}
          options={RULE_MODES}
          nameOf={String}
          onChange={(mode) => onChange({ mode })}
        />
        <Select
          label={words.kind}
          value={rule.kind}
          options={RULE_KINDS}
          nameOf={String}
          onChange={(kind) => onChange({ kind })}
        />
        <label className={styles.line}>
          <input
            type="checkbox"
            checked={!rule.disabled}
            onChange={(event) => onChange({ disabled: !event.target.checked })}
          />
          {words.enabled}
        </label>
        <IconButton icon={Trash} label={words.remove} onClick={onRemove} />
      </div>
      <RuleExpression version={version} rule={rule} onChange={(expr) => onChange({ expr })} />
    </div>
  );
}
