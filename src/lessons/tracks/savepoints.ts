import { customer, fromShopSavepoint } from "../examples/savepoint";
import { carries, stores } from "../goals/records";
import { lesson } from "../lesson";

const KNOWN = ["String city", "int orders", "long spentCents"];
const POINTS = "int points";

export const SAVEPOINT_LESSONS = {
  "read-a-savepoint": lesson({
    start: fromShopSavepoint(customer(...KNOWN, "String coupon", POINTS)),
    solution: fromShopSavepoint(customer(...KNOWN, "String lastCoupon", POINTS)),
    answer: "changes-data",
    rule: "pojo/field-renamed",
    goals: {
      points: stores("points", /\b(int|Integer|long|Long)$/),
      coupons: carries("lastCoupon"),
    },
  }),
};
