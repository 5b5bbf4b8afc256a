// Model-written repositories of any size. Between the sides, one class in twenty gains a field.

const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const TYPES = ["long", "String", "int", "double", "boolean", "Long", "String[]"];

function pojo(home, name, fields) {
  const members = fields.map(([type, field]) => {
    const suffix = field[0].toUpperCase() + field.slice(1);
    return `    private ${type} ${field};

    /** The ${field}, as it was last seen. */
    public ${type} get${suffix}() {
        return ${field};
    }

    public void set${suffix}(${type} ${field}) {
        this.${field} = ${field};
    }
`;
  });
  return `package ${home};\n\npublic class ${name} {\n${members.join("\n")}}\n`;
}

function fieldsOf(number, side) {
  const fields = many(14, (at) => [TYPES[at % TYPES.length], `value${at}`]);
  return side === "new" && number % 20 === 0 ? [...fields, ["long", "extra"]] : fields;
}

/** Classes that are no part of each other, and no job: each is a root type. */
export function rootTypes(count, side) {
  return Object.fromEntries(
    many(count, (at) => [`src/Type${at}.java`, pojo("acme", `Type${at}`, fieldsOf(at, side))]),
  );
}

function service(home, name, next) {
  const methods = many(
    8,
    (at) => `    public static long step${at}(List<String> words, Map<String, Long> counts) {
        long total = ${at};
        for (String word : words) {
            if (word.length() > ${at} && counts.containsKey(word)) {
                total += counts.get(word) * word.length();
            } else {
                counts.put(word.toLowerCase(), total);
            }
        }
        return ${next ? `total + ${next}.step${at}(words, counts)` : "total"};
    }
`,
  );
  return `package ${home};\n\nimport java.util.*;\n\npublic class ${name} {\n${methods.join("\n")}}\n`;
}

function keeper(home, number) {
  return `package ${home};

import java.util.*;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.*;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;

public class Keeper${number} extends KeyedProcessFunction<Long, Long, Long> {
    private transient ValueState<Model${number}> state;

    @Override
    public void open(OpenContext context) {
        state = getRuntimeContext().getState(new ValueStateDescriptor<>("model${number}", Model${number}.class));
    }

    @Override
    public void processElement(Long id, Context context, Collector<Long> out) throws Exception {
        if (state.value() == null) state.update(new Model${number}());
        out.collect(id + Service0.step0(List.of(), new HashMap<>()));
    }
}
`;
}

function job(home) {
  const steps = many(5, (at) => `.keyBy(id -> id).process(new Keeper${at}()).uid("keeper${at}")`);
  return `package ${home};

import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

public class Job {
    public static void main(String[] args) throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.fromSequence(0, Long.MAX_VALUE).uid("ids")
            ${steps.join("\n            ")}
            .print();
        env.execute();
    }
}
`;
}

const pom = (name) => `<project>
  <artifactId>${name}</artifactId>
  <dependencies><dependency>
    <groupId>org.apache.flink</groupId>
    <artifactId>flink-streaming-java</artifactId>
    <version>1.20.1</version>
  </dependency></dependencies>
</project>
`;

/** 50 Java files, all of which its job uses: five functions, their states' classes, and helpers. */
function moduleFiles(number, side) {
  const home = `acme.m${number}`;
  const part = (model, at) => `Part${model}x${at}`;
  const classes = [
    ["Job", job(home)],
    ...many(5, (at) => [`Keeper${at}`, keeper(home, at)]),
    ...many(5, (model) => {
      const parts = many(3, (at) => [part(model, at), `part${at}`]);
      return [`Model${model}`, pojo(home, `Model${model}`, [...parts, ...fieldsOf(model, side)])];
    }),
    ...many(15, (at) => {
      const name = part(at % 5, at % 3);
      return [name, pojo(home, name, fieldsOf(1, side))];
    }),
    ...many(24, (at) => [
      `Service${at}`,
      service(home, `Service${at}`, at < 23 && `Service${at + 1}`),
    ]),
  ];
  const folder = `m${number}/src/main/java/${home.replace(".", "/")}`;
  return [
    [`m${number}/pom.xml`, pom(`m${number}`)],
    ...classes.map(([name, text]) => [`${folder}/${name}.java`, text]),
  ];
}

/** A Maven module with a job for every 50 Java files. */
export function jobModules(count, side) {
  return Object.fromEntries(many(count / 50, (at) => moduleFiles(at, side)).flat());
}
