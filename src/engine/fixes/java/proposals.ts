import { openScenario, wholeJobsFor } from "../../flink/open";
import { readersWith } from "../../flink/source/readers";
import type { Finding } from "../../format/finding";
import type { JobSummary } from "../../format/job-report";
import type { StateScenario } from "../../format/state-scenario";
import { detectLanguage } from "../../format/detect-language";
import type { JavaField } from "../../java/model";
import type { JavaWasm } from "../../java/wasm";
import { javaParser } from "../../java/parser";
import { JavaReader } from "../../java/reader";
import { simpleName } from "../../jvm/types";
import type { UserCode } from "../../flink/source/user-code";
import { subclassSerializer } from "../../flink/source/extraction";
import {
  proposalsFrom,
  propose,
  together,
  type Proposal,
  type Proposer,
  type Proposers,
} from "../proposal";
import {
  keepClasses,
  putBackConstants,
  restoreClass,
  restoreClassName,
  restoreHashCode,
  swapFirstComponents,
} from "./classes";
import {
  keepField,
  moveField,
  removeModifier,
  renameField,
  restoreType,
  typeAsWritten,
} from "./fields";
import { OPERATOR_PROPOSERS, type JobContext } from "./operators";
import { pinClassToKryo, pinFieldToKryo, restorePojo } from "./serializers";
import { classNamed, fieldAt, written, type Programs, type Written } from "./syntax";

interface Context extends Programs, JobContext {
  newCode: UserCode;
  /** Whether the new release's Kryo can read what the old one's wrote. */
  isSameKryo: boolean;
}

type Proposed = Proposal | undefined;

/** The parameters of a finding that names a class. */
type OfClass = { type: string };

/** A proposer for a finding whose field is on both sides. */
function onFields(
  make: (before: JavaField, after: JavaField, context: Context) => Proposed,
): Proposer<Context> {
  return (context) => {
    const before = fieldAt(context.before, context.finding.old);
    const after = fieldAt(context.after, context.finding.new);
    return before && after && make(before, after, context);
  };
}

/** A proposer for a finding whose class is on both sides. */
function onClasses<Params extends OfClass>(
  make: (before: Written, after: Written, params: Params, context: Context) => Proposed,
): Proposer<Context, Params> {
  return (context, params) => {
    const before = classNamed(context.before, params.type);
    const after = written(context.after.find(before?.name));
    return before && after && make(before, after, params, context);
  };
}

function keepRemoved(context: Context): Proposed {
  const field = fieldAt(context.before, context.finding.old);
  return field && propose("fix/keep-field", { name: field.name }, keepField(field, context));
}

const keepBesideRenamed = onFields((before, after, context) =>
  propose("fix/keep-beside", { name: before.name, beside: after.name }, keepField(before, context)),
);

const keepBesideRetyped = onFields((before, after, context) => {
  const beside = `${after.name}V2`;
  const renamed = renameField(after, beside, context.after);
  const edits = together(renamed, keepField(before, context, true));
  return propose("fix/keep-beside", { name: before.name, beside }, edits);
});

const oldName = onFields(({ name }, after, context) =>
  propose("fix/restore-name", { name }, renameField(after, name, context.after)),
);

const oldType = onFields((before, after, context) => {
  const params = { name: after.name, type: typeAsWritten(before) ?? "" };
  return propose("fix/restore-type", params, restoreType(before, after, context));
});

const oldOwner = onFields(({ owner }, after, context) => {
  const edits = moveField(after, written(context.after.find(owner.name)));
  return propose("fix/move-field-back", { name: after.name, type: simpleName(owner.name) }, edits);
});

const storeField = onFields((_, after, { finding }) => {
  const modifier = String(finding.params.how);
  return propose(
    "fix/store-field",
    { name: after.name, modifier },
    removeModifier(after, modifier),
  );
});

function oldClassName(context: Context, { from, to }: { from: string; to: string }): Proposed {
  const [before, after] = [classNamed(context.before, from), classNamed(context.after, to)];
  const edits = before && after && restoreClassName(before, after, context.after);
  return propose("fix/restore-class-name", { name: from }, edits);
}

function oldClasses(context: Context, { types }: { types: string[] }): Proposed {
  const edits = types.map((name) => restoreClass(name, context));
  return propose("fix/restore-class", { name: types.join(", ") }, together(...edits));
}

