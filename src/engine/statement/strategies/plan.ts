import type { Diagnostic } from "../../format/diagnostic";
import type { MessageId, Messages } from "../../format/message";
import type { Reason, StrategyFit, StrategyStep } from "../../format/statement-report";
import type { Cause } from "../../sql/query/relation";
import { causesOf, type Statement } from "../../sql/write";
import type { Upgrade } from "../upgrade";

/** What every strategy starts from. */
export interface Replacement extends Upgrade {
  next: Statement;
  /** The new statement's sources that hold records which it fails on or misreads. */
  unreadable: string[];
  /** Those of which we cannot tell. */
  unchecked: string[];
  warnings: Diagnostic[];
}

/** A strategy's case. Its steps are made only if nothing speaks against it. */
export interface Plan {
  reasons: Reason[];
  steps: () => StrategyStep[];
}

type Details = Pick<Reason, "range" | "unconfirmed">;

type Reasoner = <Id extends MessageId>(id: Id, params: Messages[Id], details?: Details) => Reason;

function reasonOf(fit: StrategyFit): Reasoner {
  return (id, params, details = {}) => {
    return { id, params, fit, range: details.range, unconfirmed: details.unconfirmed };
  };
}

export const inFavour = reasonOf("fits");
export const cost = reasonOf("has-cost");
export const against = reasonOf("does-not-fit");

export function step<Id extends MessageId>(
  id: Id,
  params: Messages[Id],
  sql?: string,
): StrategyStep {
  return { id, params, sql };
}

/** The first clause of each kind that keeps state. */
export function statefulCauses(statement: Statement): Cause[] {
  const causes = causesOf(statement).filter(({ stateful }) => stateful);
  return [...new Map(causes.toReversed().map((it) => [it.construct, it])).values()].toReversed();
}

export function cannotBootstrap({ unreadable, unchecked }: Replacement): Reason[] {
  return [
    ...unreadable.map((table) => against("reason/cannot-bootstrap", { table })),
    ...unchecked.map((table) => cost("reason/history-unchecked", { table })),
  ];
}

export function mayMeetOldRecords({ unreadable }: Replacement): Reason[] {
  return unreadable.map((table) => cost("reason/may-meet-old-records", { table }));
}

/** The steps that follow the start of a statement which writes to new tables. */
export function switchOver(tables: string[], { old }: Replacement): StrategyStep[] {
  return [
    step("step/catch-up", {}),
    step("step/move-consumers", { tables }),
    step("step/stop-old", { name: old.name }),
  ];
}
