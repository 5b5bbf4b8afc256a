import { allOf, not } from "../goals/combine";
import { hasGetter, readsTooEarly, returnsTrue } from "../goals/java";
import { carries, finds, lacks, restoresAs, stores, storesAny } from "../goals/records";
import { lesson } from "../lesson";
import { javaClass, stateTask } from "../scenarios";

const NAME = "public String name;";
const EMAIL = "public String email;";
const ID = "public String id;";
const AMOUNT = "public double amount;";
const TOTAL = "public double total;";
const VIEWS = "public int views;";
const DEVICE = "public String device;";

function parcel(constants: string): string {
  return javaClass(
    "Parcel",
    `public enum Status { ${constants} }`,
    "",
    ID,
    "public Status status;",
  );
}

/** It sets `amount` after the constructor has run, as Flink does. */
const TOTAL_IS_AMOUNT = hasGetter(
  /total/i,
  (getter) => `Order a = new Order(), b = new Order(); a.amount = 9.5; b.amount = 120.25;
    return a.${getter}() == 9.5 && b.${getter}() == 120.25;`,
);

export const POJO_LESSONS = {
  "state-and-savepoints": lesson({
    ...stateTask({
      old: javaClass("Customer", NAME, "public int points;"),
      start: javaClass("Customer", NAME, "public int points = 100;"),
      solution: javaClass("Customer", NAME, "public int points = 250;"),
    }),
    answer: "none",
    goals: {
      bonus: returnsTrue("return new Customer().points == 250;"),
      points: carries("points"),
    },
  }),
  "add-field": lesson({
    ...stateTask({
      old: javaClass("Member", NAME, EMAIL),
      start: javaClass("Member", NAME, EMAIL, "public String tier;"),
      solution: javaClass("Member", NAME, EMAIL, 'public String tier = "basic";'),
    }),
    answer: "none",
    rule: "pojo/field-added",
    goals: { tier: restoresAs("tier", "basic") },
  }),
  "remove-field": lesson({
    ...stateTask({
      old: javaClass("Member", NAME, EMAIL, "public String fax;"),
      start: javaClass("Member", NAME),
      solution: javaClass("Member", NAME, EMAIL),
    }),
    answer: "changes-data",
    rule: "pojo/field-removed",
    tolerates: "pojo/field-removed",
    goals: { name: carries("name"), email: carries("email"), fax: lacks("fax") },
  }),
  "rename-field": lesson({
    ...stateTask({
      old: javaClass("Order", ID, AMOUNT),
      start: javaClass("Order", ID, TOTAL),
      solution: javaClass("Order", ID, AMOUNT, "", "public double getTotal() { return amount; }"),
    }),
    answer: "changes-data",
    rule: "pojo/field-renamed",
    goals: { total: TOTAL_IS_AMOUNT },
    mistakes: {
      early: readsTooEarly("amount"),
      empty: allOf(
        carries("amount"),
        not(lacks("total")),
        not(TOTAL_IS_AMOUNT),
        not(readsTooEarly("amount")),
      ),
    },
    jobCode: `Order order = state.value();
if (order.total == null) {
  order.total = order.amount;
  state.update(order);
}`,
  }),
  "change-type": lesson({
    ...stateTask({
      old: javaClass("Video", ID, VIEWS),
      start: javaClass("Video", ID, "public long views;"),
      solution: javaClass("Video", ID, VIEWS, "public long allViews;"),
    }),
    answer: "fails",
    rule: "pojo/field-retyped",
    goals: { wide: storesAny(/\b(long|Long|BigInteger)$/), views: carries("views") },
    mistakes: { early: readsTooEarly("views") },
    jobCode: `Video video = state.value();
video.allViews += video.views;
video.views = 0;
state.update(video);`,
  }),
  "rename-class": lesson({
    ...stateTask({
      old: javaClass("Session", ID, VIEWS),
      start: javaClass("Session", ID, VIEWS, DEVICE).replace("example", "example.web"),
      solution: javaClass("Session", ID, VIEWS, DEVICE),
    }),
    answer: "fails",
    rule: "pojo/class-renamed",
    goals: { device: stores("device", /String$/) },
  }),
  "enum-constants": lesson({
    ...stateTask({
      old: parcel("NEW, FAXED, SENT"),
      start: parcel("NEW, SENT, LOST"),
      solution: parcel("NEW, FAXED, SENT, LOST"),
    }),
    answer: "fails",
    rule: "enum/constant-removed",
    goals: { lost: finds("enum/constants-changed", "LOST") },
  }),
};
