import { subjectOf, type Answer } from "./answer";
import { pathFrom, realPathOf, repositoryRoot } from "../io/git";
import { printable } from "../io/terminal";
import type { Words } from "../words";
import { entriesOf, entryText, headlineOf, notesOf, type Entry } from "./entries";

/** Workflow commands, which GitHub Actions shows as annotations on the changed lines. */
export function formatGithub(answers: Answer[], words: Words): string {
  const root = repositoryRoot();
  const lines = answers.flatMap((answer) => {
    const notes = answer.report.kind === "state" ? notesOf(answer, words) : [];
    const summary = [headlineOf(answer, words), ...notes, answer.link].filter(Boolean).join("\n");
    return [
      command("notice", { title: subjectOf(answer, words) }, summary),
      ...entriesOf(answer, words).map((entry) => annotation(entry, words, root)),
    ];
  });
  return lines.join("\n");
}

function annotation(entry: Entry, words: Words, root: string | undefined): string {
  const { level, location, title, id, isFailure } = entry;
  const passing = level === "none" || level === "allowed" ? "notice" : "warning";
  const place = location && {
    file: fileInRepository(location.path, root),
    line: location.line,
    col: location.column,
    endColumn: location.column + location.length,
  };
  return command(
    isFailure ? "error" : passing,
    { ...place, title: title ? `${title} [${id}]` : id },
    entryText(entry, words),
  );
}

/** GitHub knows a file by its path from the repository's root, whichever folder the step ran in. */
function fileInRepository(labelled: string, root: string | undefined): string {
  // A file of an earlier commit is labelled `revision:path`.
  const path = labelled.replace(/^[^:]{2,}:/, "");
  return root === undefined ? path.replaceAll("\\", "/") : pathFrom(root, realPathOf(path));
}

function command(
  name: string,
  properties: Record<string, string | number>,
  message: string,
): string {
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`,
  );
  return `::${name} ${pairs.join(",")}::${escape(message, /[%\r\n]/g)}`;
}

function escape(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}
