import { typeText } from "../../../jvm/types";
import type { Finding, Place } from "../../../format/finding";
import { finding } from "../../../rules/finding";
import type { Excerpt, Operator } from "../../source/job/job";
import type { HeldState } from "./pair-states";
import { sessionsAdded, untrustedCode } from "./without-code";

// Changes that Flink's check lets pass, though the state that it restores may mean something else.

/** For an operator that gets its own state back. */
export function operatorMeaningChanges(before: Operator, after: Operator): Finding[] {
  if (before.keepsState === "no") return [];
  const lost = builtInLosses(before, after);
  if (before.hasNoCode) return [...lost, ...sessionsAdded(before, after)];
  return [
    ...lost,
    ...(lost.length > 0 ? [] : connectorChange(before, after)),
    ...keyChange(before, after),
  ];
}

function builtInLosses(before: Operator, after: Operator): Finding[] {
  const isTimers = (name: string): boolean => name.startsWith("_timer_state/");
  const lost = before.builtInStates.filter((name) => !after.builtInStates.includes(name));
  // A window's or a join's timers go with its contents, which have a finding of their own.
  const [name] = lost.filter((each) => !isTimers(each) || before.setsTimers);
  const place = { path: "", old: before.range, new: after.range };
  return name === undefined
    ? []
    : [finding("job/state-removed", place, { name: isTimers(name) ? "timers" : name })];
}

function connectorChange(before: Operator, after: Operator): Finding[] {
  const keepsItsOwn =
    before.connector !== undefined ||
    (before.kind !== "operator" && before.builtInStates.length > 0);
  if (!keepsItsOwn || isSame(before.connector, after.connector)) return [];
  const place = { path: "", old: before.range, new: after.range };
  return [finding("job/connector-changed", place, { from: before.identity, to: after.identity })];
}

/** A key of another type is refused, and needs no second finding. */
function keyChange({ key: was }: Operator, { key: is }: Operator): Finding[] {
  const [old, now] = [was?.selector, is?.selector];
  const [oldType, newType] = [was, is].map(
    (key) => key?.type && typeText(key.type.root.serializer.type),
  );
  const isRetyped = oldType !== undefined && newType !== undefined && oldType !== newType;
  if (!old || !now || isRetyped || isSame(old, now)) return [];
  return [finding("job/key-untraced", placeOf(old, now), { from: old.text, to: now.text })];
}

/** For a state that is found again. */
export function stateMeaningChanges(before: HeldState, after: HeldState): Finding[] {
  if (before.operator.hasNoCode) return before.value ? untrustedCode(after) : [];
  const { name } = after;
  const findings: Finding[] = [];
  const [was, is] = [before.operator, after.operator];
  if (was.window && is.window && !isSame(was.window, is.window)) {
    findings.push(
      finding("job/window-changed", placeOf(was.window, is.window), {
        from: was.window.text,
        to: is.window.text,
      }),
    );
  }
  if (!isSame(was.pattern, is.pattern))
    findings.push(finding("job/pattern-changed", placeOf(was.pattern, is.pattern), {}));
  if (!isSame(before.configuredBy, after.configuredBy)) {
    findings.push(finding("ttl/untraced", placeOf(before.configuredBy, after.configuredBy), {}));
  }
  if (before.encodedBy && after.encodedBy && !isSame(before.encodedBy, after.encodedBy)) {
    findings.push(
      finding("job/encoding-changed", placeOf(before, after), { name, by: after.encodedBy.text }),
    );
  }
  if (before.madeBy !== after.madeBy)
    findings.push(finding("job/type-untraced", placeOf(before, after), { name }));
  return findings;
}

function isSame(old: Excerpt | undefined, now: Excerpt | undefined): boolean {
  return old?.fingerprint === now?.fingerprint;
}

function placeOf(
  old: Pick<Excerpt, "range"> | undefined,
  now: Pick<Excerpt, "range"> | undefined,
): Place {
  return { path: "", old: old?.range, new: now?.range };
}
