import type { BuildFact } from "../../engine/format/repository-report";
import type { upgradeWords as english } from "../en/repository-words";
import { code } from "./words";

export function buildFact({ what, value }: BuildFact): string {
  return {
    flink: `Flink ${code(value)}`,
    "flink-avro": code(value),
    encoding: `编码 ${code(value)}`,
  }[what];
}

export const upgradeWords: typeof english = {
  title: "升级计划",
  titleFor: (from, to) => `升级计划：Flink ${from} 到 ${to}`,
  fates: { keeps: "原样保留", migrates: "自动迁移", rewrite: "必须重写", unknown: "无法确定" },
};
