import type { LessonWords } from "../../en/lessons";
import { glossary } from "../glossary";
import { code } from "../words";
import { avroLessons } from "./avro";
import { jobLessons } from "./jobs";
import { keyAndKryoLessons } from "./keys-and-kryo";
import { pojoLessons } from "./pojo";
import { registryLessons } from "./registry";
import { savepointLessons } from "./savepoints";
import { statementLessons } from "./statements";

export const lessons: LessonWords = {
  tracks: {
    pojo: "POJO 状态",
    "keys-and-kryo": "Key 与 Kryo",
    jobs: "算子与 uid",
    avro: "Avro 状态",
    savepoints: "真实的 savepoint",
    registry: "兼容级别",
    statements: "SQL 语句",
  },
  glossary,
  texts: {
    ...pojoLessons,
    ...keyAndKryoLessons,
    ...jobLessons,
    ...avroLessons,
    ...savepointLessons,
    ...registryLessons,
    ...statementLessons,
  },
  list: {
    intro: "先预测变更的后果，再看答案，然后在真实的编辑器里把它改好。",
    progress: (done, all) => `已完成 ${done}/${all}`,
    done: "已完成",
    glossary: "术语表",
    unknown: (id) => `没有课程 ${code(id)}。以下是全部课程。`,
  },
  lesson: {
    all: "全部课程",
    place: (track, number, all) => `${track} · 第 ${number}/${all} 课`,
    more: "补充说明",
    inJob: "在作业中",
    task: "动手试试",
    editIn: (editor) => `请修改带边框的编辑器“${editor}”`,
    editors: { new: "新版", newStatement: "新语句", newTables: "新表" },
    notRun:
      "课程无法运行你的代码来检查它。它只能运行简单的 getter，或只含比较与求和的单条 SELECT。请换一种更简单的写法。",
    safe: "结论变为绿色",
    onlyLeft: (title) => `除“${title}”外没有其他问题`,
    met: "已达成",
    unmet: "尚未达成",
    givensChanged: "旧版和各项设置是题目的一部分。请把它们改回去，或重新开始。",
    firstHint: "显示提示",
    nextHint: "再来一条提示",
    restart: "重新开始",
    passed: "成功了，做得好！",
    next: "下一课",
  },
  prediction: {
    questions: {
      state: "Flink 从 savepoint 恢复时会怎样？",
      registry: "注册最后一个版本时会怎样？",
      statement: "这项变更会带来什么结果？",
    },
    choices: {
      state: {
        none: "可以恢复，所有值都会保留",
        "changes-data": "可以恢复，但有值会丢失或改变",
        unknown: "无法确定，连 Flink 也不知道",
        fails: "恢复失败，或部分记录无法读取",
      },
      registry: {
        none: "可以注册，且该级别的保证成立",
        "changes-data": "可以注册，但有值会丢失或改变",
        unknown: "可以注册，但无法确定会读到什么",
        fails: "被拒绝，或读不了本应能读的记录",
      },
      statement: {
        none: "一切正常，结果依然正确",
        "changes-data": "能运行，但有结果会丢失或改变",
        unknown: "无法确定",
        fails: "有语句失败或被拒绝",
      },
    },
    hidden: "做出预测后才会显示结果。",
    prompt: "先读一读这项变更，再在编辑器下方选择你的预测。",
    right: "预测正确。",
    wrong: "不太对。",
    yours: (choice) => `你选的是“${choice}”。`,
    corrected: (choice, answer) => `你选的是“${choice}”，答案是“${answer}”。`,
    answer: (choice) => `${choice}。`,
  },
  note: {
    intro: "这些内容都会保存在场景的链接、文件和草稿中。",
    title: "标题",
    note: "说明",
    predict: "在读者做出预测之前隐藏结果",
    preview: "预览题目",
    edit: "编辑说明",
    done: "完成",
  },
};
