import type { Backend } from "../../format/state-scenario";
import { distinct } from "../../util/distinct";
import type { OperatorId } from "../operators";
import type { Plan, StatePlan } from "../plan";
import { Expressions } from "./expressions";
import { call, comment, indent, JavaFileWriter, literal, utilityClass } from "./java-file";
import type { Module } from "./module";
import { typeInformation } from "./type-information";

/** What the sources do not say, and so is asked for on the command line. */
export interface RunArgument {
  name: string;
  kind: "ttl" | "uid" | "hash";
}

export function runArguments({ operators }: Plan): RunArgument[] {
  const all = operators.flatMap(({ id: { old: id }, states }): RunArgument[] => [
    ...("argument" in id ? [{ name: id.argument, kind: id.isHash ? "hash" : "uid" } as const] : []),
    ...states
      .filter(({ value }) => value.old.ttl)
      .map((state) => ({ name: ttlArgument(state), kind: "ttl" as const })),
  ]);
  return distinct(all, ({ name }) => name);
}

function ttlArgument({ name }: StatePlan): string {
  return `ttl.${name.old}`;
}

/** `OldJob.java`: what to read. */
export function oldJobFile(plan: Plan, module: Module): string {
  const file = new JavaFileWriter(module.code.program);
  const operators = plan.operators.map(({ id, key, states }) =>
    call(
      "new OldOperator",
      identifier(id.old, file),
      typeInformation(key.old.root.serializer, module.code, file),
      ...states.map((state) => keyedState(state, module, file)),
    ),
  );
  const about = "Each operator's id, key type and states, exactly as the old job declares them.";
  return file.finish(jobClass("Old", about, operators, file));
}

/** `NewJob.java`: what to write, and from what. */
export function newJobFile(plan: Plan, module: Module): string {
  const file = new JavaFileWriter(module.code.program);
  const expressions = new Expressions(file, "Conversion.");
  const newState = (state: StatePlan): string => {
    const created = call(
      "new NewState",
      literal(state.name.old),
      keyedState(state, module, file),
      expressions.lambda(state.content, "content"),
    );
    return state.merge ? chain(created, `.mergedBy(Decisions::${state.merge.method})`) : created;
  };
  const operators = plan.operators.map(({ id, key, keyStep, states }) =>
    call(
      "new NewOperator",
      identifier(id.old, file),
      identifier(id.new, file),
      typeInformation(key.new.root.serializer, module.code, file),
      expressions.lambda(keyStep, "key"),
      ...states.map(newState),
    ),
  );
  const about = "Each operator's old id, and its id, key type and states in the new job.";
  return file.finish(jobClass("New", about, operators, file));
}

function jobClass(age: string, about: string, operators: string[], file: JavaFileWriter): string[] {
  const list = file.name("java.util.List");
  const method = [
    `static ${list}<${age}Operator> operators(Arguments arguments) {`,
    ...indent([`return ${call(`${list}.of`, ...operators)};`]),
    "}",
  ];
  return utilityClass(`${age}Job`, about, [method]);
}

function identifier(id: OperatorId, file: JavaFileWriter): string {
  const type = file.name("org.apache.flink.state.api.OperatorIdentifier");
  if ("uid" in id) return call(`${type}.forUid`, literal(id.uid));
  if ("hash" in id) return call(`${type}.forUidHash`, literal(id.hash));
  const argument = `arguments.get(${literal(id.argument)})`;
  return call(`${type}.${id.isHash ? "forUidHash" : "forUid"}`, argument);
}

function keyedState(state: StatePlan, { side, code }: Module, file: JavaFileWriter): string {
  const types = [state.mapKey, state.value].flatMap((each) =>
    each ? typeInformation(each[side].root.serializer, code, file) : [],
  );
  const created = call(`KeyedState.${state.kind}`, literal(state.name[side]), ...types);
  if (!state.value[side].ttl) return created;
  if (side === "new") return chain(created, ".withTimestamps()");
  const ttl = `arguments.get(${literal(ttlArgument(state))})`;
  return chain(created, `.withTtl(${file.name("java.time.Duration")}.parse(${ttl}))`);
}

function chain(target: string, method: string): string {
  return [target, ...indent([method], 2)].join("\n");
}

/** `FlinkSettings.java`: the calls that differ between releases. */
export function settingsFile({ release, code }: Module, backend: Backend): string {
  const file = new JavaFileWriter(code.program);
  const backendClass =
    backend === "heap"
      ? "org.apache.flink.runtime.state.hashmap.HashMapStateBackend"
      : `${release.rocksDbPackage}.EmbeddedRocksDBStateBackend`;
  const config = file.name("org.apache.flink.api.common.state.StateTtlConfig");
  const time = release.ttlTakesDuration
    ? "ttl"
    : `${file.name("org.apache.flink.api.common.time.Time")}.milliseconds(ttl.toMillis())`;
  const methods = [
    [
      ...comment("The backend that took the savepoint can read it in any format."),
      `static ${file.name("org.apache.flink.runtime.state.StateBackend")} backend() {`,
      `    return new ${file.name(backendClass)}();`,
      "}",
    ],
    [
      `static ${config} ttl(${file.name("java.time.Duration")} ttl) {`,
      `    return ${config}.newBuilder(${time}).disableCleanupInBackground().build();`,
      "}",
    ],
  ];
  return file.finish(utilityClass("FlinkSettings", `Written for Flink ${release.name}.`, methods));
}
