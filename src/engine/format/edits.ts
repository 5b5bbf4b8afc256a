import type { TextEdit } from "./fix";
import type { Scenario } from "./scenario";
import type { Source } from "./source";
import { sourcesOf } from "./sources";

/** The texts that a fix may change: the new side's files, or a subject's last version. */
export function editableSources(scenario: Scenario): Source[] {
  return scenario.kind === "registry"
    ? sourcesOf(scenario, "versions").slice(-1)
    : sourcesOf(scenario, "new");
}

export function applyEdits(scenario: Scenario, edits: TextEdit[]): Scenario {
  const edited = (name: string, text: string): string =>
    editText(
      text,
      edits.filter(({ file }) => file === name),
    );
  if (scenario.kind === "registry") {
    const last = scenario.versions.length - 1;
    const versions = scenario.versions.map((version, at) =>
      at === last ? { ...version, text: editText(version.text, edits) } : version,
    );
    return { ...scenario, versions };
  }
  if (scenario.kind !== "state") return scenario;

  const names = scenario.new.files.map(({ name }) => name);
  // Where two files share a name, it stands for the first.
  const files = scenario.new.files.map((file, at) => ({
    ...file,
    text: names.indexOf(file.name) === at ? edited(file.name, file.text) : file.text,
  }));
  const added = [...new Set(edits.map(({ file }) => file))].filter((name) => !names.includes(name));
  return {
    ...scenario,
    new: {
      ...scenario.new,
      files: [...files, ...added.map((name) => ({ name, text: edited(name, "") }))],
    },
  };
}

export function editText(text: string, edits: TextEdit[]): string {
  let result = "";
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}
