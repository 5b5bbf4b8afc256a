// An oxlint plugin that keeps imports pointing one way. Its list stands in .oxlintrc.json: for each
// folder, its subfolders from the top layer to the bottom. A subfolder imports only those after it,
// so no two can import each other. Names that share an entry ("a | b") know nothing of each other.
import { existsSync, statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";

/** The folders on the way from the project's root to a file, or to a folder's index. */
function foldersOf(path, root) {
  const isFolder = existsSync(path) && statSync(path).isDirectory();
  const folder = relative(root, isFolder ? path : dirname(path));
  return folder === "" ? [] : folder.split(sep);
}

/** What is wrong with an import from one folder into another, if anything. */
function faultOf(importer, imported, layersByFolder) {
  const fork = importer.findIndex((name, depth) => name !== imported[depth]);
  // A folder's own files are its entry points and its shared model, so they are not ranked.
  if (fork < 0 || fork >= imported.length) return undefined;

  const parent = importer.slice(0, fork).join("/");
  const layers = (layersByFolder[parent] ?? []).map((layer) => layer.split(" | "));
  const names = [importer[fork], imported[fork]];
  const [upper, lower] = names.map((name) => layers.findIndex((layer) => layer.includes(name)));
  if (upper < 0 || lower < 0) return `List ${names.join(" and ")} among the layers of "${parent}".`;
  return upper < lower ? undefined : `In "${parent}", ${names[0]} may not import ${names[1]}.`;
}

const oneWay = {
  meta: { schema: [{ type: "object" }] },
  create(context) {
    const check = ({ source }) => {
      if (!source?.value?.startsWith?.(".")) return;
      const target = resolve(dirname(context.filename), source.value);
      const [importer, imported] = [context.filename, target].map((path) =>
        foldersOf(path, context.cwd),
      );
      const message = faultOf(importer, imported, context.options[0]);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export default { meta: { name: "layers" }, rules: { "one-way": oneWay } };
