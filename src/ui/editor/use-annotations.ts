import { useDeferredValue, useEffect, useMemo } from "react";
import type { Source, SourceRange } from "../../engine/format/source";
import { SIDES } from "../../display/field-index";
import { useWholeResult, useResults, type Result } from "../../store/results/results";
import { useLitRow } from "../../store/results/selection";
import { useReveal } from "../../store/workspace/view";
import { useWords } from "../words";
import { isIn, isUnchangedSince, markersIn } from "./annotations";
import { monaco, type CodeEditor } from "./monaco";
import { rangeFinder } from "./text-ranges";
import { LIT_LINE, useDecorations } from "./use-decorations";
import { useFieldMarks } from "./use-field-marks";
import { useOperatorLines } from "./use-operator-lines";

const SEVERITIES = { error: monaco.MarkerSeverity.Error, warning: monaco.MarkerSeverity.Warning };

/** Ties an editor to the report: gutter marks, squiggles, and its share of the one selection. */
export function useAnnotations(editor: CodeEditor | undefined, source: Source): void {
  const result = useDeferredValue(useWholeResult());
  useFieldMarks(editor, source, result);
  useLitLine(editor, source, result);
  useOperatorLines(editor, source);
  useMarkers(editor, source, result);
  useFollowing(editor, source);
}

function useLitLine(editor: CodeEditor | undefined, source: Source, result?: Result): void {
  const row = useLitRow(result?.fields);
  const decorations = useMemo(() => {
    if (!result || !row) return [];
    if (!isUnchangedSince(source, result.scenario)) return undefined;
    const range = SIDES.map((side) => row[side]?.range).find((each) => isIn(source, each));
    if (!range) return [];
    return [{ range: rangeFinder(source.text)(range), options: LIT_LINE }];
  }, [source, result, row]);
  useDecorations(editor, decorations);
}

function useMarkers(editor: CodeEditor | undefined, source: Source, result?: Result): void {
  const words = useWords();
  const answer = useResults(({ problem }) => problem) ?? result;
  useEffect(() => {
    const model = editor?.getModel();
    if (!model || !answer || !isUnchangedSince(source, answer.scenario)) return;
    const find = rangeFinder(source.text);
    const markers = markersIn(source, answer, words).map(({ range, severity, text }) => ({
      ...find(range),
      severity: SEVERITIES[severity],
      message: text,
    }));
    monaco.editor.setModelMarkers(model, "engine", markers);
  }, [editor, source, answer, words]);
}

/** The ranges that have been scrolled to, so that typing does not scroll back to them. */
const followed = new WeakSet<SourceRange>();

function useFollowing(editor: CodeEditor | undefined, source: Source): void {
  const reveal = useReveal((request) => request.reveal);
  useEffect(() => {
    const target = reveal?.ranges.find((range) => isIn(source, range));
    if (!editor || !reveal || !target || followed.has(target)) return;
    followed.add(target);
    const range = rangeFinder(source.text)(target);
    editor.revealRangeInCenterIfOutsideViewport(range);
    if (!reveal.focus) return;
    editor.setPosition(monaco.Range.getStartPosition(range));
    editor.focus();
    editor.getContainerDomNode().scrollIntoView({ block: "nearest" });
  }, [editor, source, reveal]);
}
