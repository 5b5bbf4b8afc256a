import { Command, Option } from "commander";
import { version } from "../../package.json";
import { FLINK_RELEASES, RISKS, SETTINGS_FILE } from "../engine";
import type { CheckOptions } from "./check/check";
import { LANGUAGES, type Language } from "../i18n/languages";
import { FORMAT_NAMES } from "./formats/names";
import type { InspectOptions } from "./inspect";
import { STDERR, STDOUT } from "./io/input-guard";
import { streamOf } from "./io/output";
import type { MigrateOptions } from "./migrate";
import {
  collect,
  registryFlags,
  stateFlags,
  statementFlags,
  webAddress,
  wholeNumber,
} from "./options";
import type { RewriteOptions } from "./rewrite/rewrite";

// Each command's code loads when it runs, so that none pays for the others at start-up.

/** Where `npm start` and `serve` put the page. */
const LOCAL_PORT = 5173;

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  schema-evolution ${line}`).join("\n")}`;
}

const COMMANDS = new Map([
  ["check", addCheck],
  ["inspect", addInspect],
  ["migrate", addMigrate],
  ["rewrite", addRewrite],
  ["explain", addExplain],
  ["eval", addEval],
  ["link", addLink],
  ["serve", addServe],
]);

/** Has the command of that name alone, or else all of them, for the help and for suggestions. */
export function createProgram(name = ""): Command {
  const program = new Command("schema-evolution")
    .description(
      "See whether Flink restores the state, the registry accepts the schema, or the statement keeps running.",
    )
    .version(version)
    .configureOutput({
      writeOut: (text) => streamOf(STDOUT).write(text),
      writeErr: (text) => streamOf(STDERR).write(text),
    })
    .exitOverride()
    .showHelpAfterError("Add --help for the options.")
    .addHelpText(
      "after",
      examples("check old/Order.java Order.java", "check --against main", "serve"),
    );
  const named = COMMANDS.get(name);
  for (const add of named ? [named] : COMMANDS.values()) add(program);
  return program;
}

function addLanguage(command: Command): void {
  command
    .addOption(
      new Option("--lang <language>", "the language of the answer")
        .choices(LANGUAGES)
        .default("en"),
    )
    .hook("preAction", async () => {
      const { lang } = command.opts<{ lang: Language }>();
      if (lang !== "en") await (await import("./words")).setLanguage(lang);
    });
}

function addEncoding(command: Command): void {
  command
    .option("--encoding <name>", "of the files that are not Unicode, such as gbk; else detected")
    .hook("preAction", async () => {
      const { encoding } = command.opts<{ encoding?: string }>();
      if (encoding !== undefined) (await import("./io/files")).setEncoding(encoding);
    });
}

function addSettingsFlags(command: Command): Command {
  return command
    .option("--exclude <pattern>", "files to leave out, as in .gitignore; may be repeated", collect)
    .option("--settings <file>", `in place of the nearest ${SETTINGS_FILE}`);
}

function addSettings(command: Command): void {
  addSettingsFlags(command).hook("preAction", async () =>
    (await import("./io/settings")).loadSettings(command.opts()),
  );
}

function addCheck(program: Command): void {
  const command = program
    .command("check")
    .summary("check a change, and fail if it is not safe")
    .description(
      "Check a change. Exits with 0 if it passes, 1 if it does not, and 2 for input that cannot be used.",
    )
    .argument(
      "[paths...]",
      "OLD and NEW, as files or folders; a savepoint and NEW; with --level, each version; or one scenario file",
    )
    .option(
      "--against <git-ref>",
      "compare the paths, or else this folder, with themselves at this commit",
    )
    .option("--records <file>", "sample records of the old type")
    .addOption(new Option("--format <format>", "the output").choices(FORMAT_NAMES).default("text"))
    .addOption(
      new Option("--fail-on <risk>", "the lowest risk that fails; else unknown").choices(
        RISKS.slice(1),
      ),
    )
    .option("--allow <rule[:path]>", "let an intended change pass; may be repeated", collect)
    .option("--warnings", "list the warnings about untouched state too")
    .option(
      "--base <url>",
      "the page's address, to print a link that opens the scenario",
      webAddress,
    )
    .addHelpText(
      "after",
      examples(
        "check old/Order.java Order.java --role key --backend heap",
        "check savepoint-3f2a1c-0b5e7d9a4c21 src --state orders",
        "check src src --old-flink 1.20 --new-flink 2.2",
        "check --against origin/main src/state --fail-on changes-data --allow pojo/field-removed:note",
        "check --level FULL_TRANSITIVE v1.avsc v2.avsc v3.avsc --format github",
        "check old.sql new.sql --tables tables.sql",
      ),
    )
    .action(async (paths: string[], options: CheckOptions) => {
      const { checkCommand } = await import("./check/check");
      await checkCommand(paths, options);
    });
  for (const flag of [...stateFlags(), ...registryFlags(), ...statementFlags()])
    command.addOption(flag);
  addEncoding(command);
  addLanguage(command);
  addSettings(command);
}

