import { schemaToJson } from "../../avro";
import { layOutJson } from "../../avro/paste/lay-out";
import type { Sides } from "../../flink/open";
import type { Backend, SourceFile } from "../../format/state-scenario";
import type { JavaFile } from "../../java/model";
import { simpleName } from "../../jvm/types";
import type { Side } from "../../flink/source/side";
import type { MigrationScope } from "../operators";
import type { Plan } from "../plan";
import parentPom from "../templates/parent-pom.xml?raw";
import { conversionFile, decisionsFile } from "./conversion";
import { newJobFile, oldJobFile, settingsFile } from "./jobs";
import { moduleOf, type Module } from "./module";
import { pomOf } from "./poms";
import { readmeOf } from "./readme";

/** The Java that is the same in every project, by `folder/Name`. */
const TEMPLATES = Object.entries(
  import.meta.glob<string>("../templates/*/*.java", {
    query: "?raw",
    import: "default",
    eager: true,
  }),
).map(([path, text]) => {
  const [folder = "", file = ""] = path.split("/").slice(-2);
  return { folder, name: file.replace(".java", ""), text };
});

/** A Maven project of two jars, so that each Flink release and each version of a class is alone. */
export function projectFiles(
  plan: Plan,
  scope: MigrationScope,
  sides: Sides<Side>,
  backend: Backend,
): SourceFile[] {
  const modules = {
    old: moduleOf("old", plan, sides.old.code),
    new: moduleOf("new", plan, sides.new.code),
  };
  const both = [modules.old, modules.new];
  // Only code without a package can name a class without one.
  const hasPackage = !both.some(usesDefaultPackage);
  const place = (folder: string, name: string, text: string): SourceFile => ({
    name: `${folder}/src/main/java/${hasPackage ? "migration/" : ""}${name}.java`,
    text: hasPackage ? text : withoutPackage(text),
  });

  const shared = TEMPLATES.filter(({ folder, name }) => folder === "shared" && !isForAvro(name));
  return [
    { name: "README.md", text: readmeOf(plan, scope, modules) },
    { name: "pom.xml", text: parentPom },
    ...shared.map(({ name, text }) => place("shared", name, text)),
    ...both.flatMap((module) => [
      { name: `${module.name}/pom.xml`, text: pomOf(module, hasPackage ? "migration." : "") },
      ...ownClasses(module, plan, backend).map(([name, text]) => place(module.name, name, text)),
      ...module.javaFiles.map((file) => userFile(file, module)),
      ...schemaFiles(module),
    ]),
  ];
}

function ownClasses(module: Module, plan: Plan, backend: Backend): [name: string, text: string][] {
  const { planner } = plan;
  const { program } = module.code;
  const hasAvro = module.schemas.length > 0;
  const classes = TEMPLATES.filter(({ folder, name }) =>
    isForAvro(name) ? hasAvro && [module.name, "shared"].includes(folder) : folder === module.name,
  ).map(({ name, text }): [string, string] => [name, adapted(text, module)]);

  classes.push(["FlinkSettings", settingsFile(module, backend)]);
  if (module.side === "old") return [...classes, ["OldJob", oldJobFile(plan, module)]];
  classes.push(["NewJob", newJobFile(plan, module)]);
  classes.push(["Conversion", conversionFile(planner, program)]);
  if (planner.decisions.length > 0) classes.push(["Decisions", decisionsFile(planner, program)]);
  return classes;
}

function isForAvro(template: string): boolean {
  return template.includes("Avro");
}

/** The templates are written for Flink 2, with Avro. */
function adapted(template: string, { release, schemas }: Module): string {
  const text =
    schemas.length > 0 ? template : template.replace(/^ +if \(NeutralAvro\.[^}]+\}\n/m, "");
  if (release.opensWithContext) return text;
  return text
    .replace("api.common.functions.OpenContext;", "configuration.Configuration;")
    .replaceAll("OpenContext", "Configuration");
}

function usesDefaultPackage({ javaFiles, schemas, generatesClasses }: Module): boolean {
  return (
    javaFiles.some(({ packageName }) => packageName === "") ||
    (generatesClasses && schemas.some(({ fullName }) => !fullName.includes(".")))
  );
}

/** Nothing can be imported from the default package, so the helpers are called by their class. */
function withoutPackage(text: string): string {
  const helperImport = /^import static migration\.Values\.(\w+);\n+/gm;
  const helpers = [...text.matchAll(helperImport)].map(([, name]) => name);
  const bare = text.replace("package migration;\n\n", "").replace(helperImport, "");
  if (helpers.length === 0) return bare;
  const stringOrCall = `"(?:[^"\\\\]|\\\\.)*"|(?<![\\w.])(${helpers.join("|")})\\(`;
  return bare.replace(new RegExp(stringOrCall, "g"), (match, helper?: string) =>
    helper ? `Values.${match}` : match,
  );
}

/** Java wants a file named after its public class, whatever the user called it. */
function userFile(file: JavaFile, { name, code }: Module): SourceFile {
  const topLevel = [...code.program.classes.values()].filter(
    (javaClass) => javaClass.file === file && !javaClass.outer,
  );
  const main = topLevel.find(({ modifiers }) => modifiers.has("public")) ?? topLevel[0];
  const path = [...file.packageName.split("."), simpleName(main?.name ?? "")].filter(Boolean);
  return {
    name: `${name}/src/main/java/${path.join("/")}.java`,
    // As it was parsed: javac takes neither a Markdown fence nor a no-break space.
    text: file.root.text,
  };
}

/** One union of all the types, in which each is defined at its first use. */
function schemaFiles({ name, schemas }: Module): SourceFile[] {
  const [first] = schemas;
  if (!first) return [];
  const union = { range: first.range, props: new Map(), indexes: new Map(), branches: schemas };
  const json = schemaToJson({ ...union, kind: "union" }, () => false);
  return [{ name: `${name}/src/main/avro/state.avsc`, text: `${layOutJson(json)}\n` }];
}
