import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import type { Tone } from "../tone";
import styles from "./Card.module.css";

interface CardProps extends Omit<ComponentProps<"li">, "title"> {
  tone: Tone;
  icon: LucideIcon;
  title: ReactNode;
  /** The word that goes with the tone. */
  tag?: string;
}

/** One entry of the findings pane. */
export function Card({ tone, icon: Icon, title, tag, children, ...rest }: CardProps): ReactNode {
  return (
    <li className={styles.card} data-tone={tone} {...rest}>
      <Icon className={styles.icon} />
      <div className={styles.body}>
        <div className={styles.head}>
          <h3 className={styles.title}>{title}</h3>
          {tag && <span className={styles.tag}>{tag}</span>}
        </div>
        {children}
      </div>
    </li>
  );
}

export function CardSubject({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.subject}>{children}</p>;
}

export function CardAdvice({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.advice}>{children}</p>;
}

export function CardActions({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={styles.actions}>
      <span>{title}</span>
      <div>{children}</div>
    </div>
  );
}