function addInspect(program: Command): void {
  const command = program
    .command("inspect")
    .description(
      "list the operators and states that a savepoint holds, or that sources would store",
    )
    .argument(
      "<path>",
      "a savepoint or a checkpoint: its folder, its _metadata or a .zip; or sources",
    )
    .addOption(
      new Option("--format <format>", "the output").choices(["text", "json"]).default("text"),
    )
    .addOption(
      new Option("--flink <release>", "for sources, the release that runs them").choices(
        FLINK_RELEASES,
      ),
    )
    .addHelpText(
      "after",
      examples("inspect savepoint-3f2a1c-0b5e7d9a4c21", "inspect src --format json"),
    )
    .action(async (path: string, options: InspectOptions) =>
      (await import("./inspect")).inspectCommand(path, options),
    );
  addEncoding(command);
  addLanguage(command);
  addSettingsFlags(command);
}

function addMigrate(program: Command): void {
  const command = program
    .command("migrate")
    .description("generate the Flink job that rewrites a savepoint for the new code")
    .argument(
      "<paths...>",
      "OLD and NEW, as files or folders, perhaps after a savepoint; or one scenario file",
    )
    .requiredOption("--out <folder>", "where to put the Maven project")
    .option("--force", "replace files that differ, your own edits included")
    .option("--pair <new=old>", "a new field's source: an old field, @default or @code", collect)
    .option(
      "--pair-state <new=old>",
      "a renamed state's source: an old state, or @default",
      collect,
    )
    .option("--uid <uid>", "the operator's uid")
    .option("--state-name <name>", "the name in the state's descriptor")
    .option("--key-type <type>", "the stream's key")
    .option("--map-key-type <type>", "with --role map-value, the map's key")
    .option("--value-type <type>", "with --role key or map-key, the value")
    .addHelpText(
      "after",
      examples(
        "migrate old/src src --out migration",
        "migrate old/Order.java Order.java --out migration --uid orders --state-name order --pair total=amount",
      ),
    )
    .action(async (paths: string[], options: MigrateOptions) =>
      (await import("./migrate")).migrateCommand(paths, options),
    );
  for (const flag of stateFlags()) command.addOption(flag);
  addEncoding(command);
  addLanguage(command);
  addSettings(command);
}

function addRewrite(program: Command): void {
  const command = program
    .command("rewrite")
    .summary("take a file of records through a change")
    .description(
      "Take records of the old type through the change. Exits with 0 if all come through, 1 if any does not, and 2 for input that cannot be used.",
    )
    .argument(
      "<paths...>",
      "OLD and NEW, as files or folders; a savepoint and NEW; with --level, each version",
    )
    .option("--records <file>", "JSON Lines or an Avro container, or - for standard input")
    .option(
      "--out <file>",
      "written only if all records come through; .jsonl or .avro sets the format",
    )
    .addHelpText(
      "after",
      examples(
        "rewrite old/Order.java Order.java --records orders.jsonl",
        "rewrite savepoint-3f2a1c-0b5e7d9a4c21 src --state orders --out orders.jsonl",
        "rewrite v1.avsc v2.avsc --level BACKWARD --records v1.avro --out v2.avro",
      ),
    )
    .action(async (paths: string[], options: RewriteOptions) => {
      const { rewriteCommand } = await import("./rewrite/rewrite");
      const exitCode = await rewriteCommand(paths, options);
      process.exitCode = exitCode || process.exitCode;
    });
  for (const flag of [...stateFlags(), ...registryFlags()]) command.addOption(flag);
  addEncoding(command);
  addLanguage(command);
  addSettings(command);
}

function addExplain(program: Command): void {
  const command = program
    .command("explain")
    .description("print a rule's reason, source and example, or list the rules")
    .argument("[rule]", "a rule's id, as a finding gives it, or the text of an exception")
    .addHelpText("after", examples("explain", "explain pojo/field-renamed"))
    .action(async (rule: string | undefined, options: { lang: Language }) =>
      (await import("./explain")).explainCommand(rule, options),
    );
  addLanguage(command);
}

function addEval(program: Command): void {
  const command = program
    .command("eval")
    .description("print one JSON report for each line of scenarios")
    .argument("<file>", "JSON Lines, or - for standard input")
    .addHelpText("after", examples("eval scenarios.jsonl"))
    .action(async (path: string) => (await import("./eval")).evalCommand(path));
  addEncoding(command);
}

function addLink(program: Command): void {
  const command = program
    .command("link")
    .description("print the link that opens a scenario")
    .argument("<file>", "a scenario, or - for standard input")
    .option("--base <url>", "the page's address", webAddress, `http://localhost:${LOCAL_PORT}/`)
    .addHelpText("after", examples("link scenario.json --base https://example.com/playground/"))
    .action(async (path: string, options: { base: string }) =>
      (await import("./link")).linkCommand(path, options),
    );
  addEncoding(command);
}

function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve the page, to this machine only")
    .option("--port <port>", "0 takes any free one", wholeNumber(0, 65_535), LOCAL_PORT)
    .addHelpText("after", examples("serve --port 8080"))
    .action(async (options: { port: number }) => (await import("./serve")).serveCommand(options));
}
