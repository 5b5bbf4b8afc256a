import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import styles from "./TextField.module.css";

interface TextFieldProps extends Omit<ComponentProps<"input">, "onChange"> {
  label: string;
  onChange: (text: string) => void;
}

/** One line of code, such as a name. */
export function TextField({ label, onChange, className, ...rest }: TextFieldProps): ReactNode {
  return (
    <input
      className={clsx(styles.field, className)}
      aria-label={label}
      spellCheck={false}
      autoCapitalize="none"
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}
