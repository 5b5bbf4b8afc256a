import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { Tone } from "../tone";
import styles from "./Badge.module.css";

interface BadgeProps {
  tone: Tone;
  icon: LucideIcon;
  children: ReactNode;
}

/** A status: its icon, its word and its colour together. */
export function Badge({ tone, icon: Icon, children }: BadgeProps): ReactNode {
  return (
    <span className={styles.badge} data-tone={tone}>
      <Icon />
      {children}
    </span>
  );
}
