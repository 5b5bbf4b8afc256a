import type { Node } from "web-tree-sitter";
import type { Source } from "../format/source";
import { refuseTooManyFields } from "./count-fields";
import type { JavaClass } from "./model";
import { Program } from "./program";
import { declareFile, readHeader } from "./read-classes";
import { readMembers } from "./read-members";
import { Scope } from "./scope";
import { checkSyntax } from "./syntax-errors";

/** Throws an `InputError`. `generated` are classes that exist without Java source. */
export function readProgram(
  sources: Source[],
  generated: JavaClass[],
  parse: (source: Source) => Node,
): Program {
  refuseTooManyFields(sources);
  const program = new Program();
  for (const source of sources) {
    const root = parse(source);
    program.warnings.push(...checkSyntax(source, root));
    declareFile(program, source, root);
  }
  const declared = [...program.classes.values()];
  program.addGenerated(generated);
  const readEach = (read: typeof readHeader): void => {
    for (const javaClass of declared) {
      const scope = Scope.inside(program, javaClass);
      if (scope && javaClass.node) read(scope, javaClass, javaClass.node);
    }
  };
  // All headers come before any member, whose type may be a nested class that is inherited.
  readEach(readHeader);
  // A lineage that is endless or too long is refused before each member has to search it.
  for (const javaClass of declared) program.lineage(javaClass);
  readEach(readMembers);
  return program;
}
