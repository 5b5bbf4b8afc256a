import { java, migration } from "./case.mjs";

const CART = `public class Cart {
  public String owner; public List<Item> items; public Map<String, Long> counts;
  public Set<String> tags; public UUID token;
}`;
const ITEM = "public class Item { public String sku; public int quantity; }";

/** Flink's reader lists keys that are equal only once, so `isSame` covers a stored key's `extra`. */
function account(id, extra = "", isSame = "true") {
  return `public class Account {
    public String region; public ${id} id; ${extra}
    @Override public int hashCode() { return Objects.hash(region, id); }
    @Override public boolean equals(Object other) {
      return other instanceof Account && id == ((Account) other).id
          && region.equals(((Account) other).region) && ${isSame};
    }
  }`;
}

function job(total) {
  const order = java([`public class Order { public ${total} total; }`]);
  const text = `package com.acme;
    import org.apache.flink.api.common.functions.OpenContext;
    import org.apache.flink.api.common.state.*;
    import org.apache.flink.streaming.api.datastream.KeyedStream;
    import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
    import org.apache.flink.util.Collector;
    public class Totals extends KeyedProcessFunction<Integer, Long, Long> {
      public void open(OpenContext context) {
        getRuntimeContext().getState(new ValueStateDescriptor<>("state", Order.class));
        getRuntimeContext().getListState(new ListStateDescriptor<>("companion", Integer.class));
      }
      public void processElement(Long value, Context context, Collector<Long> out) {}
      static void wire(KeyedStream<Long, Integer> keyed) { keyed.process(new Totals()).uid("state"); }
    }`;
  return { ...order, files: [...order.files, { name: "Totals.java", text }] };
}

/** The operator has a second state, and all that the job needs must come from its code. */
function wholeJob(id, backend, flink) {
  const [old, next] = [{ ...job("int"), flink }, job("long")];
  const whole = migration(id, {
    backend,
    old: { ...old, type: undefined },
    new: { ...next, type: undefined },
    recorded: { old, new: next, companion: true },
    records: [{ total: 5 }, { total: -7 }],
  });
  return { ...whole, scenario: { ...whole.scenario, migration: undefined } };
}

