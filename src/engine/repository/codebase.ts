import { isBuildFile } from "../format/file-kinds";
import type { Source } from "../format/source";
import { simpleName } from "../jvm/types";
import { groupBy } from "../util/group-by";
import { memoized } from "../util/memo";
import type { Module, Modules } from "./build/modules";
import { wordsOf, type Outline } from "./outline";
import { baseName, folderOf, sharedDepth } from "./paths";

/** A source file of one side. */
export interface CodeFile extends Outline {
  /** Its name is its path from the side's own folder. */
  source: Source;
  module: Module;
  /** It lies outside what is asked about, and counts only if that uses it. */
  isContext: boolean;
}

interface Declaration {
  name: string;
  file: CodeFile;
}

/** One side's files, and which of them use which. Nothing is parsed for this. */
export class Codebase {
  readonly files: CodeFile[];
  private readonly declarations: Map<string, Declaration[]>;
  private readonly byFileName: Map<string, CodeFile[]>;
  private subtypes: Map<CodeFile, { file: CodeFile }[]> | undefined;

  constructor(
    sources: Source[],
    readonly modules: Modules,
    outline: (source: Source) => Outline,
    isContext: (source: Source) => boolean,
  ) {
    this.files = sources
      .filter(({ name, text }) => !isBuildFile(name) && text.trim() !== "")
      .map((source) => ({
        ...outline(source),
        source,
        isContext: isContext(source),
        module: modules.holding(source.name),
      }));
    const declared = this.files.flatMap((file) => file.names.map((name) => ({ name, file })));
    this.declarations = groupBy(declared, ({ name }) => simpleName(name));
    this.byFileName = groupBy(this.files, ({ source }) => baseName(source.name));
  }

  /** The files that declare a type which this one names. */
  readonly usedBy = memoized((file: CodeFile): CodeFile[] => this.resolve(wordsOf(file), file));

  /** The schemas and SQL files that it may load as it runs. */
  resourcesOf({ resources, source }: CodeFile): CodeFile[] {
    const nearness = (file: CodeFile): number => sharedDepth(file.source.name, source.name);
    return resources.flatMap((name) => best(this.byFileName.get(name) ?? [], nearness));
  }

  declaring(word: string): CodeFile[] {
    return (this.declarations.get(word) ?? []).map(({ file }) => file);
  }

  /** These files and all that they use, at any remove. */
  usedFrom(seeds: CodeFile[]): Set<CodeFile> {
    const reached = new Set(seeds);
    for (const file of reached) for (const used of this.usedBy(file)) reached.add(used);
    return reached;
  }

  /**
   * The class path of these files: all that they use, and the subtypes of that, whose objects may
   * arrive without any code naming them. Of two classes with one name, it holds the first.
   */
  classPathOf(seeds: CodeFile[]): Set<CodeFile> {
    const reached = new Set<CodeFile>();
    const holders = new Map<string | undefined, CodeFile>();
    const add = (file: CodeFile): void => {
      const name = file.language === "java" ? file.names[0] : undefined;
      const holder = name === undefined ? undefined : holders.get(name);
      if (holder && !isDeclaredTwice(holder, file)) return;
      holders.set(name, file);
      reached.add(file);
    };
    for (const file of this.usedFrom(seeds)) add(file);
    const modules = new Set([...reached].map(({ module }) => module));
    for (const file of reached) {
      const subtypes = this.subtypesOf(file).filter((it) => modules.has(it.module) && !it.hasMain);
      for (const each of [...this.usedBy(file), ...subtypes]) add(each);
    }
    return reached;
  }

  subtypesOf(supertype: CodeFile): CodeFile[] {
    this.subtypes ??= groupBy(
      this.files.flatMap((file) => this.resolve(file.supertypes, file).map((of) => ({ file, of }))),
      ({ of }) => of,
    );
    return (this.subtypes.get(supertype) ?? []).map(({ file }) => file);
  }

  private resolve(words: Iterable<string>, user: CodeFile): CodeFile[] {
    const found = new Set<CodeFile>();
    for (const word of words) {
      const declared = this.declarations.get(word);
      if (!declared) continue;
      const visible = declared.filter((each) => isVisible(each, word, user));
      // A class that Avro generated may be committed beside its schema, and both count.
      for (const twins of groupBy(visible, ({ name, file }) => file.language + name).values()) {
        const files = twins.map(({ file }) => file);
        if (files.includes(user)) continue;
        for (const file of best(files, (each) => nearnessOf(each, user))) found.add(file);
      }
    }
    return [...found];
  }
}

/** Two different files of one folder are a mistake to be told of, and not a choice to be made. */
function isDeclaredTwice(a: CodeFile, b: CodeFile): boolean {
  return folderOf(a.source.name) === folderOf(b.source.name) && a.source.text !== b.source.text;
}

function isVisible({ name }: Declaration, word: string, user: CodeFile): boolean {
  const { language, packageName, code } = user;
  const home = name.slice(0, Math.max(0, name.lastIndexOf(".")));
  // Avro's names may be relative to a namespace, and Scala's imports to a package.
  // A snippet without a package may well lack its imports too.
  if (language !== "java" || packageName === "") return true;
  if (home === "" || home === packageName) return true;
  const qualified = qualifiedWordsOf(user);
  return (
    (qualified.has(word) && code.includes(name)) ||
    (qualified.has("*") && code.includes(`${home}.*`))
  );
}

/** The words that follow a dot. To ask these first spares most searches of the whole code. */
const qualifiedWordsOf = memoized(
  ({ code }: CodeFile) => new Set(code.match(/(?<=\.)(?:\*|[\w$\u0080-\uffff]+)/g)),
);

/** A class of the user's own module comes first, and then one of a module that it depends on. */
function nearnessOf({ module, source }: CodeFile, user: CodeFile): number {
  const isUpstream = module.build !== undefined && user.module.upstream.includes(module.build);
  const rank = module === user.module ? 2 : Number(isUpstream);
  return 1000 * rank + sharedDepth(folderOf(source.name), folderOf(user.source.name));
}

/** The first of the items with the highest merit, if there is any item. */
function best<Item>(items: Item[], meritOf: (item: Item) => number): Item[] {
  return items.length < 2 ? items : items.toSorted((a, b) => meritOf(b) - meritOf(a)).slice(0, 1);
}
