import clsx from "clsx";
import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { fullPageAddress, IS_EMBEDDED } from "../../store/browser/embed";
import { addressOf, openGuideAddress, type GuideView } from "../../store/guide/guide";
import { useWords } from "../words";
import styles from "./GuideLink.module.css";

/** A real link, so that its address can be copied or opened in another tab. */
export function GuideLink(props: ComponentProps<"a"> & { to: GuideView }): ReactNode {
  const { to, className, ...rest } = props;
  const address = addressOf(to) ?? "";

  function open(event: MouseEvent): void {
    event.stopPropagation();
    if (IS_EMBEDDED || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    void openGuideAddress(address);
  }

  const link = IS_EMBEDDED
    ? { href: fullPageAddress(address), target: "_blank" }
    : { href: address };
  return <a {...link} className={clsx(styles.link, className)} onClick={open} {...rest} />;
}

export function RuleLink({ rule }: { rule: string }): ReactNode {
  const { guide: words } = useWords();
  return (
    <GuideLink
      to={{ id: "rules", rule }}
      className={styles.rule}
      aria-label={words.aboutRule(rule)}
    >
      {rule}
    </GuideLink>
  );
}
