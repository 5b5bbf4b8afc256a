import { ArrowLeft, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { GuideView } from "../../store/guide/guide";
import { Prose } from "../controls/Prose";
import type { Tone } from "../tone";
import { GuideLink } from "./GuideLink";
import styles from "./parts.module.css";

// What the pages of the side panel are made of.

export function Page({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.page}>{children}</div>;
}

export function PageTitle({ children }: { children: ReactNode }): ReactNode {
  return <h3 className={styles.title}>{children}</h3>;
}

export function Paragraph({ text, isQuiet }: { text: string; isQuiet?: boolean }): ReactNode {
  return (
    <p className={isQuiet ? styles.quiet : undefined}>
      <Prose text={text} />
    </p>
  );
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.section}>
      <h3 className={styles.heading}>{title}</h3>
      {children}
    </div>
  );
}

export function Actions({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.actions}>{children}</div>;
}

export function BackLink(props: { to: GuideView; label: string; place?: string }): ReactNode {
  return (
    <div className={styles.back}>
      <GuideLink to={props.to}>
        <ArrowLeft />
        {props.label}
      </GuideLink>
      {props.place}
    </div>
  );
}

interface MarkedProps {
  tone: Tone;
  icon: LucideIcon;
  children: ReactNode;
}

export function Callout({ tone, icon: Icon, children }: MarkedProps): ReactNode {
  return (
    <div className={styles.callout} data-tone={tone}>
      <Icon />
      <div>{children}</div>
    </div>
  );
}

/** One line of a list of lessons or rules. */
export function Entry({
  to,
  tone,
  icon: Icon,
  children,
}: MarkedProps & { to: GuideView }): ReactNode {
  return (
    <li>
      <GuideLink to={to} className={styles.entry} data-tone={tone}>
        <Icon />
        <span>{children}</span>
      </GuideLink>
    </li>
  );
}
