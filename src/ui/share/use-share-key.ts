import { useEffect } from "react";
import { copyLink } from "./copy";

/** Ctrl or Cmd+S copies the link, in place of the browser's dialog for saving the page. */
export function useShareKey(): void {
  useEffect(() => {
    window.addEventListener("keydown", shareOnSaveKey);
    return () => window.removeEventListener("keydown", shareOnSaveKey);
  }, []);
}

function shareOnSaveKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
  if (event.key.toLowerCase() !== "s") return;
  event.preventDefault();
  void copyLink();
}
