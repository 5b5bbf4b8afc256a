import { warningAt, type Diagnostic } from "../../format/diagnostic";
import type { InspectedOperator, InspectedState, Inspection } from "../../format/inspection";
import { shortTypeText, simpleName } from "../../jvm/types";
import { groupBy } from "../../util/group-by";
import type { Release } from "../releases";
import {
  isBuiltIn,
  keepsState,
  listStates,
  snapshotsOf,
  type ListedState,
} from "../savepoint/listing";
import { operatorLabel, type SavedOperator, type Savepoint } from "../savepoint/savepoint";
import { serializerName } from "../savepoint/serializer-name";
import { snapshotsWithin, UNREACHED, type Snapshot } from "../savepoint/snapshot";
import { Draft } from "../source/draft";
import { DraftFiles } from "../source/draft-files";

export function inspectSavepoint(savepoint: Savepoint, release: Release): Inspection {
  const states = listStates(savepoint);
  const ofJob = states.filter((state) => !isBuiltIn(state));
  const keys = savepoint.operators.flatMap(({ key }) => key ?? []);
  const drafts = new DraftFiles(
    [...ofJob.flatMap(({ saved }) => (saved ? snapshotsOf(saved) : [])), ...keys],
    release,
  );
  const typeOf = (snapshot: Snapshot | undefined): string | undefined =>
    snapshot && typeName(snapshot, release);

  const inspectState = (state: ListedState): InspectedState => {
    const { id, name, kind, saved } = state;
    return {
      id,
      name,
      kind,
      type: typeOf(saved?.value),
      serializer:
        saved?.value.kind === "custom" ? saved.value.name : saved && serializerName(saved.value),
      mapKey: typeOf(saved?.mapKey),
      ttl: saved?.ttl ?? false,
      namespace: saved?.namespace,
      isBuiltIn: isBuiltIn(state),
      classes: saved ? drafts.namesFor(snapshotsOf(saved)) : [],
    };
  };
  const byOperator = groupBy(states, ({ operator }) => operator);
  const inspectOperator = (operator: SavedOperator): InspectedOperator => {
    const { id, uid, name, parallelism, maxParallelism, size, key, gaps } = operator;
    return {
      id,
      uid,
      name,
      parallelism,
      maxParallelism,
      size,
      key: typeOf(key),
      keepsState: keepsState(operator),
      isPartial: gaps?.some((gap) => !gap.states) || undefined,
      states: (byOperator.get(operator) ?? []).map(inspectState),
    };
  };
  return {
    kind: "savepoint",
    origin: savepoint.origin,
    operators: savepoint.operators.map(inspectOperator),
    classes: drafts.files,
    diagnostics: [
      ...savepoint.operators.flatMap(changelogWarning),
      ...ofJob.flatMap(unknownSnapshots),
    ],
  };
}

/** A custom serializer's snapshot does not name its type, so its own class stands for it. */
function typeName(snapshot: Snapshot, release: Release): string {
  if (snapshot.kind === "custom") return simpleName(snapshot.name.replaceAll("$", "."));
  return shortTypeText(new Draft([snapshot], release, false).serializerOf(snapshot).type);
}

function changelogWarning(operator: SavedOperator): Diagnostic[] {
  if (!operator.gaps?.some(({ cause }) => cause === "changelog")) return [];
  return [warningAt(undefined, "savepoint/changelog", { operator: operatorLabel(operator) })];
}

function unknownSnapshots({ id, saved }: ListedState): Diagnostic[] {
  const custom = (saved ? snapshotsOf(saved) : [])
    .flatMap(snapshotsWithin)
    .find((each) => each.kind === "custom" && each.name !== UNREACHED.name);
  return custom?.kind === "custom"
    ? [warningAt(undefined, "savepoint/unknown-snapshot", { state: id, className: custom.name })]
    : [];
}
