import { editText } from "../../engine";
import type { TextEdit } from "../../engine/format/fix";

/** The whole lines that some edits take out and put in, at one place. */
export interface Hunk {
  removed: string[];
  added: string[];
}

interface Stretch {
  start: number;
  end: number;
  edits: TextEdit[];
}

/** What the edits of one file do to its text, as a diff would show it. */
export function hunksOf(text: string, edits: TextEdit[]): Hunk[] {
  const stretches: Stretch[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const start = text.slice(0, edit.start).lastIndexOf("\n") + 1;
    const lineEnd = text.indexOf("\n", edit.end);
    const end = lineEnd === -1 ? text.length : lineEnd;
    const last = stretches.at(-1);
    if (last && start <= last.end) {
      last.end = end;
      last.edits.push(edit);
    } else stretches.push({ start, end, edits: [edit] });
  }
  return stretches.map((stretch) => hunkOf(text, stretch));
}

function hunkOf(text: string, { start, end, edits }: Stretch): Hunk {
  const before = text.slice(start, end);
  const moved = edits.map((edit) => ({
    ...edit,
    start: edit.start - start,
    end: edit.end - start,
  }));
  const removed = before.split(/\r?\n|\r$/);
  const added = editText(before, moved).split(/\r?\n|\r$/);
  while (removed.length > 0 && removed[0] === added[0]) {
    removed.shift();
    added.shift();
  }
  while (removed.length > 0 && removed.at(-1) === added.at(-1)) {
    removed.pop();
    added.pop();
  }
  return { removed, added };
}
