import { monaco } from "./monaco";

/** Gives a model a text that changed elsewhere, as one small edit, so that its marks stay. */
export function catchUp(model: monaco.editor.ITextModel, text: string): void {
  const before = model.getValue();
  if (before === text) return;
  // Monaco evens out line ends and hides a byte order mark, so those do not count.
  const after = text.replace(/^\ufeff/, "").replace(/\r\n?|\n/g, model.getEOL());
  if (before === after) return;

  const [oldLines = [], newLines = []] = [before, after].map((each) => each.split(/(?<=\n)/));
  let first = 0;
  while (oldLines[first] === newLines[first]) first++;
  let kept = 0;
  const mostKept = Math.min(oldLines.length, newLines.length) - first;
  while (kept < mostKept && oldLines.at(-1 - kept) === newLines.at(-1 - kept)) kept++;

  const end =
    kept > 0
      ? new monaco.Position(oldLines.length - kept + 1, 1)
      : model.getFullModelRange().getEndPosition();
  const range = monaco.Range.fromPositions(new monaco.Position(first + 1, 1), end);
  model.pushStackElement();
  model.pushEditOperations(
    [],
    [{ range, text: newLines.slice(first, newLines.length - kept).join("") }],
    () => null,
  );
  model.pushStackElement();
}
