// Model-written inputs of any size. In each pair, one field in twenty is removed and one added.

const WORDS = ["amount", "customer", "createdAt", "status", "weight", "note", "count"];
const JAVA_TYPES = ["long", "String", "int", "double", "boolean", "Long", "String[]"];
const AVRO_TYPES = [
  { type: "long" },
  { type: "string" },
  { type: "int" },
  { type: "double" },
  { type: "boolean" },
  { type: ["null", "string"], default: null },
  { type: { type: "array", items: "string" } },
];

/** The new side's first field, in whose name the browser rows type. */
export const TYPED_FIELD = "extra0";

function fieldsOf(count, side) {
  return Array.from({ length: count }, (_, index) => {
    const kind = index % WORDS.length;
    if (side === "new" && index % 20 === 0) return { name: `extra${index}`, kind: 5 };
    return { name: `${WORDS[kind]}${index}`, kind };
  });
}

function javaClass(fields, hasAccessors) {
  const declarations = fields.map(
    ({ name, kind }) => `    ${hasAccessors ? "private" : "public"} ${JAVA_TYPES[kind]} ${name};\n`,
  );
  const accessors = (hasAccessors ? fields : []).map(({ name, kind }) => {
    const [type, suffix] = [JAVA_TYPES[kind], name[0].toUpperCase() + name.slice(1)];
    return `
    public ${type} get${suffix}() {
        return ${name};
    }

    public void set${suffix}(${type} ${name}) {
        this.${name} = ${name};
    }
`;
  });
  return `package com.example;\npublic class Order {\n${declarations.join("")}${accessors.join("")}}\n`;
}

export function avroRecord(fields) {
  const lines = fields.map((field) => `  ${JSON.stringify(field)}`).join(",\n");
  return `{"type": "record", "name": "Order",\n "namespace": "com.example", "fields": [\n${lines}\n]}\n`;
}

const avroFields = (fields) => fields.map(({ name, kind }) => ({ name, ...AVRO_TYPES[kind] }));

export function pojoPair(count, hasAccessors = true) {
  return ["old", "new"].map((side) => javaClass(fieldsOf(count, side), hasAccessors));
}

export function avroPair(count) {
  return ["old", "new"].map((side) => avroRecord(avroFields(fieldsOf(count, side))));
}

/** Each version adds a field to the one before. */
export function avroHistory(versions, count) {
  return Array.from({ length: versions }, (_, version) => {
    const added = Array.from({ length: version }, (_, at) => ({ name: `added${at}`, kind: 5 }));
    return avroRecord(avroFields([...fieldsOf(count, "old"), ...added]));
  });
}

export function stateScenario(texts) {
  const isAvro = texts[0].startsWith("{");
  const [before, after] = texts.map((text) => ({
    format: isAvro ? "avro" : "java",
    files: [{ name: isAvro ? "Order.avsc" : "Order.java", text }],
    flink: "2.2",
  }));
  return { version: 1, kind: "state", old: before, new: after };
}

