import { useRef, useState, type ReactNode } from "react";
import { Select } from "../controls/Select";
import { TextField } from "../controls/TextField";
import { useWords } from "../words";

// No type is spelled like either of these.
const AUTOMATIC = "";
const TYPED_IN = "…";

interface TypeChooserProps {
  /** What the scenario states, if anything. */
  chosen?: string;
  /** What the engine went by. */
  analysed?: string;
  candidates: string[];
  /** Whether the files are a job, which is checked only while no type is chosen. */
  isJob?: boolean;
  /** What it is called to choose no type, where that is not to take the likeliest. */
  automatic?: string;
  onChange: (type: string | undefined) => void;
}

function withoutPackages(type: string): string {
  return type.replace(/(?:[\p{L}\p{N}_$]+\.)+/gu, "");
}

/** Which of a side's types the state holds: the likeliest, another candidate, or one typed in. */
export function TypeChooser({
  chosen,
  analysed,
  candidates,
  isJob,
  automatic,
  onChange,
}: TypeChooserProps): ReactNode {
  const { state: words, job } = useWords();
  const [isTyping, setTyping] = useState(false);

  const chosenBefore = useRef<string>(undefined);

  function startTyping(): void {
    chosenBefore.current = chosen;
    setTyping(true);
  }

  function endOnKey(key: string): void {
    if (key === "Escape") onChange(chosenBefore.current);
    if (key === "Escape" || key === "Enter") setTyping(false);
  }

  if (isTyping) {
    return (
      <TextField
        autoFocus
        size={28}
        label={words.type}
        placeholder={words.typePlaceholder}
        defaultValue={chosen ?? analysed}
        onFocus={(event) => event.target.select()}
        onChange={(text) => onChange(text.trim() || undefined)}
        onBlur={() => setTyping(false)}
        onKeyDown={({ key }) => endOnKey(key)}
      />
    );
  }

  const names = new Map([
    [AUTOMATIC, isJob ? job.unchecked.wholeJob : (automatic ?? words.automaticType)],
    [TYPED_IN, words.otherType],
  ]);
  function nameOf(option: string): string {
    const name = names.get(option) ?? option;
    return isJob && option !== AUTOMATIC ? job.unchecked.choice(name) : name;
  }
  const shown = chosen ?? analysed;
  return (
    <Select
      label={words.type}
      caption={words.typeCaption}
      face={shown ? withoutPackages(shown) : undefined}
      value={chosen ?? AUTOMATIC}
      options={[...new Set([AUTOMATIC, ...candidates, chosen ?? AUTOMATIC, TYPED_IN])]}
      nameOf={nameOf}
      onChange={(option) => (option === TYPED_IN ? startTyping() : onChange(option || undefined))}
    />
  );
}
