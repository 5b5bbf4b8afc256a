import type { ReactNode } from "react";
import { LEVELS } from "../../engine";
import type { Level } from "../../engine/format/registry-scenario";
import { useWords } from "../words";
import { Select } from "./Select";

interface LevelSelectProps {
  value: Level;
  onChange: (level: Level) => void;
}

/** The registry's compatibility level, which statements go by too. */
export function LevelSelect({ value, onChange }: LevelSelectProps): ReactNode {
  const { registry: words } = useWords();
  return (
    <Select
      variant="outlined"
      label={words.levelLabel}
      caption={words.level}
      value={value}
      options={LEVELS}
      nameOf={String}
      onChange={onChange}
    />
  );
}
