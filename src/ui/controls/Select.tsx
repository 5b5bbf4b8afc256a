import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import styles from "./Select.module.css";

interface SelectProps<Value> {
  /** The name that screen readers hear. */
  label: string;
  /** The words shown before it, if any. */
  caption?: string;
  /** What it shows while closed, if that is shorter than the chosen option's name. */
  face?: string;
  value: Value;
  options: readonly Value[];
  nameOf: (value: Value) => string;
  onChange: (value: Value) => void;
  disabled?: boolean;
  title?: string;
  variant?: "quiet" | "outlined";
}

/** The browser's own select, laid unseen over a face that is as wide as the chosen name. */
export function Select<Value extends string | number>(props: SelectProps<Value>): ReactNode {
  const { label, caption, value, options, nameOf, onChange, variant = "quiet" } = props;
  const choose = (index: number): void => {
    const option = options[index];
    if (option !== undefined) onChange(option);
  };
  return (
    <span className={clsx(styles.select, styles[variant])} title={props.title ?? label}>
      <span className={styles.face} aria-hidden>
        {caption && <span className={styles.caption}>{caption}</span>}
        <span className={styles.value}>{props.face ?? nameOf(value)}</span>
        <ChevronDown className={styles.caption} />
      </span>
      <select
        aria-label={label}
        value={value}
        disabled={props.disabled}
        onChange={(event) => choose(event.target.selectedIndex)}
      >
        {options.map((option) => (
          <option key={option} value={option}>
            {nameOf(option)}
          </option>
        ))}
      </select>
    </span>
  );
}
