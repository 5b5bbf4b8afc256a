import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import styles from "./Button.module.css";

interface ButtonProps extends ComponentProps<"button"> {
  icon?: LucideIcon;
  variant?: "quiet" | "outlined" | "primary";
  /** On a phone the icon stands alone, and the words are left to screen readers. */
  shrinks?: boolean;
}

export function Button(props: ButtonProps): ReactNode {
  const { icon: Icon, variant = "quiet", shrinks, className, children, ...rest } = props;
  return (
    <button type="button" className={clsx(styles.button, styles[variant], className)} {...rest}>
      {Icon && <Icon />}
      {children && <span className={clsx(shrinks && styles.shrinks)}>{children}</span>}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, "children"> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ label, className, ...rest }: IconButtonProps): ReactNode {
  return (
    <Button className={clsx(styles.square, className)} aria-label={label} title={label} {...rest} />
  );
}