export const JAVA_MIGRATIONS = [
  migration("retype", {
    old: java([
      `public class Order {
        public int id; public float rate; public double price; public long code; public Date at;
        public int[] sizes; public byte[] raw; public Integer visits;
      }`,
    ]),
    new: java([
      `public class Order {
        public long id; public double rate; public BigDecimal price; public String code;
        public Instant at; public List<Long> sizes; public byte[] raw; public Long visits;
        public String note = "none";
      }`,
    ]),
    records: [
      '{"id":7,"rate":0.1,"price":19.99,"code":9007199254740993,"at":1700000000123,"sizes":[1,2],"raw":"AP8=","visits":3}',
      {
        id: -2147483648,
        rate: "NaN",
        price: 0.5,
        code: 0,
        at: null,
        sizes: null,
        raw: null,
        visits: null,
      },
    ],
  }),
  migration("field-rename", {
    backend: "heap",
    old: java(["public class Order { public double amount; public String by; public int gone; }"]),
    new: java([
      "public class Order { public double total; public long fresh; public String customer; }",
    ]),
    fields: { "com.acme.Order.customer": "by" },
    records: [
      { amount: 9.5, by: 'Zoë "\\ 😀\n', gone: 1 },
      { amount: -1.25, by: null, gone: 2 },
    ],
  }),
  migration("class-rename", {
    old: java([
      "public class Order { public Status status; public Payment payment; }",
      "public enum Status { OPEN, PAID }",
      "public class Payment { public int cents; }",
      "public class Card extends Payment { public String number; }",
    ]),
    new: java([
      "public record Purchase(Phase status, Charge payment) {}",
      "public enum Phase { DRAFT, PAID, OPEN }",
      "public class Charge { public long cents; }",
      "public class Card extends Charge { public String number; }",
    ]),
    records: [
      { status: "OPEN", payment: { cents: 5 } },
      { status: "PAID", payment: { "@class": "com.acme.Card", cents: 6, number: "4111" } },
      { status: null, payment: null },
    ],
  }),
  migration("key-change", {
    role: "key",
    old: java([account("int")]),
    new: java([account("long", 'public String tenant = "main";')]),
    records: Array.from({ length: 40 }, (_, i) => ({ region: `r${i % 3}`, id: i - 20 })),
  }),
  migration("key-merge", {
    role: "key",
    old: java([account("int", "public int shard;", "shard == ((Account) other).shard")]),
    new: java([account("int")]),
    records: [
      { region: "eu", id: 1, shard: 0 },
      { region: "us", id: 2, shard: 0 },
      { region: "eu", id: 1, shard: 1 },
    ],
    // Each key holds its record's index, and is found by it.
    decisions: { mergeState: "return Math.min(first, second);" },
    mergedAway: [2],
  }),
  migration("kryo-to-pojo", {
    old: java([
      `class Order {
        private final long id; private final Object tag;
        Order(long id, Object tag) { this.id = id; this.tag = tag; }
      }`,
    ]),
    new: java([
      `public class Order {
        private long id; public Object tag;
        public long getId() { return id; }
        public void setId(long id) { this.id = id; }
      }`,
    ]),
    records: [
      { id: 1, tag: "first" },
      { id: 2, tag: null },
    ],
  }),
  migration("upgrade-with-list", {
    old: java([CART, ITEM], { flink: "1.20" }),
    new: java([CART, ITEM]),
    records: [
      {
        owner: "ada",
        items: [{ sku: "a", quantity: 1 }, null, { sku: "b", quantity: 2 }],
        counts: { a: 1, b: 2, c: null },
        tags: ["new", "sale"],
        token: "123e4567-e89b-12d3-a456-426614174000",
      },
      { owner: null, items: [], counts: null, tags: null, token: null },
    ],
  }),
  migration("decisions", {
    old: java([
      "public class Order { public long quantity; public Integer rank; public Status[] history; }",
      "public enum Status { OPEN, LOST }",
    ]),
    new: java([
      "public class Order { public int quantity; public int rank; public Status[] history; public String label; }",
      "public enum Status { OPEN, CLOSED }",
    ]),
    fields: { "com.acme.Order.label": "@code" },
    records: [
      { quantity: 3, rank: 1, history: ["OPEN"] },
      { quantity: 4, rank: null, history: ["OPEN", "LOST"] },
    ],
    decisions: {
      decideOrderQuantity: "return Math.toIntExact(old);",
      replaceNullOrderRank: "return -1;",
      decideOrderHistory: "return Status.CLOSED;",
      decideOrderLabel: 'return "x" + old.get("quantity");',
    },
    decided: [3, "x3", 4, -1, "CLOSED", "x4"],
  }),
  migration("list-state-with-ttl", {
    role: "list",
    old: java(["public class Click { public int at; }"], { flink: "1.18", ttl: true }),
    new: java(["public class Click { public long at; }"], { flink: "1.20", ttl: true }),
    exportArguments: ["--ttl.state", "P1D"],
    records: [{ at: 1 }, { at: 2 }],
  }),
  migration("map-state-gains-ttl", {
    role: "map-value",
    backend: "heap",
    old: java([ITEM], { flink: "1.20" }),
    new: java([ITEM.replace("int", "long")], { flink: "2.3", ttl: true }),
    records: [
      { sku: "a", quantity: 1 },
      { sku: "b", quantity: 2 },
    ],
  }),
  migration("map-key", {
    role: "map-key",
    old: java([account("int")], { flink: "2.0" }),
    new: java([account("long")], { flink: "2.1" }),
    records: [
      { region: "eu", id: 1 },
      { region: "us", id: 2 },
    ],
  }),
  migration("aggregating-without-package", {
    role: "aggregating",
    ...Object.fromEntries(
      Object.entries({ old: ["int", "1.17"], new: ["long", "1.19"] }).map(
        ([side, [sum, flink]]) => {
          const text = `@lombok.Data public class Sum<T> { private ${sum} sum; private T last; }`;
          return [side, { files: [{ name: "Sum.java", text }], type: "Sum<String>", flink }];
        },
      ),
    ),
    records: [{ sum: 10, last: "x" }],
  }),
  wholeJob("whole-job", "rocksdb", "2.2"),
  wholeJob("whole-job-upgrade", "heap", "1.20"),
];
