import type { CliWords } from "../en/cli";
import { buildFact, upgradeWords } from "./repository-words";
import { FITS, STRATEGY_NAMES } from "./statement-words";
import { code, digits } from "./words";

export const cli: CliWords = {
  risks: {
    none: "提示",
    "changes-data": "数据改变",
    unknown: "无法确定",
    fails: "失败",
    warning: "警告",
    error: "错误",
    allowed: "已放行",
  },
  invalid: "无法分析此输入",
  verdict: (verdict) => `结论：${verdict}`,
  throws: "抛出：",
  fix: "修复：",
  states: "状态",
  records: (areGenerated) => (areGenerated ? "示例记录" : "记录"),
  key: "key",
  before: "之前",
  after: "之后",
  unknownRecord: "无法确定",
  moreRecords: (number) => `另有 ${digits(number)} 条记录`,
  documented: (release) => `Flink ${release} 的行为依据其文档和源码得出，未经实测。`,
  repository: {
    progress: (done) => `正在检查，${Math.floor(100 * done)}%`,
    subject: (jobs, states, types) =>
      [
        jobs > 0 && `${digits(jobs)} 个作业`,
        (states > 0 || types === 0) && `${digits(states)} 个状态`,
        types > 0 && `${digits(types)} 个根类型`,
      ]
        .filter(Boolean)
        .join("，"),
    jobs: "作业",
    job: {
      none: "可以恢复",
      "changes-data": "可以恢复，但数据会丢失或改变",
      unknown: "无法确定",
      fails: "失败",
    },
    otherJobs: (number) => `${digits(number)} 个作业可以恢复，所有值都会保留。`,
    otherStates: (number) => `${digits(number)} 个状态原样恢复。`,
    otherTypes: (number) => `${digits(number)} 个根类型原样恢复。`,
    untouched: (number) => `未改动的状态有 ${digits(number)} 条警告，可用 \`--warnings\` 列出。`,
    allowed: (reason) => `放行原因：${reason}`,
    fromBuild: (facts) => `取自构建文件：${facts.join("；")}。`,
    fact: (fact, place, others, side) =>
      `${side ? `${side === "old" ? "旧" : "新"}版为 ` : ""}${buildFact(fact)}（${code(place)}${others > 0 ? `，另有 ${digits(others)} 处` : ""}）`,
  },
  upgrade: {
    ...upgradeWords,
    line: (fate, why, path) =>
      `${upgradeWords.fates[fate]}。${why}${path ? `（${code(path)}）` : ""}。`,
    generate: "`schema-evolution migrate OLD NEW --out DIR` 可生成重写状态的作业。",
  },
  migration: {
    wrote: (files, folder) =>
      `已将 ${files} 个文件写入 ${folder}。作业的运行方法见其中的 README.md。`,
    assumed: "以下为假定值，请核对是否与你的作业一致",
    stillFailing: "迁移作业解决不了的问题",
    states: "使用新名称的状态",
    fields: "并非来自同名字段的字段",
    decisions: "需在 Decisions.java 中编写",
    notCarried: "不会迁移的内容",
    notes: "注意事项",
  },
  rewrite: {
    progress: (records, fraction) =>
      `${digits(records)} 条记录${fraction === undefined ? "" : `，${Math.floor(100 * fraction)}%`}`,
    record: (number) => `第 ${number} 条记录`,
    moreWarnings: (number) => `另有 ${digits(number)} 条警告`,
    refused: "没有重写任何记录。详情请运行 `check`。",
    failed: (faults, records, unwritten) =>
      `${digits(records)} 条记录中有 ${digits(faults)} 条无法重写${unwritten ? `，因此未写入 ${unwritten}` : ""}。`,
    written: (records, path) => `已将 ${digits(records)} 条记录写入 ${path}。`,
  },
  inspect: {
    savepoint: (type, releases, backend) =>
      `Flink ${releases.join(" 至 ")} 的 ${type}${backend ? `，采用 ${backend} 的原生格式` : ""}`,
    job: (name) => (name === "" ? "不属于任何作业的函数" : `作业 ${name}`),
    noJob: "这些源码没有构建作业，也没有声明状态。",
    parallelism: (parallelism, maximum) => `并行度 ${parallelism}，最大 ${maximum}`,
    key: (type) => `key ${type}`,
    builtIn: (names) => `自带状态：${names.join("、")}`,
    timers: "定时器",
    partial: "可能还有无法读取的状态",
    stateless: (names) => `无状态：${names.join("、")}`,
  },
  statement: {
    rating: (id, fit, isRecommended) =>
      `${STRATEGY_NAMES[id]}${isRecommended ? "（推荐）" : ""}：${FITS[fit]}。`,
    unconfirmed: "（未经证实。）",
    alter: (table) => `原地修改 ${code(table)}：`,
  },
  encodingHint: "如果编码不对，请指定正确的编码，例如 `--encoding gbk`。",
  noRecords: "文件中没有记录，因此使用生成的示例记录。",
  openLink: "在 Schema 演进实验室中打开",
  fileGone: (path) => `${path} 已不存在，也没有新文件定义它的类型。`,
  nothingToCompare: (revision) => `没有同时存在于当前目录和 ${revision} 中的文件，无从比较。`,
};
