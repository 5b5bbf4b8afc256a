import { refuse } from "../format/diagnostic";
import { FROM_CODE, FROM_DEFAULT } from "../format/migration";
import { simpleName } from "../jvm/types";
import { unusedName } from "../util/unused-name";
import { castBetween, COPY } from "./casts";
import { counterpartOf, optionsOf, isGuessed, suggestSources } from "./pairing";
import { tagOf, type Shape, type ShapeField, type ShapeOf } from "./shape";
import {
  canCollide,
  type ClassConversion,
  type Decision,
  type Exception,
  type FieldConversion,
  type Step,
  type StepOf,
} from "./step";

/** A generic class can hold ever longer uses of itself, so there has to be an end. */
const MOST_CLASSES = 200;

/** Works out how old values become new ones, and gathers the methods that this takes. */
export class Planner {
  readonly classes = new Map<string, ClassConversion>();
  readonly choices: StepOf<"choice">[] = [];
  readonly decisions: Decision[] = [];
  readonly missingTypes = new Set<string>();
  /** The pairings for a class of the plan that name a field which it does not have. */
  readonly unusedPairings = new Set<string>();
  private readonly methods = new Set<string>();

  /** `pairings` are the user's own, as in a scenario's `migration.fields`. */
  constructor(private readonly pairings: Map<string, string>) {}

  /** `place` names the value for people, and for the methods that are about it. */
  plan(from: Shape, to: Shape, place: string): Step {
    if (from.kind === "optional") return this.plan(from.content, to, place);
    if (to.kind === "optional") {
      return { kind: "optional", from, to, content: this.plan(from, to.content, place) };
    }
    const step = this.planValue(from, to, place);
    const losesNull = from.nullable && !to.nullable && step.kind !== "decide";
    return losesNull ? this.except("null", step, place) : step;
  }

  /** What to keep when keys collide, if they can. `content` is what a key stands for. */
  mergeFor(key: Step, content: Shape, place: string): Decision | undefined {
    if (!canCollide(key)) return undefined;
    return this.decision("migration/decide-merge", content, content, place);
  }

  private planValue(from: Shape, to: Shape, place: string): Step {
    const ends = { from, to };
    if (from.kind === "opaque" || to.kind === "opaque") return this.planOpaque(from, to, place);
    if (from.kind === "choice" || to.kind === "choice") return this.planChoice(from, to, place);

    const cast = to.kind === "scalar" && castBetween(from, to);
    if (cast) return { ...ends, kind: "cast", cast };
    if (from.kind === "enum" && to.kind === "enum") {
      const kept = new Set(to.constants);
      const lost = from.constants.filter((name) => !kept.has(name));
      const step: Step = { ...ends, kind: "constant" };
      return lost.length > 0 ? this.except("lost-constant", step, place, lost) : step;
    }
    if (from.kind === "object" && to.kind === "object") {
      return { ...ends, kind: "object", conversion: this.conversionOf(from, to) };
    }
    if (from.kind === "map" && to.kind === "map") {
      const key = this.plan(from.key, to.key, `${place}{key}`);
      const value = this.plan(from.value, to.value, `${place}{value}`);
      return { ...ends, kind: "entries", key, value, merge: this.mergeFor(key, to.value, place) };
    }
    if (from.kind === "sequence" && to.kind === "sequence") {
      const isSet = to.container === "set";
      // A list's repeats and its order have no place in a set.
      if (isSet && from.container !== "set") return this.undecided(from, to, place);
      const item = this.plan(from.element, to.element, `${place}[]`);
      const merge = isSet ? this.mergeFor(item, to.element, place) : undefined;
      return { ...ends, kind: "items", item, merge };
    }
    return this.undecided(from, to, place);
  }

  private planOpaque(from: Shape, to: Shape, place: string): Step {
    const missing = [from, to].flatMap((each) => (each.kind === "opaque" && each.missing) || []);
    for (const name of missing) this.missingTypes.add(name);
    const copy: Step = { from, to, kind: "cast", cast: COPY };
    if (missing.length === 0 && from.kind === "opaque" && to.kind === "opaque") {
      return this.except("not-plain", copy, place);
    }
    if (from.kind === "scalar" && to.label === "Object") return copy;
    const reason = from.kind === "opaque" ? "migration/decide-unseen" : undefined;
    return this.undecided(from, to, place, reason);
  }

