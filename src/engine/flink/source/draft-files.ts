import { labelOf, namespaceOf } from "../../avro/schema";
import type { SourceFile } from "../../format/state-scenario";
import { simpleName, typeText, type JavaType } from "../../jvm/types";
import { groupBy } from "../../util/group-by";
import type { Release } from "../releases";
import { schemaOf } from "../savepoint/avro-snapshot";
import { SCALARS } from "../savepoint/bytes/scalars";
import {
  binaryNameOf,
  snapshotsWithin,
  type NamedClass,
  type PojoSnapshot,
  type Snapshot,
} from "../savepoint/snapshot";
import { Draft, isJobClass } from "./draft";

const INDENT = "    ";

/** A class as its source would declare it. */
interface Declaration extends NamedClass {
  constants?: string[];
  superclass?: JavaType;
  /** The fields whose type differs between the uses of the class. */
  variables: string[];
  fields: Map<string, Snapshot>;
  note?: string;
}

/** Java classes and Avro schemas from which Flink would derive the serializers of these snapshots. */
export class DraftFiles {
  readonly files: SourceFile[] = [];
  private readonly draft: Draft;
  private readonly declarations = new Map<string, Declaration>();
  /** By the name of a class or of a schema. */
  private readonly fileNames = new Map<string, string>();

  constructor(snapshots: Snapshot[], release: Release) {
    this.draft = new Draft(snapshots, release, false);
    const all = snapshots.flatMap(snapshotsWithin);
    for (const snapshot of all) this.declare(snapshot);
    this.addSuperclasses(all.filter((snapshot) => snapshot.kind === "pojo"));
    for (const [name, members] of groupBy([...this.declarations.values()], topLevelName)) {
      const fileName = this.addFile(name, "java", this.javaText(name));
      for (const { className } of members) this.fileNames.set(className, fileName);
    }
  }

  /** The names of the files that declare the types within these snapshots, outermost first. */
  namesFor(snapshots: Snapshot[]): string[] {
    const types = snapshots.flatMap(snapshotsWithin).flatMap((snapshot) => {
      if (snapshot.kind === "avro") return labelOf(schemaOf(snapshot));
      const inherited =
        snapshot.kind === "pojo" ? snapshot.fields.map(({ declaredIn }) => declaredIn) : [];
      return "className" in snapshot ? [snapshot.className ?? "", ...inherited] : [];
    });
    return [...new Set(types.flatMap((type) => this.fileNames.get(type) ?? []))];
  }

  private addFile(type: string, extension: string, text: string): string {
    const short = `${simpleName(type)}.${extension}`;
    const name = this.files.some((file) => file.name === short) ? `${type}.${extension}` : short;
    this.files.push({ name, text });
    return name;
  }

  private declaration(named: NamedClass): Declaration {
    const { className, binaryName } = named;
    const blank = { className, binaryName, variables: [], fields: new Map() };
    const known = this.declarations.get(className) ?? blank;
    this.declarations.set(className, known);
    const outer = binaryNameOf(named).replace(/\$[^$]*$/, "");
    if (outer !== binaryNameOf(named))
      this.declaration({ className: className.slice(0, outer.length), binaryName: outer });
    return known;
  }

  private declare(snapshot: Snapshot): void {
    if (snapshot.kind === "avro") {
      const type = labelOf(schemaOf(snapshot));
      const text = `${JSON.stringify(JSON.parse(snapshot.schema), null, 2)}\n`;
      if (!this.fileNames.has(type)) this.fileNames.set(type, this.addFile(type, "avsc", text));
      return;
    }
    if (!("className" in snapshot) || !snapshot.className || !isJobClass(snapshot.className))
      return;
    if (snapshot.kind === "enum") this.declaration(snapshot).constants ??= snapshot.constants;
    if (snapshot.kind === "kryo")
      this.declaration(snapshot).note =
        "Kryo wrote this class, so the savepoint does not list its fields.";
    if (snapshot.kind === "tuple" || snapshot.kind === "pojo") {
      this.draft.serializerOf(snapshot);
      const drafted = this.draft.code.program.find(snapshot.className);
      const declaration = this.declaration(snapshot);
      declaration.superclass = drafted?.superclass;
      declaration.variables = drafted?.typeParameters.map(({ name }) => name) ?? [];
    }
  }

