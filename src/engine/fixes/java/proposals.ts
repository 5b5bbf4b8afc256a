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
import { proposalsFrom, propose, together, type Proposal, type Proposers } from "../proposal";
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

type Proposed = (Proposal | undefined)[];

/** Calls `make` with the finding's field on both sides, if it has one on both. */
function withFields(
  finding: Finding,
  context: Context,
  make: (before: JavaField, after: JavaField) => Proposed,
): Proposed {
  const [before, after] = [
    fieldAt(context.before, finding.old),
    fieldAt(context.after, finding.new),
  ];
  return before && after ? make(before, after) : [];
}

function withClasses(
  name: string,
  context: Context,
  make: (before: Written, after: Written) => Proposed,
): Proposed {
  const before = classNamed(context.before, name);
  const after = written(context.after.find(before?.name));
  return before && after ? make(before, after) : [];
}

function oldType(finding: Finding, context: Context): Proposed {
  return withFields(finding, context, (before, after) => [
    propose(
      "fix/restore-type",
      { name: after.name, type: typeAsWritten(before) ?? "" },
      restoreType(before, after, context),
    ),
  ]);
}

function oldBesideRetyped(finding: Finding, context: Context): Proposed {
  return withFields(finding, context, (before, after) => {
    const beside = `${after.name}V2`;
    const edits = together(
      renameField(after, beside, context.after),
      keepField(before, context, true),
    );
    return [propose("fix/keep-beside", { name: before.name, beside }, edits)];
  });
}

function retyped(finding: Finding, context: Context): Proposed {
  return [...oldBesideRetyped(finding, context), ...oldType(finding, context)];
}

function oldClasses(names: string[], context: Context): Proposed {
  const edits = together(
    ...names.map((name) => restoreClass(classNamed(context.before, name), context)),
  );
  return [propose("fix/restore-class", { name: names.join(", ") }, edits)];
}

function keptClass(name: string, context: Context): Proposed {
  return [
    propose(
      "fix/keep-class",
      { name },
      keepClasses([classNamed(context.before, name)?.name ?? name], context),
    ),
  ];
}

function oldHashCode(name: string, context: Context): Proposed {
  return withClasses(name, context, (before, after) => [
    propose("fix/restore-hash-code", { name }, restoreHashCode(before, after)),
  ]);
}

const PROPOSERS: Proposers<Context> = {
  ...OPERATOR_PROPOSERS,
  "pojo/field-removed": ({ old }, context) => {
    const field = fieldAt(context.before, old);
    return [field && propose("fix/keep-field", { name: field.name }, keepField(field, context))];
  },
  "pojo/field-renamed": (finding, context) =>
    withFields(finding, context, (before, after) => [
      propose(
        "fix/keep-beside",
        { name: before.name, beside: after.name },
        keepField(before, context),
      ),
      propose(
        "fix/restore-name",
        { name: before.name },
        renameField(after, before.name, context.after),
      ),
    ]),
  "pojo/field-moved": (finding, context) =>
    withFields(finding, context, ({ owner }, after) => {
      const edits = moveField(after, written(context.after.find(owner.name)));
      return [
        propose("fix/move-field-back", { name: after.name, type: simpleName(owner.name) }, edits),
      ];
    }),
  "pojo/field-retyped": retyped,
  "kryo/content-changed": retyped,
  "pojo/field-unboxed": oldType,
  "pojo/field-not-stored": (finding, context) =>
    withFields(finding, context, (_, after) => {
      const modifier = finding.params.how;
      return [
        propose("fix/store-field", { name: after.name, modifier }, removeModifier(after, modifier)),
      ];
    }),
  "pojo/class-renamed": ({ params }, context) => {
    const [before, after] = [
      classNamed(context.before, params.from),
      classNamed(context.after, params.to),
    ];
    return [
      before &&
        after &&
        propose(
          "fix/restore-class-name",
          { name: params.from },
          restoreClassName(before, after, context.after),
        ),
    ];
  },
  "pojo/class-removed": ({ params }, context) => keptClass(params.type, context),
  "job/class-needed": ({ params }, context) => [
    ...keptClass(params.type, context),
    ...oldClasses([params.type], context),
  ],
  "pojo/removed-field-unreadable": ({ params }, context) => oldClasses([params.type], context),
  "pojo/became-kryo": ({ params: { type } }, context) =>
    withClasses(type, context, (_, after) => {
      const serializer = subclassSerializer(after.name, context.newCode);
      const flaws = serializer.kind === "kryo" ? serializer.flaws : [];
      return [
        propose("fix/restore-pojo", { name: type }, restorePojo(after, flaws, context.after)),
      ];
    }),
  // Across Flink 1 and 2 pinning is the trap: it turns a refusal into values that are garbled.
  "pojo/left-kryo": ({ params: { type } }, context) =>
    context.isSameKryo
      ? withClasses(type, context, (_, after) => [
          propose("fix/pin-kryo", { name: type }, pinClassToKryo(after)),
        ])
      : [],
  "type/serializer-changed": (finding, context) =>
    context.isSameKryo && finding.params.from === "KryoSerializer"
      ? withFields(finding, context, (_, after) => [
          propose("fix/pin-kryo", { name: after.name }, pinFieldToKryo(after)),
        ])
      : [],
  "kryo/class-changed": ({ params }, context) => oldClasses(params.types, context),
  "enum/constant-removed": ({ params: { type, constants } }, context) =>
    withClasses(type, context, (before, after) => [
      propose(
        "fix/put-back-constants",
        { names: constants },
        putBackConstants(constants, before, after),
      ),
    ]),
  "record/removal-bug": ({ params }, context) =>
    withClasses(params.type, context, (_, after) => {
      const names = after.fields.slice(0, 2).map(({ name }) => name);
      return [propose("fix/reorder-components", { names }, swapFirstComponents(after))];
    }),
  "subclass/removed": ({ params }, context) => keptClass(params.type, context),
  "subclass/misread": ({ params }, context) => oldClasses([params.type], context),
  "subclass/changed": ({ params }, context) => oldClasses([params.type], context),
  "key/unsupported-type": ({ params }, context) => oldHashCode(params.type, context),
  "key/hash-changed": ({ params }, context) => oldHashCode(params.type, context),
  "key/changed": ({ params }, context) => oldClasses([params.type], context),
  "key/map-key-changed": ({ params }, context) => oldClasses([params.type], context),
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
      relevant.map((finding) => [finding, proposalsFrom(PROPOSERS, finding, context)]),
    );
  } finally {
    java.close();
  }
}