  private planChoice(from: Shape, to: Shape, place: string): Step {
    const planOption = (option: Shape, at: string): Step => {
      const counterpart = counterpartOf(option, from, to);
      return counterpart ? this.planValue(option, counterpart, at) : this.undecided(option, to, at);
    };
    if (from.kind !== "choice") return planOption(from, place);
    // Avro's bytes and fixed look alike once exported.
    const isAmbiguous = new Set(from.options.map(tagOf)).size < from.options.length;
    if (isAmbiguous) return this.undecided(from, to, place);

    const options = optionsOf(from).map((option) =>
      planOption(option, `${place} (${option.label})`),
    );
    const method = this.methodName(`convert ${place}`);
    const step: Step = { from, to, kind: "choice", method, options };
    this.choices.push(step);
    return step;
  }

  private conversionOf(from: ShapeOf<"object">, to: ShapeOf<"object">): ClassConversion {
    const key = `${from.id} ${to.id}`;
    const known = this.classes.get(key);
    if (known) return known;
    if (this.classes.size === MOST_CLASSES) {
      refuse(undefined, "migration/too-many-classes", { limit: MOST_CLASSES });
    }
    const method = this.methodName(`convert ${simpleName(to.name)}`);
    const conversion: ClassConversion = { method, from, to, fields: [], dropped: [] };
    this.classes.set(key, conversion);

    for (const id of this.pairings.keys()) {
      if (id.slice(0, id.lastIndexOf(".")) === to.id) this.unusedPairings.add(id);
    }
    const suggestions = suggestSources(from.fields(), to.fields());
    conversion.fields = to.fields().map((field) => this.pair(field, suggestions, conversion));
    const read = new Set(conversion.fields.map(({ source }) => source));
    conversion.dropped = from.fields().filter((field) => !read.has(field));
    // Only now, so that a class that holds a set of itself is known to drop fields.
    for (const each of conversion.fields) each.step ??= this.stepOf(each, conversion);
    return conversion;
  }

  private pair(
    field: ShapeField,
    suggestions: Map<ShapeField, ShapeField>,
    { from, to }: ClassConversion,
  ): FieldConversion {
    const id = `${to.id}.${field.name}`;
    const hasDefault = field.start() !== undefined;
    const suggested = suggestions.get(field)?.name ?? (hasDefault ? FROM_DEFAULT : FROM_CODE);
    const wanted = this.pairings.get(id);
    const picked = from.fields().find(({ name }) => name === wanted);
    const isUsable = picked || wanted === FROM_CODE || (wanted === FROM_DEFAULT && hasDefault);
    if (isUsable) this.unusedPairings.delete(id);

    const source = isUsable ? picked : suggestions.get(field);
    const isGuess = !isUsable && source !== undefined && isGuessed(source, field);
    if ((isUsable ? wanted : suggested) !== FROM_CODE)
      return { id, field, suggested, source, isGuess };
    const step = this.undecided(from, field.shape, placeOf(to, field), "migration/decide-source");
    return { id, field, suggested, step };
  }

  private stepOf({ field, source }: FieldConversion, { to }: ClassConversion): Step | undefined {
    return source && this.plan(source.shape, field.shape, placeOf(to, field));
  }

  private except(when: Exception, otherwise: Step, place: string, names: string[] = []): Step {
    const { from, to } = otherwise;
    const decision = this.decision(REASONS[when], from, to, place, names);
    return { from, to, kind: "except", when, decision, otherwise };
  }

  private undecided(
    from: Shape,
    to: Shape,
    place: string,
    reason: Decision["reason"] = "migration/decide-conversion",
  ): Step {
    return { from, to, kind: "decide", decision: this.decision(reason, from, to, place) };
  }

  private decision(
    reason: Decision["reason"],
    from: Shape,
    to: Shape,
    place: string,
    names: string[] = [],
  ): Decision {
    const method = this.methodName(`${VERBS[reason] ?? "decide"} ${place}`);
    const decision = { method, reason, place, from, to, names };
    this.decisions.push(decision);
    return decision;
  }

  /** A Java name that no other method has, in camel case. */
  private methodName(words: string): string {
    const stem = words
      .replace(/[^\p{L}\p{Nd}]+(.?)/gu, (_, initial: string) => initial.toUpperCase())
      .slice(0, 80);
    return unusedName(stem, this.methods);
  }
}

const REASONS = {
  null: "migration/decide-null",
  "lost-constant": "migration/decide-constants",
  "not-plain": "migration/decide-unseen",
} as const;

const VERBS: Partial<Record<Decision["reason"], string>> = {
  "migration/decide-merge": "merge",
  "migration/decide-null": "replace null",
};

function placeOf(owner: ShapeOf<"object">, field: ShapeField): string {
  return `${simpleName(owner.name)}.${field.name}`;
}
