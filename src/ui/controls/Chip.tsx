import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import type { Tone } from "../tone";
import styles from "./Chip.module.css";

/** A line of answers side by side, of which one is open. */
export function ChipStrip({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.strip} role="group" aria-label={title}>
      <span className={styles.title} aria-hidden>
        {title}
      </span>
      {children}
    </div>
  );
}

interface ChipProps extends ComponentProps<"button"> {
  tone: Tone;
  icon: LucideIcon;
  /** The word that goes with the tone. */
  detail: string;
}

export function Chip({ tone, icon: Icon, detail, children, ...rest }: ChipProps): ReactNode {
  return (
    <button type="button" className={styles.chip} data-tone={tone} {...rest}>
      <Icon />
      {children} <span className={styles.detail}>{detail}</span>
    </button>
  );
}