function oldClass(context: Context, { type }: OfClass): Proposed {
  return oldClasses(context, { types: [type] });
}

function keepClass(context: Context, { type: name }: OfClass): Proposed {
  const edits = keepClasses([classNamed(context.before, name)?.name ?? name], context);
  return propose("fix/keep-class", { name }, edits);
}

const oldHashCode = onClasses((before, after, { type }) =>
  propose("fix/restore-hash-code", { name: type }, restoreHashCode(before, after)),
);

const oldConstants = onClasses((before, after, { constants }: OfClass & { constants: string[] }) =>
  propose(
    "fix/put-back-constants",
    { names: constants },
    putBackConstants(constants, before, after),
  ),
);

const reorderComponents = onClasses((_, after) => {
  const names = after.fields.slice(0, 2).map(({ name }) => name);
  return propose("fix/reorder-components", { names }, swapFirstComponents(after));
});

const pojoAgain = onClasses((_, after, { type }, context) => {
  const serializer = subclassSerializer(after.name, context.newCode);
  const flaws = serializer.kind === "kryo" ? serializer.flaws : [];
  return propose("fix/restore-pojo", { name: type }, restorePojo(after, flaws, context.after));
});

// Across Flink 1 and 2 pinning is the trap: it turns a refusal into values that are garbled.

const pinClass = onClasses((_, after, { type }, { isSameKryo }) =>
  isSameKryo ? propose("fix/pin-kryo", { name: type }, pinClassToKryo(after)) : undefined,
);

const pinField = onFields((_, after, { isSameKryo, finding }) => {
  if (!isSameKryo || finding.params.from !== "KryoSerializer") return undefined;
  return propose("fix/pin-kryo", { name: after.name }, pinFieldToKryo(after));
});

const PROPOSERS: Proposers<Context> = {
  ...OPERATOR_PROPOSERS,
  "pojo/field-removed": [keepRemoved],
  "pojo/field-renamed": [keepBesideRenamed, oldName],
  "pojo/field-moved": [oldOwner],
  "pojo/field-retyped": [keepBesideRetyped, oldType],
  "kryo/content-changed": [keepBesideRetyped, oldType],
  "pojo/field-unboxed": [oldType],
  "pojo/field-not-stored": [storeField],
  "pojo/class-renamed": [oldClassName],
  "pojo/class-removed": [keepClass],
  "job/class-needed": [keepClass, oldClass],
  "pojo/removed-field-unreadable": [oldClass],
  "pojo/became-kryo": [pojoAgain],
  "pojo/left-kryo": [pinClass],
  "type/serializer-changed": [pinField],
  "kryo/class-changed": [oldClasses],
  "enum/constant-removed": [oldConstants],
  "record/removal-bug": [reorderComponents],
  "subclass/removed": [keepClass],
  "subclass/misread": [oldClass],
  "subclass/changed": [oldClass],
  "key/unsupported-type": [oldHashCode],
  "key/hash-changed": [oldHashCode],
  "key/changed": [oldClass],
  "key/map-key-changed": [oldClass],
};

/** Edits to Java source. It parses both sides again, so that the verdict need not keep its trees. */
export async function javaProposals(
  scenario: StateScenario,
  jobs: JobSummary[],
  findings: Finding[],
  loadJavaWasm: () => Promise<JavaWasm>,
): Promise<Map<Finding, Proposal[]>> {
  const relevant = findings.filter(({ rule }) => Object.hasOwn(PROPOSERS, rule));
  const hasJava = scenario.new.files.some((file) => detectLanguage(file) === "java");
  if (relevant.length === 0 || !hasJava) return new Map();

  const java = new JavaReader(await javaParser(loadJavaWasm));
  try {
    const { sides } = openScenario(scenario, readersWith(java), await wholeJobsFor(scenario));
    const [oldCode, newCode] = [sides.old.code, sides.new.code];
    const isSameKryo = oldCode.release.kryo === newCode.release.kryo;
    const context = { before: oldCode.program, after: newCode.program, newCode, isSameKryo, jobs };
    return new Map(
      relevant.map((finding) => [
        finding,
        proposalsFrom(PROPOSERS, finding, { ...context, finding }),
      ]),
    );
  } finally {
    java.close();
  }
}
