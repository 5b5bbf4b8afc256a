import type { SAVEPOINT_LESSONS } from "../../../lessons/tracks/savepoints";
import type { LessonTexts } from "../../teaching";

export const savepointLessons: LessonTexts<typeof SAVEPOINT_LESSONS> = {
  "read-a-savepoint": {
    title: "读取真实的 savepoint",
    story:
      "你的改动只是给 `Customer` 添加了 `points`。但没人知道线上运行的是哪个提交，所以这次旧版不是源码，而是 Flink 写出的 savepoint。请把它描述的类和你的类比一比。",
    why: "运行中的作业把这个字段叫作 `lastCoupon`。更早的一个提交把它改名为 `coupon`，却从未部署。Flink 按名称匹配字段，所以 Amara 的 `WELCOME10` 和其他所有优惠券都会丢失。只比较两个版本的源码是看不出这一点的。",
    more: [
      "savepoint 不区分 `int` 和 `Integer`，因为 Flink 用同样的方式存储两者。",
      "把你自己的 savepoint 文件夹拖放到旧版即可。它只在浏览器中读取，不会上传。",
      "链接和草稿只包含 savepoint 的结构，不含其中的 key 和值。",
      "新版为空时，页面会列出 savepoint 的全部内容，还能起草它的类。",
    ],
    task: "添加 `points`，同时让每位顾客都保留自己的优惠券。",
    goals: { points: "`points` 会被存储", coupons: "已存储的优惠券全部恢复" },
    hints: [
      "savepoint 无法修改，所以只能让类去适应它。",
      "看看旧版中各个字段的名称。",
      "写成 `public String lastCoupon;`。",
    ],
  },
};
