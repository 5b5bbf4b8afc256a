import { stringifyJson } from "../../engine";
import type { RecordResult } from "../../engine/format/record-result";
import { positionText, subjectOf, type Answer, type Location } from "./answer";
import { painter, paintProse, type Colour, type Paint } from "../io/terminal";
import type { Words } from "../words";
import { entriesOf, headlineOf, notesOf, type Entry } from "./entries";
import { MARKS, overviewsOf, type Overview } from "./overview";
import { readable } from "./readable";
import { instructionsOf } from "./statement";

const COLOURS: Record<Entry["level"], Colour> = {
  none: "green",
  "changes-data": "yellow",
  unknown: "magenta",
  fails: "red",
  warning: "yellow",
  error: "red",
  allowed: "dim",
};

const WIDEST_EXCERPT = 110;
const MOST_RECORDS = 3;

export function formatText(answers: Answer[], words: Words): string {
  const paint = painter();
  const sections = answers.flatMap((answer) => [
    headline(answer, words, paint),
    ...overviewsOf(answer, words).map((overview) => overviewLines(overview, paint)),
    ...entriesOf(answer, words).map((entry) => entryLines(entry, words, paint)),
    recordLines(answer, words, paint),
    notesOf(answer, words).map((note) => paintProse(note, paint)),
    ...instructionsOf(answer, words).map(({ text, sql }) => [
      paintProse(text, paint),
      ...(sql?.split("\n").map((line) => paint(`    ${line}`.trimEnd())) ?? []),
    ]),
    answer.link ? [`${words.openLink}: ${answer.link}`] : [],
  ]);
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function headline(answer: Answer, words: Words, paint: Paint): string[] {
  const { report } = answer;
  const level = report.verdict === "invalid" ? "error" : report.risk;
  const text = paint(`${MARKS[level]} ${headlineOf(answer, words)}`, COLOURS[level]);
  return [
    `${text}  ${paint(`(${subjectOf(answer, words)}, ${words.verdict(report.verdict)})`, "dim")}`,
  ];
}

function overviewLines({ title, lines, rest }: Overview, paint: Paint): string[] {
  const listed = lines.map(({ risk, name, detail, text }) => {
    const mark = paint(MARKS[risk], COLOURS[risk]);
    const aside = detail ? ` ${paint(`(${detail})`, "dim")}` : "";
    return `  ${mark} ${paint(name, "bold")}${aside}: ${paintProse(text, paint)}`;
  });
  return [
    ...(title ? [paint(title, "bold")] : []),
    ...listed,
    ...(rest ? [`  ${paintProse(rest, paint)}`] : []),
  ];
}

function entryLines(entry: Entry, words: Words, paint: Paint): string[] {
  const { location, level, title, message, advice, exception, allowance } = entry;
  const place = location ? `${paint(positionText(location), "bold")}: ` : "";
  const label = paint(`${words.risks[level]}:`, COLOURS[level]);
  const rule = allowance ? ` ${paint(`[${allowance}]`, "dim")}` : "";
  const details = [title && message, advice].flatMap((text) =>
    text ? paintProse(text, paint) : [],
  );
  const body = [
    ...(location && level !== "none" ? excerpt(location, COLOURS[level], paint) : []),
    ...details,
    ...(exception ? [paint(`${words.throws} ${exception.replace(/\s+/g, " ")}`, "dim")] : []),
  ];
  return [
    `${place}${label} ${paintProse(title ?? message, paint)}${rule}`,
    ...body.map((line) => `  ${line}`),
  ];
}

/** The line with its range underlined. Of a very long line, only what is around the range. */
function excerpt({ text, line, column, length }: Location, colour: Colour, paint: Paint): string[] {
  const start = text.length > WIDEST_EXCERPT ? Math.max(0, column - 1 - WIDEST_EXCERPT / 2) : 0;
  const shown = text.slice(start, start + WIDEST_EXCERPT).replace(/[\t\ufeff]/g, " ");
  const offset = column - 1 - start;
  const underline = "^".repeat(Math.max(1, Math.min(length, shown.length - offset)));
  const gutter = " ".repeat(String(line).length);
  return [
    `${paint(`${line} │`, "dim")} ${paint(shown)}`,
    `${paint(`${gutter} │`, "dim")} ${" ".repeat(offset)}${paint(underline, colour)}`,
  ];
}

function recordLines({ report }: Answer, words: Words, paint: Paint): string[] {
  if (!("records" in report)) return [];
  const records: RecordResult[] = report.records;
  // What cannot be seen into is no news while it is untouched.
  const quiet = ["same", "invalid", ...(report.risk === "none" ? ["unknown"] : [])];
  const telling = records.filter(({ status }) => !quiet.includes(status));
  if (telling.length === 0 || (report.recordsGenerated && report.verdict === "incompatible"))
    return [];

  const width = Math.max(words.before.length, words.after.length);
  const row = (label: string, text: string): string =>
    `  ${paint(label.padEnd(width), "dim")}  ${text}`;
  const lines = telling
    .slice(0, MOST_RECORDS)
    .flatMap(({ status, stored, before, after, error, view }) => {
      // A record that is not read has no change marked, and any of its values may be the cause.
      const isWhole = status !== "changed";
      const unread = error ? paintProse(words.message(error), paint) : words.unknownRecord;
      return [
        ...(stored?.key === undefined ? [] : [row(words.key, paint(stringifyJson(stored.key)))]),
        row(words.before, paint(view ? readable(view.before, isWhole) : stringifyJson(before))),
        row(
          words.after,
          after === undefined
            ? unread
            : paint(view?.after ? readable(view.after) : stringifyJson(after)),
        ),
      ];
    });
  const more =
    telling.length > MOST_RECORDS ? [`  ${words.moreRecords(telling.length - MOST_RECORDS)}`] : [];
  return [paint(words.records(report.recordsGenerated), "bold"), ...lines, ...more];
}
