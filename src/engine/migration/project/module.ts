import { typesWithin, isNamed, type NamedSchema } from "../../avro";
import type { JavaFile } from "../../java/model";
import { classesIn, simpleName } from "../../jvm/types";
import type { DeclaredState } from "../../flink/source/declared-state";
import type { UserCode } from "../../flink/source/user-code";
import { releaseForJob, type Release } from "../../flink/releases";
import { distinct } from "../../util/distinct";
import type { Plan } from "../plan";

/** One of the project's two jars: all that belongs to one side. */
export interface Module {
  name: "export" | "import";
  side: "old" | "new";
  release: Release;
  code: UserCode;
  /** The user's files that the state's classes need. */
  javaFiles: JavaFile[];
  /** The Avro types that the state holds. */
  schemas: NamedSchema[];
  /** Whether Avro's compiler makes classes of them. */
  generatesClasses: boolean;
}

export function moduleOf(side: Module["side"], plan: Plan, code: UserCode): Module {
  const states = [...plan.steps.keys()].map((types) => types[side]);
  const javaFiles = filesFor(states, code);
  const words = wordsIn(javaFiles);
  const roots = states.map(({ root }) => root.serializer);
  const named = new Set(roots.flatMap(({ type }) => classesIn(type)).map(({ name }) => name));
  const generic = roots.flatMap((root) =>
    root.kind === "avro" && root.avroClass === "generic" ? [root.schema] : [],
  );
  const generated = [...code.schemas]
    .filter(([name]) => code.program.classes.has(name))
    .filter(([name]) => named.has(name) || words.has(simpleName(name)))
    .map(([, schema]) => schema);
  const schemas = [...generated, ...generic].flatMap((schema) => [...typesWithin(schema)]);
  return {
    name: side === "old" ? "export" : "import",
    side,
    release: releaseForJob(code.release.name),
    code,
    javaFiles,
    schemas: distinct(schemas.filter(isNamed), ({ fullName }) => fullName),
    generatesClasses: generated.length > 0,
  };
}

/** The files of the state's classes, of their subclasses, and of whatever those files mention. */
function filesFor(states: DeclaredState[], { program }: UserCode): JavaFile[] {
  const roots = states.flatMap(({ root }) => classesIn(root.serializer.type));
  const files = new Set(roots.flatMap(({ name }) => program.classes.get(name)?.file ?? []));
  for (const file of files) {
    const words = wordsIn([file]);
    for (const javaClass of program.classes.values()) {
      const isNeeded =
        javaClass.file === file || (!javaClass.outer && words.has(simpleName(javaClass.name)));
      if (!isNeeded) continue;
      for (const each of [javaClass, ...program.subclassesOf(javaClass.name)]) {
        if (each.file) files.add(each.file);
      }
    }
  }
  return [...files];
}

function wordsIn(files: JavaFile[]): Set<string> {
  const names = files.flatMap(({ root }) =>
    root.descendantsOfType(["identifier", "type_identifier"]),
  );
  return new Set(names.map(({ text }) => text));
}
