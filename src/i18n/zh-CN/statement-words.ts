import type { Construct, StrategyFit, StrategyId } from "../../engine/format/statement-report";
import { zh } from "./words";

/** Each as the subject of a sentence, and what it does about its state. */
export const CONSTRUCTS: Record<Construct, { name: string; keeps: string }> = {
  "group-by": { name: "`GROUP BY`", keeps: "会保存每个分组的累计结果" },
  aggregate: { name: "聚合", keeps: "会保存所有行的累计结果" },
  distinct: { name: "`DISTINCT`", keeps: "会保存见过的每一行" },
  "window-aggregate": { name: "窗口聚合", keeps: "会保存每个未关闭窗口的结果" },
  "session-window": { name: "会话窗口", keeps: "会保存每个未结束会话的行" },
  over: { name: "`OVER`", keeps: "会保存每个分区中较早的行" },
  "top-n": { name: "Top-N", keeps: "会保存目前排名靠前的行" },
  "window-top-n": { name: "窗口 Top-N", keeps: "会保存每个未关闭窗口中排名靠前的行" },
  deduplication: { name: "去重", keeps: "会为每个 key 保存一行" },
  join: { name: "Join", keeps: "会保存两侧的所有行" },
  "outer-join": { name: "Outer Join", keeps: "会保存两侧的所有行" },
  "interval-join": { name: "Interval Join", keeps: "会保存两侧最近的行" },
  "window-join": { name: "窗口 Join", keeps: "会保存每个未关闭窗口中两侧的行" },
  "temporal-join": { name: "Temporal Join", keeps: "会保存右表的各个版本" },
  "semi-join": { name: "`IN` 或 `EXISTS`", keeps: "会保存两侧的所有行" },
  "anti-join": { name: "`NOT IN` 或 `NOT EXISTS`", keeps: "会保存两侧的所有行" },
  subquery: { name: "子查询", keeps: "会保存自身的结果以及依赖它的行" },
  "set-operation": { name: "集合操作", keeps: "会保存见过的每一行" },
  "match-recognize": { name: "`MATCH_RECOGNIZE`", keeps: "会保存每个已开始的匹配" },
  sort: { name: "`ORDER BY`", keeps: "会保存 watermark 尚未越过的行" },
  limit: { name: "`LIMIT`", keeps: "会保存行数" },
  "table-function": { name: "作用于表的函数", keeps: "会保存其代码指定的内容" },
  "upsert-table": { name: "读取 upsert 表", keeps: "会保存每个 key 的最后一行" },
  "retract-table": { name: "读取 retract 表", keeps: "不保存任何内容" },
};

/** A clause that says what a construct keeps. */
export function keepsState(construct: Construct): string {
  return zh`${CONSTRUCTS[construct].name} ${CONSTRUCTS[construct].keeps}`;
}

/** Each as what to do. */
export const STRATEGY_ACTIONS: Record<StrategyId, string> = {
  "materialized-table": "使用物化表",
  "new-table": "重新处理并写入新表",
  "from-timestamp": "从某个时间戳起重新处理",
  "carry-offsets": "沿用 offset",
  "in-place": "原地覆盖原表",
};

export const STRATEGY_NAMES: Record<StrategyId, string> = {
  "materialized-table": "物化表",
  "new-table": "新表",
  "from-timestamp": "从时间戳开始",
  "carry-offsets": "沿用 offset",
  "in-place": "原地升级",
};

export const FITS: Record<StrategyFit, string> = {
  fits: "适用",
  "has-cost": "适用，但有代价",
  "does-not-fit": "不适用",
};
