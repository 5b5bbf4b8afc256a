import { Edit, type Parser, type Point, type Tree } from "web-tree-sitter";
import { positionAt } from "../format/source";
import { textChange } from "../util/text-change";

/** Whoever asked for it must delete its tree. */
export interface ParsedText {
  text: string;
  tree: Tree;
}

/** Given an `earlier` version of the text, parses only what differs from it. */
export function parseText(parser: Parser, text: string, earlier?: ParsedText): ParsedText {
  const tree = (earlier && parseChange(parser, text, earlier)) ?? parser.parse(text);
  if (!tree) throw new Error("The Java parser has no grammar");
  return { text, tree };
}

/** Recovery from an error depends on the earlier tree, so only a flawless result is given. */
function parseChange(parser: Parser, text: string, earlier: ParsedText): Tree | undefined {
  if (earlier.tree.rootNode.hasError) return undefined;
  const edited = earlier.tree.copy();
  if (text === earlier.text) return edited;
  edited.edit(editBetween(earlier.text, text));
  const tree = parser.parse(text, edited);
  edited.delete();
  if (tree && !tree.rootNode.hasError) return tree;
  tree?.delete();
  return undefined;
}

function editBetween(before: string, after: string): Edit {
  const { start, removed, inserted } = textChange(before, after);
  const [oldEnd, newEnd] = [start + removed.length, start + inserted.length];
  return new Edit({
    startIndex: start,
    oldEndIndex: oldEnd,
    newEndIndex: newEnd,
    startPosition: pointAt(before, start),
    oldEndPosition: pointAt(before, oldEnd),
    newEndPosition: pointAt(after, newEnd),
  });
}

function pointAt(text: string, offset: number): Point {
  const { line, column } = positionAt(text, offset);
  return { row: line - 1, column: column - 1 };
}
