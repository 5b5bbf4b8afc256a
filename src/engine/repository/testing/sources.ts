export function pojo(name: string, ...fields: string[]): string {
  return `package depot;\npublic class ${name} {\n${fields.map((it) => `  public ${it};\n`).join("")}}\n`;
}

/** A job in one file, with one state. `type` is that state's class, or the code of its serializer. */
export function job(name: string, type: string, more = ""): string {
  const given = type.includes("(") ? type : `${type}.class`;
  return `package depot;
public class ${name} extends KeyedProcessFunction<Long, Long, Long> {
  public void open(OpenContext context) {
    getRuntimeContext().getState(new ValueStateDescriptor<>("tally", ${given}));
  }
  public static void main(String[] args) {
    var env = StreamExecutionEnvironment.getExecutionEnvironment();
    env.fromSequence(0, 9).uid("ids").keyBy(id -> id).process(new ${name}()).uid("tally");
    ${more}
  }
}
`;
}

/** Each dependency as `group:artifact:version`. */
export function pom(name: string, ...dependencies: string[]): string {
  const elements = dependencies.map((each) => {
    const [group, artifact, version] = each.split(":");
    return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>\n`;
  });
  return `<project><artifactId>${name}</artifactId><dependencies>\n${elements.join("")}</dependencies></project>`;
}

export function flink(version: string): string {
  return `org.apache.flink:flink-streaming-java:${version}`;
}
