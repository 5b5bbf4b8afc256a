import type { PageWords } from "../en/page";
import { CONSTRUCTS, FITS, keepsState, STRATEGY_NAMES } from "./statement-words";
import { code, digits } from "./words";

type Differences = PageWords["statement"]["differences"];

const aspects: Differences["aspects"] = {
  query: () => "查询",
  property: (name) => `属性 ${code(name)}`,
  principal: () => "执行主体",
  "compute-pool": () => "计算池",
  "table-name": (name) => `表名（现为 ${code(name)}）`,
  columns: (name) => `${code(name)} 的列`,
  "derived-column": (name, part) => `${code(name)} 的列 ${code(part)}`,
  "primary-key": (name) => `${code(name)} 的主键`,
  watermark: (name) => `${code(name)} 的 watermark`,
  option: (name, part) => `${code(name)} 的选项 ${code(part)}`,
  distribution: (name) => `${code(name)} 的分桶方式`,
  function: (name) => `函数 ${code(name)}`,
  view: (name) => `视图 ${code(name)}`,
};

const remedies: Differences["remedies"] = {
  "alter-table": { tag: "原地修改", text: "可用 `ALTER TABLE` 修改，只对之后创建的语句生效。" },
  registry: {
    tag: "在 Schema Registry 中修改",
    text: "为该 topic 的 schema 注册新版本。`ALTER TABLE` 不能修改物理列。",
  },
  "stop-and-resume": {
    tag: "停止后恢复",
    text: "停止语句，修改后再恢复运行。状态和 offset 都会保留，但会暂时出现延迟。",
  },
  "new-statement": { tag: "需要新语句", text: "这一项在语句的整个生命周期内都不会改变。" },
  "new-table": { tag: "需要新表", text: "这一项属于 topic，在创建时就已固定。" },
};

export const statement: PageWords["statement"] = {
  carry: "用 SQL 语句检查",
  carryHint: "看看这对版本对运行中的 Flink SQL 语句有何影响",
  question: "变更内容",
  questions: { table: "表变更", query: "查询变更" },
  edited: "已编辑",
  panes: {
    table: { old: "语句", catalog: "旧表", newCatalog: "新表", new: "新语句" },
    query: { old: "旧语句", catalog: "表", newCatalog: "表", new: "新语句" },
  },
  placeholders: {
    old: "粘贴运行中的语句：INSERT INTO、CREATE TABLE … AS 或 SELECT。",
    new: "编写用来替换它的语句。",
    catalog: "粘贴它读写的每张表的 CREATE TABLE。",
    newCatalog: "写出这些表现在的定义。",
    schema: "粘贴该 topic 的 Avro schema。",
  },
  dropHint: "拖放 .sql 或 .avsc 文件",
  reset: "恢复为与旧版相同",
  tables: {
    title: "表",
    ddl: "DDL",
    add: "添加表",
    fromAvro: "从 Avro schema 建表",
    fromAvroHint: "各列遵循 Confluent 的类型映射。",
    name: "表名",
    createdWith: "创建语句时所用的版本",
    version: (index) => `v${index + 1}`,
  },
  verdictLabel: "Confluent Cloud：",
  notChecked: "未检查",
  verdicts: {
    unchanged: "未变",
    "keeps-running": "继续运行",
    "needs-new-statement": "必须替换",
    breaks: "会失败",
  },
  plan: {
    title: (stateful, updating) =>
      `${stateful ? "有状态" : "无状态"}，${updating ? "会更新结果" : "仅追加"}`,
    ofNew: (title) => `新语句：${title}`,
    noCause: "每个输出行只来自一个输入行。",
    clause: (construct) => CONSTRUCTS[construct].name,
    effect: (stateful, updating) =>
      [stateful && "保存状态", updating && "产生更新"].filter(Boolean).join("，"),
    hint: (construct) => `${keepsState(construct)}。点击可在 SQL 中定位。`,
  },
  columns: {
    title: "列",
    sources: "源表",
    sinks: "输出",
    sourceOutcomes: { added: "被忽略", dropped: "已删除", incompatible: "无法读取" },
    recreatedOutcomes: { added: "重建后才有", dropped: "重建后没有" },
    retyped: (from, to) => `${from} → ${to}`,
    decides: "条件、key 或排序用到了它",
    madeFrom: (paths) => `来自 ${paths.join("、")}`,
    more: (number) => `另有 ${digits(number)} 列。`,
    start: ({ changed, bootstraps, unchecked }) => {
      if (!bootstraps) return "历史数据不可读";
      if (unchecked) return "历史数据未检查";
      return changed ? "历史数据可读" : undefined;
    },
    startHint: "现在创建的语句能否从最早的 offset 起读到正确的值",
  },
  records: { before: "Topic 中", after: "语句读到", dropped: "被忽略", added: "默认值" },
  differences: {
    title: "如何变更",
    none: "新旧两版没有差异。编辑表或语句，即可看到每项变更需要怎么做。",
    aspects,
    remedies,
    alsoChange: "同时修改",
    assignments: { principal: "执行主体", "compute-pool": "计算池" },
    deletion: "删除 topic",
    deletionText:
      "语句持有每张表定义的快照，但不包括其 topic。topic 一旦删除，语句会进入 FAILED、STOPPED 或 RECOVERING 状态。",
  },
  strategies: {
    title: "策略",
    none: "旧 SQL 在新表上无法编译。请编写新语句，再查看如何切换。",
    names: STRATEGY_NAMES,
    fits: FITS,
    recommended: "推荐",
    steps: "步骤",
    unconfirmed: "未经证实",
    unconfirmedHint: "Confluent 的文档对此没有明确说明，请先试验再依赖它。",
    evidence: "Confluent Cloud 的行为依据其文档得出，未经实测。",
    restartAt: "重新处理的起点（UTC）",
    offsets: "已停止语句的 latestOffsets，用于手动设置",
    offsetsPlaceholder: "rides: partition:0,offset:23;partition:1,offset:65",
    copy: "复制 SQL",
  },
};
