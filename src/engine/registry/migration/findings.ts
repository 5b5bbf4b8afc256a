import { viewAvroValue, type AvroComparison, type AvroValue } from "../../avro";
import type { Diagnostic } from "../../format/diagnostic";
import { allRows } from "../../format/field-map";
import type { Finding, Place } from "../../format/finding";
import type { ValueView } from "../../format/value-view";
import { finding } from "../../rules/finding";
import type { Misfit, VersionNumbers } from "../../rules/registry-rules";
import type { Version } from "../history";
import { isUnknown, type Fault } from "./fault";
import type { Migrator } from "./migrator";
import { nameOf, type RuleStep } from "./steps";

interface Route {
  reader: Version;
  writer: Version;
  comparison: AvroComparison;
  steps: RuleStep[];
}

const MOST_CHANGES = 50;

/** What running a pair's rules on some of the writer's values shows. */
export async function migrationFindings(
  migrator: Migrator,
  { reader, writer, comparison, steps }: Route,
  values: AvroValue[],
): Promise<Finding[]> {
  const versions = { reader: reader.index + 1, writer: writer.index + 1 };
  const root = { path: "", old: writer.schema.range, new: reader.schema.range };
  const rows = allRows(comparison.fields);
  const placeOf = (side: "old" | "new", path: string): Place => {
    const row = rows.find((candidate) => candidate[side]?.path === path);
    return row ? { path, old: row.old?.range, new: row.new?.range } : { ...root, path };
  };
  // An older reader is not meant to get the fields that only the newer version has.
  const skipped = reader.index < writer.index ? rows.filter((row) => !row.new) : [];
  const reported = new Set(skipped.map((row) => row.old?.path));

  const faults = new Map<string, Finding>();
  function note(made: Finding): void {
    // One place in an expression gets one finding, whichever rule reports it.
    const { rule, version, start = made.rule } = made.params;
    const key = JSON.stringify([made.path, rule, version, start]);
    if (!faults.has(key)) faults.set(key, made);
  }
  const changes: Finding[] = [];
  for (const value of values) {
    const before = viewAvroValue(writer.schema, value, "");
    const { fault, value: result } = await migrator.migrate(before, steps, reader.schema);
    if (fault) note(faultFinding(fault, versions, (path) => placeOf("new", path)));
    if (result === undefined) continue;
    const kept = new Set(leavesOf(viewAvroValue(reader.schema, result, "")).map(textOf));
    for (const leaf of leavesOf(before)) {
      const { path } = leaf;
      if (kept.has(textOf(leaf)) || reported.has(path) || changes.length >= MOST_CHANGES) continue;
      reported.add(path);
      const [lost, isRead] = [textOf(leaf).slice(0, 60), isReadBy(steps, path)];
      const params = { ...versions, path, before: lost, isRead };
      changes.push(finding("registry/rule-changes-value", placeOf("old", path), params));
    }
  }
  for (const step of steps) {
    for (const place of await migrator.javaDifferences(step)) {
      note(finding("registry/rule-differs-in-java", root, { ...versions, ...place }));
    }
  }
  const off = steps.filter(({ isOff }) => isOff);
  const skips = off.map((step) =>
    finding("registry/rule-off", root, { ...versions, ...nameOf(step) }),
  );
  if (faults.size > 0) return [...faults.values(), ...changes, ...skips];
  const params = { ...versions, rules: steps.map(({ rule }) => rule.name), records: values.length };
  return [...changes, ...skips, finding("registry/migrated", root, params)];
}

function faultFinding(
  fault: Fault,
  versions: VersionNumbers,
  placeOf: (path: string) => Place,
): Finding {
  if (fault.kind === "misfit") {
    const misfit = misfitOf(fault.problem);
    const place = placeOf(misfit.path);
    return finding("registry/rule-result-misfits", place, { ...versions, ...misfit });
  }
  const root = placeOf("");
  if (fault.kind === "java") {
    const rule = isUnknown(fault) ? "registry/rule-differs-in-java" : "registry/rule-fails-in-java";
    return finding(rule, root, { ...versions, ...fault.place });
  }
  const params = { ...versions, rule: fault.rule, version: fault.version };
  if (fault.kind === "action") {
    return finding("registry/rule-action-fails", root, { ...params, action: fault.action });
  }
  if (fault.kind === "condition") return finding("registry/rule-refuses-record", root, params);
  if (fault.kind === "error") {
    return finding("registry/rule-error", root, { ...params, detail: fault.detail });
  }
  const rule = isUnknown(fault) ? "registry/rule-not-run" : "registry/rule-stopped";
  return finding(rule, root, { ...params, cause: fault.cause });
}

function misfitOf({ id, params }: Diagnostic): Misfit {
  const { path = "", found } = params as { path?: string; found?: string };
  if (id === "record/missing-field") return { path, problem: "missing" };
  if (id === "avro/extra-key") return { path, problem: "extra" };
  return { path, found, problem: id === "avro/bare-union-value" ? "unwrapped" : "wrong" };
}

/** Whether a rule names the field outside its strings and comments. It only picks the wording. */
function isReadBy(steps: RuleStep[], path: string): boolean {
  const name = path.match(/\w+(?!\w*})/g)?.at(-1) ?? "";
  return steps.some(({ rule }) => {
    const code = rule.expr.replace(/"[^"]*"|'[^']*'|\/\*[^]*?\*\//g, " ");
    return code.split(/[^\w$]+/).includes(name);
  });
}

function leavesOf(view: ValueView): ValueView[] {
  if (view.kind === "array") return view.items.flatMap(leavesOf);
  if (view.kind === "object") return view.members.flatMap(({ value }) => leavesOf(value));
  return view.kind === "null" ? [] : [view];
}

/** Equal for values that a person would call the same: 7, 7.0 and "7". */
function textOf(leaf: ValueView): string {
  if (leaf.reading !== undefined) return leaf.reading;
  if (leaf.kind === "number") return leaf.text.replace(/\.0$/, "");
  return "value" in leaf ? String(leaf.value) : "";
}
