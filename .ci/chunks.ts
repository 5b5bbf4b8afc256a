// Left to itself, the bundler makes a chunk for each set of modules with the same users: dozens of
// small files, each a request or a read. A group takes its modules with all that they import, unless
// an earlier group has. A dot in a pattern stands for the slash of any system.

export const PAGE_GROUPS = [
  { name: "shell", tags: ["$initial" as const], test: /^(?!.*service-worker)/ },
  { name: "menu", test: /ui.controls.Menu\.tsx/ },
  {
    name: "workspace",
    test: /ui.(result.\w+|field-map.FieldMap|bytes.BytesView|records.RecordsPane|findings.FindingsPane|layout.TabbedInput)\.tsx/,
  },
];

export const WORKER_GROUPS = [
  // Every kind of scenario needs Avro and the rules.
  {
    name: "tasks",
    test: /worker.tasks\.ts|engine.(rules.finding\.ts|avro.(?!container|paste|transcode))/,
  },
  { name: "state", test: /engine.(flink|repository).evaluate\.ts/ },
];

export const CLI_GROUPS = [
  {
    name: "basics",
    test: /engine.(util.|on-demand|format.(choices|diagnostic|field-map|file-kinds|limits|report|risk|source|stored)\.ts)/,
  },
  { name: "avro-parser", test: /engine.avro.(parse.parse|to-json)\.ts/ },
  {
    name: "snapshots",
    test: /engine.flink.(source.draft|savepoint.(listing|serializer-name))\.ts/,
  },
];