/** Thirty files: a job of twenty operators, of which fourteen keep a class of their own. */
export function jobScenario() {
  const steps = Array.from({ length: 14 }, (_, index) => index);
  const stateOf = (index) => (index === 0 ? "Order" : `Totals${index}`);
  const stepClass = (index) => `package com.example;
public class Step${index} extends KeyedProcessFunction<String, Click, Click> {
    private transient ValueState<${stateOf(index)}> state;

    public void open(OpenContext context) {
        state = getRuntimeContext().getState(new ValueStateDescriptor<>("state${index}", ${stateOf(index)}.class));
    }

    public void processElement(Click click, Context context, Collector<Click> out) throws Exception {
        if (state.value() == null) state.update(new ${stateOf(index)}());
        out.collect(click);
    }
}
`;
  const wiring = steps.map(
    (index) => `.keyBy(click -> click.customer1).process(new Step${index}()).uid("step${index}")`,
  );
  const job = `package com.example;
public class Job {
    public static void main(String[] args) throws Exception {
        var env = StreamExecutionEnvironment.getExecutionEnvironment();
        DataStream<Click> clicks = env.socketTextStream("localhost", 9999).filter(line -> !line.isEmpty()).map(line -> new Click());
        clicks${wiring.join("\n            ")}
            .filter(click -> click.amount0 > 0).map(click -> click.customer1).print();
        env.execute();
    }
}
`;
  const plain = (name) => javaClass(fieldsOf(10, "old"), true).replace("Order", name);
  const others = [
    ["Job", job],
    ["Click", javaClass(fieldsOf(10, "old"), false).replace("Order", "Click")],
    ...steps.map((index) => [`Step${index}`, stepClass(index)]),
    ...steps.slice(1).map((index) => [stateOf(index), plain(stateOf(index))]),
  ].map(([name, text]) => ({ name: `${name}.java`, text }));
  const scenario = stateScenario(pojoPair(100));
  for (const side of [scenario.old, scenario.new]) side.files.push(...others);
  return scenario;
}

export function registryScenario(texts) {
  return { version: 1, kind: "registry", versions: texts.map((text) => ({ text })) };
}

const line = {
  type: "record",
  name: "Line",
  fields: [
    { name: "sku", type: "string" },
    { name: "quantity", type: "int" },
    { name: "price", type: "double" },
  ],
};
const status = (...symbols) => ({
  name: "status",
  type: { type: "enum", name: "Status", symbols },
});
const unchanged = [
  { name: "placedAt", type: "long" },
  { name: "note", type: ["null", "string"], default: null },
  { name: "lines", type: { type: "array", items: line } },
  { name: "tags", type: { type: "map", values: "string" } },
];

/** A change with some of everything: a promotion, an alias, a move, a symbol, a loss, a default. */
export const ORDER_SCHEMAS = [
  avroRecord([
    { name: "id", type: "long" },
    { name: "customer", type: "string" },
    { name: "count", type: "int" },
    status("OPEN", "PAID"),
    { name: "legacy", type: "string" },
    ...unchanged,
  ]),
  avroRecord([
    { name: "id", type: "long" },
    status("DRAFT", "OPEN", "PAID"),
    { name: "buyer", type: "string", aliases: ["customer"] },
    { name: "count", type: "long" },
    ...unchanged,
    { name: "currency", type: "string", default: "EUR" },
  ]),
];

/** A record of the first of `ORDER_SCHEMAS`. */
export function order(index) {
  return {
    id: 2n ** 60n + BigInt(index),
    customer: `customer ${index % 1000}`,
    count: index % 50,
    status: index % 2 ? "OPEN" : "PAID",
    legacy: "from the old shop",
    placedAt: 1_700_000_000_000n + BigInt(index),
    note: index % 3 ? null : "Leave at the door",
    lines: [0, 1].map((at) => ({ sku: `s-${index + at}`, quantity: at + 1, price: 9.5 })),
    tags: { channel: "web" },
  };
}

const orderClass = (ownField) => `package com.example;
import java.util.*;
public class Order {
    public enum Status { OPEN, PAID }
    public static class Line { public String sku; public int quantity; public double price; }
    public long id;
    public String customer;
    public int count;
    public Status status;
    public long placedAt;
    public String note;
    public List<Line> lines;
    public Map<String, String> tags;
    ${ownField}
}
`;

/** The same orders as a POJO, which loses a field and gains one. */
export const ORDER_CLASSES = ["public String legacy;", 'public String currency = "EUR";'].map(
  orderClass,
);

export function orderLines(count) {
  const bare = (_, value) => (typeof value === "bigint" ? `#${value}#` : value);
  const lines = Array.from({ length: count }, (_, index) => JSON.stringify(order(index), bare));
  return `${lines.join("\n").replaceAll(/"#|#"/g, "")}\n`;
}
