import type { SAVEPOINT_LESSONS } from "../../../lessons/tracks/savepoints";
import type { LessonTexts } from "../../teaching";

export const savepointLessons: LessonTexts<typeof SAVEPOINT_LESSONS> = {
  "read-a-savepoint": {
    title: "Read a real savepoint",
    story:
      "Your change only adds `points` to `Customer`. But nobody knows which commit is running, so Old is no source this time: it is a savepoint that Flink wrote. Compare the class that it describes with yours.",
    why: "The running job calls the field `lastCoupon`. An earlier commit renamed it to `coupon`, and was never deployed. Flink matches fields by name, so it would drop Amara’s `WELCOME10` and every other coupon. Two versions of the source would not have shown this.",
    more: [
      "A savepoint does not tell `int` from `Integer`, since Flink stores both alike.",
      "Drop your own savepoint’s folder on Old. It is read in the browser, and nothing is uploaded.",
      "Links and drafts hold a savepoint’s structure alone, without its keys or values.",
      "With New empty, the page lists all that the savepoint holds, and can draft its classes.",
    ],
    task: "Add `points`, and let every customer keep their coupon.",
    goals: { points: "`points` is stored", coupons: "Every stored coupon is restored" },
    hints: [
      "The savepoint cannot change, so the class has to fit it.",
      "Look at the names of the fields in Old.",
      "Write `public String lastCoupon;`.",
    ],
  },
};
