import type { LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import type { Tone } from "../tone";
import styles from "./Menu.module.css";

interface MenuProps {
  trigger: ReactElement;
  align?: "start" | "end";
  /** Mounted only while the menu is open. */
  children: ReactNode;
}

export function Menu({ trigger, align = "end", children }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      {/* Inside a landmark, where a screen reader looks for it. */}
      <DropdownMenu.Portal container={document.querySelector("main")}>
        <DropdownMenu.Content
          className={styles.menu}
          align={align}
          sideOffset={6}
          collisionPadding={8}
          loop
          onCloseAutoFocus={keepMovedFocus}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

/** The trigger gets the focus back, unless the chosen item has put it somewhere, such as in an editor. */
function keepMovedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

interface MenuItemProps {
  icon?: LucideIcon;
  tone?: Tone;
  /** A second, quieter line. */
  detail?: ReactNode;
  /** The name of an item that shows only its icon. */
  label?: string;
  disabled?: boolean;
  onSelect?: (event: Event) => void;
  children?: ReactNode;
}

export function MenuItem(props: MenuItemProps): ReactNode {
  const { icon: Icon, tone = "neutral", detail, label, disabled, onSelect, children } = props;
  return (
    <DropdownMenu.Item
      className={styles.item}
      data-tone={tone}
      aria-label={label}
      title={label}
      disabled={disabled}
      onSelect={onSelect}
    >
      {Icon && <Icon />}
      {children && (
        <span className={styles.words}>
          {children}
          {detail && <span className={styles.detail}>{detail}</span>}
        </span>
      )}
    </DropdownMenu.Item>
  );
}

export function MenuGroup({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.Group className={styles.group} aria-label={title}>
      <DropdownMenu.Label className={styles.title}>{title}</DropdownMenu.Label>
      {children}
    </DropdownMenu.Group>
  );
}

export function MenuSeparator(): ReactNode {
  return <DropdownMenu.Separator className={styles.separator} />;
}
