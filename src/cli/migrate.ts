import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { FROM_DEFAULT, InputError, sourcesFor } from "../engine";
import type { Migration, MigrationSetting } from "../engine/format/migration";
import type { MigrationOptions, SourceFile, StateScenario } from "../engine/format/state-scenario";
import { questionFromFiles } from "./check/from-files";
import { attempt, UsageError } from "./io/errors";
import { isInput, refuseInputAsOutput } from "./io/input-guard";
import { savepointAt } from "./io/savepoint";
import { painter, paintProse, printLine } from "./io/terminal";
import { engine } from "./node-engine";
import type { StateOptions } from "./options";
import { currentWords, type Words } from "./words";

export interface MigrateOptions extends StateOptions, Omit<MigrationOptions, "fields" | "states"> {
  out: string;
  force?: boolean;
  pair?: string[];
  pairState?: string[];
}

const FLAGS: Record<MigrationSetting, string> = {
  uid: "--uid",
  stateName: "--state-name",
  keyType: "--key-type",
  mapKeyType: "--map-key-type",
  valueType: "--value-type",
};

export async function migrateCommand(paths: string[], options: MigrateOptions): Promise<void> {
  const mostPaths = (await savepointAt(paths[0] ?? "-")) ? 3 : 2;
  if (paths.length > mostPaths)
    throw new UsageError("Give two paths, OLD and NEW, or one scenario file.");
  const { scenario } = await questionFromFiles(paths, options);
  if (scenario.kind !== "state") throw new UsageError("A migration job needs a State scenario.");
  const flagged = Object.entries(options).filter(([name]) => Object.hasOwn(FLAGS, name));
  const given: MigrationOptions = { ...scenario.migration, ...Object.fromEntries(flagged) };

  let migration = await generate(scenario, given);
  for (const pair of options.pairState ?? []) {
    given.states = { ...given.states, ...statePairingOf(pair, migration) };
    migration = await generate(scenario, given);
  }
  // One at a time, since pairing two objects can bring further fields to pair.
  for (const pair of options.pair ?? []) {
    given.fields = { ...given.fields, ...pairingOf(pair, migration) };
    migration = await generate(scenario, given);
  }
  writeProject(migration.files, options);

  const paint = painter();
  await printLine(paint(currentWords().migration.wrote(migration.files.length, options.out)));
  for (const [title, lines] of sectionsOf(migration, given, currentWords())) {
    if (lines.length === 0) continue;
    await printLine(`\n${paint(title, "bold")}`);
    for (const line of lines) await printLine(`  ${paintProse(line, paint)}`);
  }
}

async function generate(scenario: StateScenario, options: MigrationOptions): Promise<Migration> {
  const migration = await engine.migration({ ...scenario, migration: options });
  if (!("verdict" in migration)) return migration;
  const [first, ...others] = migration.diagnostics;
  throw first ? new InputError(first, ...others) : new Error("An invalid report has a diagnostic");
}

/** The new field may be named by as much of `com.acme.Order.total` as tells it from the others. */
function pairingOf(text: string, { classes }: Migration): Record<string, string> {
  const [target, source, ...rest] = text.split("=");
  if (!target || !source || rest.length > 0) {
    throw new UsageError(`--pair takes NEW_FIELD=OLD_FIELD, and not "${text}".`);
  }
  const matches = classes.flatMap(({ rows, oldFields }) =>
    rows.filter(({ id }) => `.${id}`.endsWith(`.${target}`)).map((row) => ({ row, oldFields })),
  );
  const [id, ...others] = new Set(matches.map(({ row }) => row.id));
  if (id === undefined) throw new UsageError(`--pair: the new type has no field "${target}".`);
  if (others.length > 0) {
    throw new UsageError(`--pair: "${target}" could be any of ${[id, ...others].join(", ")}.`);
  }
  const sources = new Set(matches.flatMap(({ row, oldFields }) => sourcesFor(row, oldFields)));
  if (!sources.has(source)) {
    throw new UsageError(
      `--pair: ${id} can come from ${[...sources].join(", ")}, not "${source}".`,
    );
  }
  return { [id]: source };
}

/** The new state is named alone, or as `uid/name` where that is not enough. */
function statePairingOf(text: string, { states }: Migration): Record<string, string> {
  const [target, source, ...rest] = text.split("=");
  if (!target || !source || rest.length > 0) {
    throw new UsageError(`--pair-state takes NEW_STATE=OLD_STATE, and not "${text}".`);
  }
  const [row, ...others] = states.filter(({ id, name }) => id === target || name === target);
  if (!row) throw new UsageError(`--pair-state: "${target}" is no new state that can be paired.`);
  if (others.length > 0) {
    const ids = [row, ...others].map(({ id }) => id);
    throw new UsageError(`--pair-state: "${target}" could be any of ${ids.join(", ")}.`);
  }
  const sources = [...row.oldStates.map(({ name }) => name), FROM_DEFAULT];
  if (!sources.includes(source)) {
    throw new UsageError(
      `--pair-state: ${row.id} can come from ${sources.join(", ")}, not "${source}".`,
    );
  }
  return { [row.id]: source };
}

/** Writes all of the files or, if that would replace one that differs, none. */
function writeProject(files: SourceFile[], { out, force }: MigrateOptions): void {
  const placed = files.map(({ name, text }) => ({ path: join(out, name), text }));
  const differing = placed.filter(
    ({ path, text }) =>
      existsSync(path) && attempt(`read ${path}`, () => readFileSync(path, "utf8")) !== text,
  );
  for (const { path } of differing) refuseInputAsOutput(path);
  if (differing.length > 0 && !force) {
    throw new UsageError(
      "Nothing was written, because these would be replaced. Choose another --out, or add --force.",
      differing.map(({ path }) => path),
    );
  }
  for (const { path, text } of placed) {
    if (isInput(path)) continue;
    attempt(`write ${path}`, () => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    });
  }
}

function sectionsOf(
  { settings, states, classes, stillFailing, decisions, notCarried, notes }: Migration,
  given: MigrationOptions,
  words: Words,
): [title: string, lines: string[]][] {
  const assumed = settings.filter(({ name }) => !given[name]);
  const moved = classes.flatMap(({ rows }) => rows).filter(({ name, source }) => name !== source);
  const titles = words.migration;
  return [
    [titles.assumed, assumed.map(({ name, value }) => `${FLAGS[name]} ${value}`)],
    [
      titles.stillFailing,
      stillFailing.map(({ name, finding }) => `${name}: ${words.finding(finding).message}`),
    ],
    [titles.states, states.map(({ id, source }) => `${id} ← ${source}`)],
    [titles.fields, moved.map(({ id, source }) => `${id} ← ${source}`)],
    [titles.decisions, decisions.map((each) => `${each.method}: ${words.message(each.question)}`)],
    [titles.notCarried, notCarried.map((each) => words.message(each))],
    [titles.notes, notes.map((each) => words.message(each))],
  ];
}
