import { exitCodeOf, positionText, subjectOf, type Answer } from "./answer";
import { EXIT } from "../io/errors";
import { printable } from "../io/terminal";
import type { Words } from "../words";
import { entriesOf, entryText, headlineOf, type Entry } from "./entries";

/** A suite for each answer, and a test for each finding. An answer with none gets one that passes. */
export function formatJunit(answers: Answer[], words: Words): string {
  const suites = answers.flatMap((answer) => suite(answer, words)).map((line) => `  ${line}`);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<testsuites name="schema-evolution">',
    ...suites,
    "</testsuites>",
  ].join("\n");
}

function suite(answer: Answer, words: Words): string[] {
  const subject = subjectOf(answer, words);
  const headline = headlineOf(answer, words);
  const found = entriesOf(answer, words);
  const whole: Entry = {
    id: answer.report.verdict,
    level: "none",
    message: headline,
    isFailure: exitCodeOf(answer) !== EXIT.ok,
  };
  const entries = found.length > 0 ? found : [whole];

  const count = entries.filter(({ isFailure }) => isFailure).length;
  const isInvalid = answer.report.verdict === "invalid";
  const totals = `tests="${entries.length}" failures="${isInvalid ? 0 : count}" errors="${isInvalid ? count : 0}"`;
  return [
    `<testsuite name="${xml(subject)}" ${totals}>`,
    `  <properties><property name="verdict" value="${xml(headline)}"/></properties>`,
    ...entries.map(
      (entry) => `  ${testCase(entry, subject, isInvalid ? "error" : "failure", words)}`,
    ),
    `  <system-out>${xml([headline, answer.link].filter(Boolean).join("\n"))}</system-out>`,
    "</testsuite>",
  ];
}

function testCase(entry: Entry, subject: string, element: string, words: Words): string {
  const { id, allowance, level, location, message, isFailure, state } = entry;
  const text = xml(
    [location && positionText(location), entryText(entry, words)].filter(Boolean).join("\n"),
  );
  const body = isFailure
    ? `<${element} type="${level}" message="${xml(message)}">${text}</${element}>`
    : `<system-out>${text}</system-out>`;
  return `<testcase classname="${xml(state ?? subject)}" name="${xml(allowance ?? id)}">${body}</testcase>`;
}

function xml(text: string): string {
  return printable(text)
    .replace(/[\ufffe\uffff]/g, "\ufffd")
    .replace(/[<>&"\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}
