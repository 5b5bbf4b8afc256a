import { declares, either, finds, hasField, hasFieldOfType, lacksField } from "../goals";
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

export const POJO_LESSONS = {
  "add-field": lesson({
    ...stateTask({
      old: javaClass("Member", NAME, EMAIL),
      start: javaClass("Member", NAME, EMAIL, "public String tier;"),
      solution: javaClass("Member", NAME, EMAIL, 'public String tier = "basic";'),
    }),
    answer: "none",
    rule: "pojo/field-added",
    goals: { tier: finds("pojo/field-added", "tier", '"basic"') },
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
    goals: { name: hasField("name"), email: hasField("email"), fax: lacksField("fax") },
  }),
  "rename-field": lesson({
    ...stateTask({
      old: javaClass("Order", ID, AMOUNT),
      start: javaClass("Order", ID, TOTAL),
      solution: javaClass("Order", ID, AMOUNT, TOTAL),
    }),
    answer: "changes-data",
    rule: "pojo/field-renamed",
    goals: { total: either(hasField("total"), declares(/\b(getTotal|total)\s*\(/)) },
  }),
  "change-type": lesson({
    ...stateTask({
      old: javaClass("Video", ID, VIEWS),
      start: javaClass("Video", ID, "public long views;"),
      solution: javaClass("Video", ID, VIEWS, "public long allViews;"),
    }),
    answer: "fails",
    rule: "pojo/field-retyped",
    goals: { wide: hasFieldOfType(/^(long|Long|BigInteger)$/) },
  }),
  "rename-class": lesson({
    ...stateTask({
      old: javaClass("Session", ID, VIEWS),
      start: javaClass("Session", ID, VIEWS, DEVICE).replace("example", "example.web"),
      solution: javaClass("Session", ID, VIEWS, DEVICE),
    }),
    answer: "fails",
    rule: "pojo/class-renamed",
    goals: { device: hasField("device") },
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
