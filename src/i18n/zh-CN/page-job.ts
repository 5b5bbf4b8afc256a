import type { PageWords } from "../en/page";

export const job: PageWords["job"] = {
  title: "作业",
  jobs: "作业",
  graph: "作业图",
  table: "作业的算子",
  asTable: "以表格显示",
  overview: "显示完整的作业图",
  columns: { operator: "算子", identity: "Flink 识别它的依据", states: "状态" },
  kinds: { source: "Source", operator: "算子", sink: "Sink" },
  fates: {
    kept: "保留",
    added: "新增",
    removed: "已删除",
    "id-changed": "ID 已变",
    misplaced: "状态错位",
    refused: "被拒绝",
    unknown: "ID 未知",
  },
  shortVerdicts: {
    "as-is": "可恢复",
    reconfigured: "可恢复",
    migrated: "会迁移",
    incompatible: "失败",
    unverifiable: "无法确定",
  },
  uid: "uid",
  noUid: "无 uid",
  settings: { id: "ID", maxParallelism: "最大并行度", parallelism: "并行度" },
  onlyOn: { old: "仅旧版", new: "仅新版" },
  readsFrom: (names, earlier) =>
    `上游：${names.join("、")}${earlier.length > 0 ? `（原为 ${earlier.join("、")}）` : ""}`,
  builtIn: (names) => `由 Flink 或连接器保存：${names}`,
  showFields: (name, type) => `查看“${name}”的字段：${type}`,
  operatorNamed: (name) => `算子“${name}”中`,
  unchecked: {
    title: "作业检查已关闭",
    why: "编辑器上方选定了类型，因此只比较该类型，不检查作业的算子、uid 和其他状态。",
    headline: "只比较所选的类型，作业检查已关闭。",
    choice: (name) => `${name}（将关闭作业检查）`,
    wholeJob: "整个作业",
    turnOn: "检查整个作业",
  },
  ofSavepoint: {
    question: "由哪个作业恢复此 savepoint？",
    chosen: (name) => `已按 ${name} 检查`,
    again: "选择其他作业",
  },
  records: {
    of: (state) => `属于“${state}”`,
    give: (state) => `改用于“${state}”`,
  },
};
