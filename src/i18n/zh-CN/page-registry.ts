import type { VersionPair } from "../../engine/format/registry-scenario";
import type { PageWords } from "../en/page";
import { javaDifference } from "./jsonata4java";
import { code } from "./words";

const roles = { writer: "写入方", reader: "读取方" };

/** Versions are counted from 0, and named from 1. */
function version(index: number): string {
  return `v${index + 1}`;
}

function pair({ reader, writer }: VersionPair): string {
  return `${version(reader)} 读取 ${version(writer)}`;
}

export const registry: PageWords["registry"] = {
  version,
  pair,
  unpromisedPair: (each) => `${pair(each)}（此级别不作保证）`,
  roles,
  versionLabels: { writer: "写入所用的版本", reader: "读取所用的版本" },
  editorLabel: (name, role) => `${roles[role]}的 ${name}`,
  placeholder: "粘贴 Avro schema、IDL 或注册中心的响应。",
  dropHint: (index) => `拖入一个文件作为 ${version(index)}，或拖入多个作为新版本`,
  schema: "Schema",
  level: "级别",
  levelLabel: "兼容级别",
  levels: "各级别",
  levelHint: (level, verdict, risk) => `${level}：${verdict}。风险：${risk}。`,
  verdictLabel: "注册中心：",
  verdicts: { accepted: "接受", rejected: "拒绝" },
  acceptedWith: {
    none: "接受",
    "changes-data": "接受，但数据改变",
    unknown: "接受，但无法验证",
    fails: "接受，但读取失败",
  },
  reasonTitle: "注册中心检查什么",
  notesTitle: "补充说明",
  newGroup: "新建兼容组",
  newGroupHint: "起草承接此变更所需的元数据和迁移规则",
  toState: "用 Flink 状态检查",
  toStateHint: "把当前这对版本带到“状态”工作区，那里的结论可能不同",
  swap: "交换",
  swapHint: "交换写入方和读取方",
  versions: {
    title: "版本（从旧到新）",
    roles: { writer: "写入", reader: "读取" },
    group: (value) => `组 ${value}`,
    add: "添加版本",
    addCopy: "新建版本",
    addHint: "以最后一个版本的副本为起点。",
    openFiles: "打开文件作为版本…",
    openFilesHint: "按文件名排序。",
    openAs: { writer: "作为写入方打开", reader: "作为读取方打开" },
    duplicate: "创建副本",
    moveEarlier: "前移",
    moveLater: "后移",
    remove: "移除",
  },
  references: {
    add: "添加引用",
    addEmpty: "新建引用",
    hint: "另一个 schema，当前 schema 用到了其中的类型。",
    openFiles: "打开文件作为引用…",
    dropHint: "拖放此版本引用的 schema",
  },
  metadata: {
    title: "元数据",
    groupBy: "版本分组依据",
    noGroups: "属性",
    value: (key) => `${key} 的值`,
    remove: (key) => `移除 ${key}`,
    newKey: "新属性",
    add: "添加属性",
  },
  rules: {
    tab: (number) => `元数据和规则${number > 0 ? `（${number}）` : ""}`,
    title: (index) =>
      index === 0 ? "迁移规则" : `${version(index - 1)} 与 ${version(index)} 之间的迁移规则`,
    firstVersion: "两个版本之间的规则保存在较新的版本上。",
    inherited: "此版本未声明规则，因此继承上一个版本的规则。",
    stopInheriting: "设为无规则",
    add: "添加规则",
    named: (name) => `规则 ${name}`,
    name: "名称",
    mode: "方向",
    kind: "种类",
    enabled: "启用",
    inJava: javaDifference,
    expression: "JSONata 表达式",
    remove: "移除规则",
  },
  matrix: {
    title: "矩阵",
    label: "各版本相互读取的结果",
    column: (index) => `${version(index)} 写入`,
    row: (index) => `${version(index)} 读取`,
    marks: (checked, migrated) =>
      [checked && "已检查", migrated && "经规则迁移"].filter(Boolean).join(" · "),
    cell: (each, risk) =>
      [`${pair(each)}：${risk}`, each.checked && "已检查", each.migrated && "经规则迁移"]
        .filter(Boolean)
        .join("，"),
    legend: "在此级别下，注册中心只检查带边框的版本对。点击任意一对即可打开。",
    problems: (each) => `${pair(each)} 时，Avro 的检查报告`,
  },
  migration: {
    title: "迁移",
    written: (index) => `以 ${version(index)} 写入`,
    step: (rule, from, to) => `${version(from)} → ${version(to)}，经由 ${code(rule)}`,
    read: (index) => `以 ${version(index)} 读取`,
  },
  registration: {
    title: "导出",
    subject: "Subject",
    version: "版本",
    latest: "最新",
    subjectOf: (name) => `${name} 的 subject`,
    versionOf: (name) => `${name} 的版本`,
    config: "配置 subject",
    last: "注册最后一个版本",
    reference: (name) => `注册引用 ${code(name)}`,
    groupFirst: "不设置 `compatibilityGroup`，注册中心会拒绝新兼容组的第一个版本。",
    pinned: (number) => `如果该 subject 的版本 ${number} 已是这个 schema，可跳过此步。`,
    copyAll: "全部复制为 curl",
    copy: "复制为 curl",
    download: "保存请求体",
  },
};
