import type { PageWords } from "../en/page";
import { code, digits } from "./words";

export const risks: PageWords["risks"] = {
  none: "安全",
  "changes-data": "数据改变",
  unknown: "无法确定",
  fails: "失败",
};

export const stepStatuses: PageWords["stepStatuses"] = {
  done: "完成",
  uncertain: "不确定",
  fails: "在此中止",
  "not-reached": "未执行",
};

export const headline: PageWords["headline"] = {
  starting: "正在读取新旧两版…",
  noResult: "暂无结论",
  stale: "已过时：这是修改之前的结论",
};

export const fields: PageWords["fields"] = {
  title: "字段",
  map: "字段映射",
  outcomes: {
    kept: "保留",
    added: "新增",
    dropped: "丢弃",
    renamed: "重命名",
    promoted: "类型提升",
    reinterpreted: "含义改变",
    incompatible: "不兼容",
    opaque: "不透明",
  },
  absent: "无此字段",
  unchanged: (number) => `${digits(number)} 个未变`,
};

export const findings: PageWords["findings"] = {
  title: "检查结果",
  none: "没有发现问题。",
  warning: "警告",
  exception: "异常：",
  diagnostics: { error: "输入有误", warning: "关于输入的提示" },
  showMore: (number) => `显示更多（还有 ${digits(number)} 项）`,
};

export const records: PageWords["records"] = {
  title: "记录",
  summary: (total, generated) => `${digits(total)} 条${generated ? "（自动生成）" : ""}`,
  none: "没有可显示的记录。",
  statuses: {
    same: "未变",
    changed: "已改变",
    unknown: "无法确定",
    fails: "无法读取",
    invalid: "无效",
  },
  filter: "筛选记录",
  choose: "选择记录",
  all: "全部",
  counted: (status, number) => `${status} ${digits(number)}`,
  numbered: (number) => `记录 ${digits(number)}`,
  field: "字段",
  before: "之前",
  after: "之后",
  wholeValue: "值",
  changes: { dropped: "丢失", added: "新增", altered: "改变" },
  computedBy: (expression) => `由 ${code(expression)} 计算得出`,
  storedAs: (text) => `存储为 ${text}`,
  fateUnknown: "无法确定会读出什么。",
  unlisted: (number) => `另有 ${digits(number)} 条记录已计入，但未列出。`,
  edit: "编辑",
  editLabel: "编辑记录",
  yours: "你的记录",
  startFromGenerated: "使用生成的记录",
  openFile: "打开记录文件",
  close: "关闭记录编辑器",
  placeholder: "每行一条 JSON 记录，或拖入文件。",
};

export const bytes: PageWords["bytes"] = {
  title: "字节",
  roles: {
    value: "值",
    "null-flag": "null 标志",
    header: "头部",
    length: "长度",
    branch: "union 分支",
    "class-name": "类名",
  },
  size: (number) => `${digits(number)} 字节`,
  noValidRecord: "没有可显示的字节：所有记录都无效。",
  none: "没有可显示的字节。Kryo 或自定义序列化器写出的字节不在模拟范围内。",
  notWritten: "没有可显示的字节：该记录不会被重新写入，或其布局不在模拟范围内。",
  cutShort: "……其余从略",
  legend: "加粗的字节是值，浅色的是标志、长度和分支。将指针移上去可查看名称。",
};

export const fixes: PageWords["fixes"] = {
  title: "修复",
  preview: "预览修复",
  riskAfter: (risk) => `修复后：${risk}`,
  riskLeft: (risk) => `修复后整体：${risk}`,
  riskStays: (risk) => `仍为：${risk}`,
  mendsThis: "修复此项",
  newFile: (name) => `${name}（新文件）`,
  openAll: "全部修复…",
  all: "全部修复",
  apply: (number) => `应用 ${number} 项修复`,
  left: (number) => (number === 0 ? "没有遗留问题。" : `还有 ${number} 项需要你自行处理：`),
};

export const runs: PageWords["runs"] = {
  titles: {
    read: "正在读取文件",
    files: "正在检查文件",
    evaluate: "正在检查记录",
    rewrite: "正在重写记录",
  },
  cancel: "取消",
  download: "下载重写后的记录",
  leftOut: (written, leftOut) =>
    written === 0
      ? "没有任何记录能够重写，因此没有可下载的内容。"
      : `文件包含 ${digits(written)} 条记录，另有 ${digits(leftOut)} 条因无法重写而未包含。`,
};
