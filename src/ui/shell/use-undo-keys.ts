import { useEffect } from "react";
import type { Scenario } from "../../engine/format/scenario";
import { currentSheet } from "../../store/workspace/playground";
import type { Direction } from "../../store/workspace/sheet";
import { step } from "../../store/workspace/undo";

/** Fields whose text is no part of the scenario, such as a search. They keep the browser's undo. */
const unrelatedFields = new WeakSet<Element>();

/** The keys for Undo and Redo work on the whole scenario, wherever the focus is. */
export function useUndoKeys(): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    let beforeInput: Scenario | undefined;
    const noteScenario = (): void => void (beforeInput = currentSheet().scenario);
    const noteField = ({ target }: Event): void => {
      if (!isTextField(target)) return;
      if (currentSheet().scenario === beforeInput) unrelatedFields.add(target);
      else unrelatedFields.delete(target);
    };
    window.addEventListener("input", noteScenario, { signal, capture: true });
    window.addEventListener("input", noteField, { signal });
    // On its way down, so that Monaco's own undo, which knows one text only, never gets the key.
    window.addEventListener("keydown", stepOnKey, { signal, capture: true });
    return () => listening.abort();
  }, []);
}

/** Monaco takes its keys through a text area too, in some browsers. */
function isTextField(target: EventTarget | null): target is Element {
  return target instanceof Element && target.matches("input, textarea:not(.inputarea)");
}

function stepOnKey(event: KeyboardEvent): void {
  const { target } = event;
  const direction = directionOf(event);
  if (!direction || !(target instanceof Element) || unrelatedFields.has(target)) return;
  event.preventDefault();
  event.stopPropagation();
  step(direction, target.closest(".monaco-editor") !== null);
}

function directionOf(event: KeyboardEvent): Direction | undefined {
  const { ctrlKey, metaKey, altKey, shiftKey, key, code, isComposing } = event;
  if (!(ctrlKey || metaKey) || altKey || isComposing) return undefined;
  // A layout without Latin letters has the shortcut on the key where a US layout has it.
  const letter = /^[ -~]$/.test(key) ? key.toUpperCase() : code.replace("Key", "");
  if (letter === "Z") return shiftKey ? "redo" : "undo";
  return letter === "Y" && ctrlKey ? "redo" : undefined;
}
