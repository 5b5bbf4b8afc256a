import clsx from "clsx";
import { Tabs as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import styles from "./Tabs.module.css";

export const Tabs = Radix.Root;

interface TabListProps {
  label: string;
  className?: string;
  children: ReactNode;
}

export function TabList({ label, className, children }: TabListProps): ReactNode {
  return (
    <Radix.List className={clsx(styles.list, className)} aria-label={label}>
      {children}
    </Radix.List>
  );
}

export function Tab({ className, ...rest }: ComponentProps<typeof Radix.Trigger>): ReactNode {
  return <Radix.Trigger className={clsx(styles.tab, className)} {...rest} />;
}

/** What it holds can take the focus, so the panel itself is no stop for the Tab key. */
export function TabPanel({ className, ...rest }: Radix.TabsContentProps): ReactNode {
  return <Radix.Content className={clsx(styles.panel, className)} tabIndex={-1} {...rest} />;
}
