import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import styles from "./Pane.module.css";

/** A region of the workspace: a bar, and what fills the rest. */
export function Pane({ className, ...rest }: ComponentProps<"section">): ReactNode {
  return <section className={clsx(styles.pane, className)} {...rest} />;
}

export function Bar({ className, ...rest }: ComponentProps<"div">): ReactNode {
  return <div className={clsx(styles.bar, className)} {...rest} />;
}

export function BarTitle({ children }: { children: ReactNode }): ReactNode {
  return <h2 className={styles.title}>{children}</h2>;
}

export function BarNote({ children }: { children: ReactNode }): ReactNode {
  return <span className={styles.note}>{children}</span>;
}

/** Controls at the far end of a bar. They move to a line of their own where it is too narrow. */
export function BarEnd({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.end}>{children}</div>;
}

/** Scrolls by keyboard too, even if nothing in it takes the focus. */
export function ScrollArea({ className, ...rest }: ComponentProps<"div">): ReactNode {
  return <div className={clsx(styles.scroll, className)} tabIndex={0} {...rest} />;
}

export function EmptyNote({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.empty}>{children}</p>;
}
