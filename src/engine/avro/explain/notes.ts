import type { FieldRow, Outcome } from "../../format/field-map";
import type { Finding } from "../../format/finding";
import { worstRisk, type Risk } from "../../format/risk";
import type { avroRules } from "../../rules/avro-rules";
import type { RuleParams } from "../../rules/catalogue";
import { finding } from "../../rules/finding";
import type { AvroPlace, Versions } from "../../rules/avro-params";
import type { PlacedType } from "./placed-type";
import type { Witness } from "./witness";

type AvroRuleId = keyof typeof avroRules;

/** What the comparison found at one row. */
export interface Note<Id extends AvroRuleId> {
  rule: Id;
  params: Omit<RuleParams<Id>, keyof AvroPlace>;
  outcome?: Outcome;
  risk?: Risk;
  exception?: string;
  witness?: Witness;
  /** A declaration that is reported once, however many fields use the record that holds it. */
  once?: object;
}

/** Of two outcomes for one row, the later in this list shows. */
const OUTCOMES: Outcome[] = ["kept", "renamed", "promoted", "reinterpreted", "incompatible"];
const MOST_OTHER_PATHS = 20;

/** Collects findings, and keeps each row's outcome and risk in step with them. */
export class Notes {
  readonly findings: Finding[] = [];
  readonly witnesses: Witness[] = [];
  /** How many notes so far were failures, repeats included. */
  failures = 0;
  private readonly reported = new Map<object, Map<string, string[]>>();

  constructor(private readonly versions: Versions) {}

  /** Whether an older version reads a newer one, as the registry's forward levels promise. */
  get isForward(): boolean {
    const { reader = 0, writer = 0 } = this.versions;
    return reader < writer;
  }

  add<Id extends AvroRuleId>(
    row: FieldRow,
    { writer, reader }: { writer?: PlacedType; reader?: PlacedType },
    note: Note<Id>,
  ): void {
    const path = (reader ?? writer)?.path ?? "";
    const alsoAt: string[] = [];
    // Spreading objects of so many shapes is several times slower.
    const params = Object.assign({}, note.params, this.versions, {
      path,
      alsoAt,
    }) as RuleParams<Id>;
    const place = { path, old: writer?.range, new: reader?.range };
    const made = finding(note.rule, place, params, { exception: note.exception });
    made.risk = note.risk ?? made.risk;

    row.risk = worstRisk([row, made]);
    const outcome = note.outcome ?? (made.risk === "fails" ? "incompatible" : "kept");
    const current = OUTCOMES.indexOf(row.outcome);
    if (outcome === "incompatible" || (current !== -1 && OUTCOMES.indexOf(outcome) > current)) {
      row.outcome = outcome;
    }
    if (made.risk === "fails") this.failures++;
    if (note.once && this.isRepeat(note.once, note.rule, path, alsoAt)) return;
    this.findings.push(made);
    if (note.witness) this.witnesses.push(note.witness);
  }

  /** Adds the path to the first finding's `alsoAt` if there is one, and else starts that list. */
  private isRepeat(declaration: object, rule: string, path: string, alsoAt: string[]): boolean {
    const byRule = this.reported.get(declaration) ?? new Map<string, string[]>();
    this.reported.set(declaration, byRule);
    const earlier = byRule.get(rule);
    if (!earlier) byRule.set(rule, alsoAt);
    else if (earlier.length < MOST_OTHER_PATHS) earlier.push(path);
    return earlier !== undefined;
  }
}
