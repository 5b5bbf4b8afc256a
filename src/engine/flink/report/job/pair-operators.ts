import { groupBy } from "../../../util/group-by";
import { pairOff, type Paired, type Trait } from "../../../util/pair-off";
import { claimedId } from "../../savepoint/savepoint";
import type { Operator } from "../../source/job/job";
import type { JobPair } from "./pair-jobs";

/** What a person takes for one operator, before and after. Flink may see it otherwise. */
export type OperatorPair = Paired<Operator> & {
  /** The operator to which Flink hands the old one's state. */
  receiver?: Operator;
};

export function pairOperators({ old: oldJob, new: newJob }: JobPair): OperatorPair[] {
  const savedIds = new Set(oldJob.operators.map(({ id }) => id));
  const id: Trait<Operator> = (operator, side) =>
    side === "old" ? operator.id : claimedId(operator, savedIds);
  const lineages = lineagesOf([...oldJob.operators, ...newJob.operators]);
  const lineage: Trait<Operator> = (operator) => lineages.get(operator);

  // A uid states what the user means, unless the code shows that it has gone to another operator.
  // A generated id states nothing, and counts only among operators that are otherwise alike.
  const byCode = [
    both(uid, identity),
    both(id, lineage),
    lineage,
    both(id, signature),
    signature,
    both(id, identity),
    uid,
    both(id, stateNames),
    identity,
    both(id, kind),
    stateNames,
    both(kind, upstream),
  ];
  const bySavepoint = [both(id, stateNames), uid, stateNames, id, label, builtInNames];
  const hasCode = !oldJob.operators.some(({ hasNoCode }) => hasNoCode);
  const pairs = pairOff(oldJob.operators, newJob.operators, hasCode ? byCode : bySavepoint);

  // The branches of a condition may each have an operator of one uid.
  const claimants = groupBy(newJob.operators, (operator) => id(operator, "new"));
  return pairs.map((pair) => {
    const candidates = pair.before ? (claimants.get(pair.before.id) ?? []) : [];
    return { ...pair, receiver: candidates.find((each) => each === pair.after) ?? candidates[0] };
  });
}

const uid: Trait<Operator> = (operator) => operator.uid;
const kind: Trait<Operator> = (operator) => operator.kind;
const identity: Trait<Operator> = (operator) => operator.identity;
// Anonymous functions of one interface differ in nothing but their states.
const signature: Trait<Operator> = (operator, side) =>
  `${operator.signature} ${stateNames(operator, side)}`;
const stateNames: Trait<Operator> = ({ states }) =>
  states
    .map(({ name }) => name)
    .toSorted()
    .join() || undefined;
const builtInNames: Trait<Operator> = ({ builtInStates }) =>
  builtInStates.toSorted().join() || undefined;
const label: Trait<Operator> = (operator) => operator.label;

/** For a stateless operator whose function has another name. */
const upstream: Trait<Operator> = ({ inputs, keepsState }) =>
  keepsState === "no" ? inputs.map((input) => input.identity).join() : undefined;

function both(first: Trait<Operator>, second: Trait<Operator>): Trait<Operator> {
  return (operator, side) => {
    const traits = [first(operator, side), second(operator, side)];
    return traits.includes(undefined) ? undefined : JSON.stringify(traits);
  };
}

/** A number that two operators share if they, and all that is upstream of them, are written alike. */
function lineagesOf(upstreamFirst: Operator[]): Map<Operator, number> {
  const numbers = new Map<string, number>();
  const lineages = new Map<Operator, number>();
  for (const operator of upstreamFirst) {
    const text = JSON.stringify([
      signature(operator, "old"),
      operator.inputs.map((input) => lineages.get(input)),
    ]);
    const number = numbers.get(text) ?? numbers.size;
    numbers.set(text, number);
    lineages.set(operator, number);
  }
  return lineages;
}
