import type { Program } from "../../java/program";
import { erase } from "../../jvm/types";
import type { Planner } from "../planner";
import { tagOf } from "../shape";
import type { ClassConversion, Decision, StepOf } from "../step";
import { bareType, exportedType, Expressions, finishedType } from "./expressions";
import { call, comment, indent, JavaFileWriter, literal, utilityClass } from "./java-file";

/** `Conversion.java`: a method for each pair of classes. `program` has the new ones. */
export function conversionFile({ classes, choices }: Planner, program: Program): string {
  const file = new JavaFileWriter(program);
  const methods = [
    ...[...classes.values()].map((conversion) => classMethod(conversion, file)),
    ...choices.map((choice) => choiceMethod(choice, file)),
  ];
  const about = "Builds the new job's objects from exported ones. Change any line to suit.";
  return file.finish(utilityClass("Conversion", about, methods));
}

function classMethod(conversion: ClassConversion, file: JavaFileWriter): string[] {
  const { method, from, to, fields, dropped } = conversion;
  const expressions = new Expressions(file);
  const settings = fields.map(({ field, source, step, isGuess }) => {
    if (!step) return `// ${field.name} keeps its default.`;
    const input = source ? `old.get(${literal(source.name)})` : "old";
    const setting = call(".set", literal(field.name), expressions.of(step, input));
    if (!source || !isGuess) return setting;
    return `// GUESS: ${field.name} looks like ${source.name} renamed. If it is not, remove this call.\n${setting}`;
  });
  const builder =
    to.type && !to.schema
      ? `NewObject.of(${file.classLiteral(to.type)})`
      : `NewAvro.record(${literal(to.name)})`;
  const returned = bareType({ ...to, type: to.type && erase(to.type) }, file);
  const lost = dropped.map(({ name }) => name).join(", ");
  return [
    ...comment(`From the old ${from.label}.${lost && ` Not carried over: ${lost}.`}`),
    `static ${returned} ${method}(Object exported) {`,
    ...indent([
      ...KEEP_NULL,
      `OldObject old = OldObject.of(exported, ${literal(from.name)});`,
      `return ${builder}`,
      ...indent([...settings, ".build();"], 2),
    ]),
    "}",
  ];
}

const KEEP_NULL = ["if (exported == null) {", "    return null;", "}"];

function choiceMethod({ method, from, options }: StepOf<"choice">, file: JavaFileWriter): string[] {
  const expressions = new Expressions(file);
  const cases = options.flatMap((option) => [
    `case ${literal(tagOf(option.from))}:`,
    ...indent([`return ${expressions.of(option, "exported")};`]),
  ]);
  const unknown = 'throw new IllegalArgumentException("No conversion for " + exported);';
  return [
    ...comment(`From the old ${from.label}, by what each value is.`),
    `static Object ${method}(Object exported) {`,
    ...indent([
      ...KEEP_NULL,
      `switch (${file.helper("typeOf")}(exported)) {`,
      ...indent([...cases, "default:", ...indent([unknown])]),
      "}",
    ]),
    "}",
  ];
}

/** `Decisions.java`: a method that throws, for each thing that only a person can say. */
export function decisionsFile({ decisions }: Planner, program: Program): string {
  const file = new JavaFileWriter(program);
  const methods = decisions.map((decision) => [
    ...comment(`TODO: ${taskOf(decision)}`),
    `static ${signatureOf(decision, file)} {`,
    `    throw new UnsupportedOperationException("Write Decisions.${decision.method}");`,
    "}",
  ]);
  const about =
    "What only you can decide. The import fails when it reaches one that is not written.";
  return file.finish(utilityClass("Decisions", about, methods));
}

function signatureOf({ method, reason, from, to }: Decision, file: JavaFileWriter): string {
  if (reason === "migration/decide-merge") {
    const type = finishedType(to, file);
    return `${type} ${method}(${type} first, ${type} second)`;
  }
  const parameter = reason === "migration/decide-null" ? "" : `${exportedType(from, file)} old`;
  return `${bareType(to, file)} ${method}(${parameter})`;
}

function taskOf({ reason, place, from, to, names }: Decision): string {
  const mayBeNull = from.nullable ? " The old value can be null." : "";
  switch (reason) {
    case "migration/decide-conversion":
      return `${place} was ${from.label} and is ${to.label}. Convert it.${mayBeNull}`;
    case "migration/decide-null":
      return `${place} could be null and no longer can. Give the ${to.label} to store instead.`;
    case "migration/decide-constants":
      return `${to.label} lacks ${names.join(", ")}. Say what ${place} holds instead.`;
    case "migration/decide-unseen":
      return `The sources did not show what ${place} holds. Build the ${to.label}.${mayBeNull}`;
    case "migration/decide-source":
      return `Work out ${place} from the whole old ${from.label}.`;
    case "migration/decide-merge":
      return `Two keys of ${place} became one. Say what to keep. They come in no fixed order.`;
  }
}
