import type { TextEdit } from "../../format/fix";
import { lombok } from "../../java/lombok-options";
import { isInstanceField, noArgConstructor, type JavaField } from "../../java/model";
import { childOfType } from "../../java/nodes";
import type { Program } from "../../java/program";
import { simpleName } from "../../jvm/types";
import type { PojoFlaw } from "../../flink/source/serializer";
import { together } from "../proposal";
import { getterText, setterText, typeAsWritten } from "./fields";
import {
  addImports,
  addMembers,
  addModifier,
  annotate,
  capitalized,
  declarationOf,
  replaceNode,
  written,
  type Written,
} from "./syntax";

const TYPE_INFO_IMPORTS = [
  "java.lang.reflect.Type",
  "java.util.Map",
  ...["TypeInfo", "TypeInfoFactory", "TypeInformation", "Types"].map(
    (name) => `org.apache.flink.api.common.typeinfo.${name}`,
  ),
];

/** Mends every reason why a class is not a POJO, since one that is left keeps it under Kryo. */
export function restorePojo(
  javaClass: Written,
  flaws: PojoFlaw[],
  program: Program,
): TextEdit[] | undefined {
  const { source } = javaClass.file;
  const edits = flaws.map(({ reason, names }): TextEdit[] | undefined => {
    const fields = names.flatMap((name) => program.findField(javaClass, name) ?? []);
    switch (reason) {
      case "not-public":
        return [addModifier(source, javaClass.node, "public")];
      case "inner-class":
        return [addModifier(source, javaClass.node, "static")];
      case "no-constructor":
        return addConstructor(javaClass);
      case "constructor-not-public": {
        const node = declarationOf(noArgConstructor(javaClass) ?? {}, javaClass);
        return node && [addModifier(source, node, "public")];
      }
      case "no-getter":
      case "no-setter":
        return together(
          ...fields.map((field) => addAccessor(field, reason === "no-getter" ? "get" : "set")),
        );
      default:
        return undefined;
    }
  });
  return together(...edits);
}

function addConstructor(javaClass: Written): TextEdit[] | undefined {
  const isBlankFinal = (field: JavaField): boolean =>
    isInstanceField(field) && field.modifiers.has("final") && !field.initializer;
  if (javaClass.fields.some(isBlankFinal)) return undefined;
  if (javaClass.constructors.every(({ range }) => range)) {
    return addMembers(javaClass, [`\npublic ${simpleName(javaClass.name)}() {}`], "fields");
  }
  // A builder gets its constructor only while the class asks for no other.
  const needsAllArgs = lombok(javaClass, "Builder") && !lombok(javaClass, "AllArgsConstructor");
  const names = needsAllArgs ? ["NoArgsConstructor", "AllArgsConstructor"] : ["NoArgsConstructor"];
  const { file, node } = javaClass;
  const imports = names.map((name) => `lombok.${name}`);
  const annotations = names.map((name) => annotate(file.source, node, `@${name}`));
  return [...addImports(file, imports), ...annotations];
}

/** Where an accessor of that name exists with another type, the field is made public instead. */
function addAccessor(field: JavaField, prefix: "get" | "set"): TextEdit[] | undefined {
  const owner = written(field.owner);
  const type = typeAsWritten(field);
  const declaration = declarationOf(field, field.owner);
  if (!owner || !type || !declaration) return undefined;
  const isTaken = owner.methods.some(({ name }) => name === prefix + capitalized(field.name));
  if (isTaken || field.modifiers.has("final"))
    return [addModifier(owner.file.source, declaration, "public")];
  return addMembers(owner, [(prefix === "get" ? getterText : setterText)(field.name, type)], "all");
}

export function pinClassToKryo(javaClass: Written): TextEdit[] {
  const name = simpleName(javaClass.name);
  const { file, node } = javaClass;
  const annotation = annotate(file.source, node, `@TypeInfo(${name}.AsKryo.class)`);
  return [...addKryoFactory(javaClass, "AsKryo", name), annotation];
}

export function pinFieldToKryo(field: JavaField): TextEdit[] | undefined {
  const owner = written(field.owner);
  const declaration = declarationOf(field, field.owner);
  const rawType = typeAsWritten(field)?.replace(/<.*>/s, "");
  if (!owner || !declaration || !rawType) return undefined;
  const { source } = owner.file;
  const factory = `${capitalized(field.name)}AsKryo`;
  const text = `@TypeInfo(${factory}.class)`;
  const existing = childOfType(declaration, "modifiers")?.children.find((each) =>
    each.text.startsWith("@TypeInfo"),
  );
  const annotation = existing
    ? replaceNode(source, existing, text)
    : annotate(source, declaration, text);
  return [annotation, ...addKryoFactory(owner, factory, rawType)];
}

function addKryoFactory(home: Written, factory: string, type: string): TextEdit[] {
  const factoryClass = [
    "/** Keeps the serializer that the savepoint was written with. */",
    `public static class ${factory} extends TypeInfoFactory<${type}> {`,
    "\t@Override",
    `\tpublic TypeInformation<${type}> createTypeInfo(Type type, Map<String, TypeInformation<?>> parameters) {`,
    `\t\treturn Types.GENERIC(${type}.class);`,
    "\t}",
    "}",
  ];
  return [
    ...addImports(home.file, TYPE_INFO_IMPORTS),
    ...addMembers(home, [factoryClass.join("\n")], "all"),
  ];
}
