import { create } from "zustand";
import { readStored, writeStored } from "./storage";

export type Theme = "light" | "dark";

const KEY = "theme";
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function systemTheme(): Theme {
  return prefersDark.matches ? "dark" : "light";
}

function preferredTheme(): Theme {
  const chosen = readStored("localStorage", KEY);
  return chosen === "light" || chosen === "dark" ? chosen : systemTheme();
}

export const useTheme = create<Theme>(preferredTheme);

/** Choosing the system's own theme forgets the choice, so that the page follows it again. */
export function chooseTheme(theme: Theme): void {
  writeStored("localStorage", KEY, theme === systemTheme() ? undefined : theme);
  useTheme.setState(theme);
}

export function startTheme(): void {
  const apply = (theme: Theme): void => {
    document.documentElement.dataset.theme = theme;
  };
  apply(useTheme.getState());
  useTheme.subscribe(apply);
  prefersDark.addEventListener("change", () => useTheme.setState(preferredTheme()));
}