  /** A snapshot says which class declares each field, but not in which order those extend each other. */
  private addSuperclasses(pojos: PojoSnapshot[]): void {
    const ancestors = new Map(pojos.map(({ className }) => [className, new Set<string>()]));
    for (const { className, fields, subclasses = [] } of pojos) {
      for (const { name, declaredIn, snapshot } of fields) {
        const owner =
          this.declarations.get(declaredIn) ?? this.declaration(guessedClass(declaredIn));
        if (!owner.fields.has(name)) owner.fields.set(name, snapshot);
        if (declaredIn !== className) ancestors.get(className)?.add(declaredIn);
      }
      for (const each of subclasses)
        if (each.kind === "pojo") ancestors.get(each.className)?.add(className);
    }
    const heirs = (name: string): number =>
      [...ancestors.values()].filter((each) => each.has(name)).length;
    for (const [className, above] of ancestors) {
      const lineage = [className, ...[...above].toSorted((a, b) => heirs(a) - heirs(b))];
      for (const [at, name] of lineage.slice(1).entries()) {
        const heir = this.declarations.get(lineage[at] ?? "");
        if (heir) heir.superclass ??= { kind: "class", name, args: [] };
      }
    }
  }

  private javaText(topLevel: string): string {
    const packageName = namespaceOf(topLevel);
    const spelled = new Map<string, string>();
    const spell = (name: string): string => {
      if (!spelled.has(simpleName(name))) spelled.set(simpleName(name), name);
      return spelled.get(simpleName(name)) === name ? simpleName(name) : name;
    };
    const own = [...this.declarations.values()].filter((each) => topLevelName(each) === topLevel);
    for (const { className } of own) spell(className);
    const body = own
      .filter(({ className }) => className === topLevel)
      .flatMap((each) => this.classLines(each, own, spell));

    const isVisible = (name: string): boolean =>
      own.some(({ className }) => className === name) ||
      ["java.lang", packageName].some((prefix) => name === `${prefix}.${simpleName(name)}`) ||
      !name.includes(".");
    const imports = [...spelled.values()].filter((name) => !isVisible(name)).toSorted();
    const parts = [
      packageName ? [`package ${packageName};`] : [],
      imports.map((name) => `import ${name};`),
      body,
    ];
    return `${parts.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;
  }

  private classLines(
    declaration: Declaration,
    inFile: Declaration[],
    spell: (name: string) => string,
  ): string[] {
    const { className, constants, superclass, variables, fields, note } = declaration;
    const name = simpleName(className);
    const nested = inFile.filter(
      (each) => each.className === `${className}.${simpleName(each.className)}`,
    );
    const variableOf = (field: string): string =>
      `T${variables.length > 1 ? variables.indexOf(field) + 1 : ""}`;
    const fieldLines = [...fields].map(([field, snapshot]) => {
      const type = variables.includes(field)
        ? variableOf(field)
        : typeText(this.draft.serializerOf(snapshot).type, spell);
      return `public ${type} ${field};${isDerived(snapshot) ? "" : " // Its serializer came from a @TypeInfo factory."}`;
    });
    const head = [
      className === topLevelName(declaration) || constants ? "public" : "public static",
      constants ? "enum" : "class",
      variables.length > 0 ? `${name}<${variables.map(variableOf).join(", ")}>` : name,
      ...(superclass ? ["extends", typeText(superclass, spell)] : []),
    ];
    const members = [
      ...(note ? [`// ${note}`] : []),
      ...(constants ? [`${constants.join(", ")}${nested.length > 0 ? ";" : ""}`] : fieldLines),
      ...nested.flatMap((each) => ["", ...this.classLines(each, inFile, spell)]),
    ];
    return [`${head.join(" ")} {`, ...members.map((line) => line && INDENT + line), "}"];
  }
}

function topLevelName(named: NamedClass): string {
  return binaryNameOf(named).replace(/\$.*/s, "");
}

/** By Java's habit, what follows a name with a capital is a nested class. */
function guessedClass(className: string): NamedClass {
  return { className, binaryName: className.replace(/(?<=(?:^|\.)[A-Z].*)\./g, "$") };
}

/** Whether Flink's type extraction would pick this serializer by itself. */
function isDerived(snapshot: Snapshot): boolean {
  if (snapshot.kind === "basic") return !SCALARS.get(snapshot.className)?.onRequest;
  return "nullable" in snapshot ? snapshot.nullable : snapshot.kind !== "custom";
}
