import type { StateVerdict, StepId } from "../../engine/format/state-report";
import type { AvroClass, Backend, Role } from "../../engine/format/state-scenario";
import { buildFact, upgradeWords } from "./repository-words";
import { code } from "./words";

const roles: Record<Role, string> = {
  value: "Value state",
  list: "List state",
  "map-value": "Map state, as the value",
  "map-key": "Map state, as the key",
  key: "Key of a keyed stream",
  reducing: "Reducing state",
  aggregating: "Aggregating state",
  "operator-list": "Operator list state",
  "broadcast-value": "Broadcast state, as the value",
};

const backends: Record<Backend, string> = { rocksdb: "RocksDB", heap: "Heap" };

const avroClasses: Record<AvroClass, string> = {
  specific: "Generated class",
  generic: "GenericRecord",
};

const verdicts: Record<StateVerdict, string> = {
  "as-is": "compatible as is",
  reconfigured: "compatible once reconfigured",
  migrated: "compatible after migration",
  incompatible: "incompatible",
  unverifiable: "cannot be verified",
};

const stepNames: Record<StepId, string> = {
  savepoint: "Take the savepoint",
  load: "Load the old serializer",
  compare: "Compare it with the new one",
  read: "Read the stored values",
  write: "Write them with the new serializer",
};

export const state = {
  sides: { old: "Old", new: "New" },
  editorLabel: (side: "old" | "new", name: string): string => `${name}, the ${side} code`,
  placeholders: {
    old: "Paste the class, job or Avro schema that wrote the state, or drop a savepoint.",
    new: "Paste the class, job or Avro schema that should restore the state.",
  },
  role: "Used in",
  roles,
  backend: "Backend",
  backends,
  setByJob: "The job’s state descriptor sets this",
  upgrade: (from: string, to: string): string => `Same code, ${from} → ${to}`,
  upgradeHint: "What does the Flink upgrade alone do to the old side’s state?",
  toRegistry: "Ask the registry",
  toRegistryHint: "Carry these two schemas to the Registry workspace, whose answer can differ",
  swap: "Swap",
  swapHint: "Swap the old and the new code, as in a rollback",
  flink: "Flink",
  releaseLabels: {
    old: "The Flink release that wrote the savepoint",
    new: "The Flink release that restores it",
  },
  ttl: "TTL",
  ttlHint: "Whether the state has a time to live",
  avroClass: "The Java class of the Avro state",
  avroClasses,
  type: "The state’s type",
  typeCaption: "Type",
  automaticType: "Automatic",
  otherType: "Another type…",
  typePlaceholder: "List<com.example.Order>",
  verdictLabel: "Flink:",
  verdicts,
  states: "States of the job",
  allStates: "All states of the job",
  types: "Root types",
  allTypes: "All root types",
  everyType: "Every root type",
  typeNamed: (name: string): string => `In the type ${name}`,
  build: {
    title: "Taken from the build",
    fact: buildFact,
    option: "As the build says",
    face: (release: string, isStated: boolean): string =>
      isStated ? `${release} (build)` : release,
  },
  plan: {
    ...upgradeWords,
    because: (title: string, path: string): string => (path ? `${title}, at ${code(path)}` : title),
    showJob: "Show the job that rewrites it",
  },
  moreStates: (number: number): string => `${number} more`,
  stateNamed: (name: string): string => `In the state “${name}”`,
  fates: { added: "new, starts empty", lost: "lost" },
  describe: (role: string, type: string, ttl: boolean, uid?: string): string =>
    [role, type, ttl && "with TTL", uid && `uid ${uid}`].filter(Boolean).join(" · "),
  exampleSide: {
    headline: {
      old: "Your code is being compared with the example, which Old still holds.",
      new: "Your code is being compared with the example, which New still holds.",
    },
    title: { old: "Old is still the example", new: "New is still the example" },
    advice: {
      old: "Paste or drop the deployed code on Old, or drop its savepoint.",
      new: "Paste or drop the changed code on New, or edit a copy of Old.",
    },
    copy: { old: "Copy New to Old", new: "Copy Old to New" },
  },
  missing: {
    title: "Some source is missing",
    advice: "Add each type’s file and paste its code, or drop the files on the editor.",
    add: (type: string, side: "old" | "new"): string => `Add ${type} to ${side}`,
  },
  evidence: {
    title: "Taken from Flink’s docs and source",
    note: (releases: string[]): string =>
      `What Flink ${releases.join(" and ")} would do was not recorded from a running job, so test this restore before you rely on it.`,
  },
  steps: { title: "Restore steps", names: stepNames },
  collision: {
    title: "Colliding keys",
    before: "These two keys, each with its own state,",
    after: "would become this one",
    note: "RocksDB finds state by a key’s bytes, so the two would claim one place.",
  },
};
