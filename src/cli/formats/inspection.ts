import type { Diagnostic } from "../../engine/format/diagnostic";
import type { InspectedOperator, InspectedState, Inspection } from "../../engine/format/inspection";
import { painter, printError, type Paint } from "../io/terminal";
import type { Question } from "../question";
import { currentWords, type Words } from "../words";
import { problemText } from "./answer";

const UNITS = ["B", "kB", "MB", "GB", "TB"];

export function printProblems(problems: Diagnostic[], question: Question | undefined): void {
  const words = currentWords();
  const textOf = (problem: Diagnostic): string =>
    question
      ? problemText(problem, question, words)
      : `${words.risks[problem.severity]}: ${words.message(problem)}`;
  printError(...problems.map(textOf));
}

/** Operators without state share one line, and so do the states that Flink keeps for an operator. */
export function inspectionText({ origin, operators }: Inspection): string {
  const words = currentWords().inspect;
  const paint = painter();
  const jobs = [...new Set(operators.map(({ job }) => job))];
  const sections = jobs.flatMap((job) => {
    const own = operators.filter((operator) => operator.job === job);
    const stateless = own.filter(({ keepsState }) => !keepsState).map(labelOf);
    return [
      job === undefined ? [] : [paint(words.job(job), "bold")],
      ...own
        .filter(({ keepsState }) => keepsState)
        .map((operator) => operatorLines(operator, words, paint)),
      stateless.length > 0 ? [paint(words.stateless(stateless), "dim")] : [],
    ];
  });
  const title = origin && words.savepoint(origin.type, [...new Set(origin.flink)], origin.backend);
  const blocks = [title ? [paint(title, "bold")] : [], ...sections].filter(
    (lines) => lines.length > 0,
  );
  return blocks.map((lines) => lines.join("\n")).join("\n\n") || words.noJob;
}

function labelOf({ name, uid, id }: InspectedOperator): string {
  return name ?? uid ?? id ?? "?";
}

function operatorLines(
  operator: InspectedOperator,
  words: Words["inspect"],
  paint: Paint,
): string[] {
  const { id, uid, parallelism, maxParallelism, size, key, states } = operator;
  const label = labelOf(operator);
  const facts = [
    uid !== undefined && `uid ${uid}`,
    id !== label && id,
    maxParallelism !== undefined &&
      words.parallelism(String(parallelism ?? "?"), String(maxParallelism)),
    key !== undefined && words.key(key),
    size !== undefined && sizeText(size),
  ].filter(Boolean);
  const own = states.filter(({ isBuiltIn }) => !isBuiltIn);
  const builtIn = states.flatMap(({ isBuiltIn, kind, name }) =>
    isBuiltIn ? [kind === "timers" ? words.timers : name] : [],
  );
  const width = Math.max(...own.map(({ name }) => name.length));
  return [
    `${paint(label, "bold")}  ${paint(facts.join(", "), "dim")}`,
    ...own.map(
      (state) => `  ${paint(state.name.padEnd(width), "cyan")}  ${paint(stateText(state))}`,
    ),
    ...(operator.isPartial ? [`  ${paint(`? ${words.partial}`, "magenta")}`] : []),
    ...(builtIn.length > 0 ? [`  ${paint(words.builtIn([...new Set(builtIn)]), "dim")}`] : []),
  ];
}

function stateText({
  kind,
  mapKey,
  type = "?",
  serializer,
  ttl,
  namespace,
}: InspectedState): string {
  const traits = [serializer, ttl && "TTL", namespace !== "other" && namespace].filter(Boolean);
  const types = mapKey === undefined ? type : `${mapKey}, ${type}`;
  return `${kind}<${types}>${traits.length > 0 ? `  (${traits.join(", ")})` : ""}`;
}

function sizeText(bytes: number): string {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${(bytes / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${UNITS[power]}`;
}
