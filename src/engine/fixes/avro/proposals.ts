import type { Finding } from "../../format/finding";
import type { Scenario } from "../../format/scenario";
import { proposalsFrom, type Proposal, type Proposers } from "../proposal";
import { nameOf } from "./document";
import {
  acceptBoth,
  addAlias,
  addDefault,
  addEnumDefault,
  clearAliases,
  keepField,
  makeOptional,
  putBackSymbols,
  restoreFieldName,
  restoreType,
  restoreTypeName,
} from "./edits";
import { Sites, type Site } from "./site";

type Proposer = (finding: unknown, site: Site) => (Proposal | undefined)[];

/** A reader's field has nothing to read. If the reader is an older version, only the writer can help. */
const noValue: Proposer = (_, site) =>
  site.reads ? [addDefault(site), makeOptional(site)] : [keepField(site)];

const renamed: Proposer = (_, site) => {
  const { mine, theirs } = site;
  return [
    theirs?.field && addAlias(site, "field", nameOf(theirs.field)),
    restoreFieldName(site),
    keepField(site, mine.field),
  ];
};

const ownAliases: Proposer = (_, site) => [
  site.mine.field && clearAliases(site, nameOf(site.mine.field)),
];
const otherMeaning: Proposer = (_, site) => [restoreType(site)];
const narrowed: Proposer = (_, site) => [restoreType(site), acceptBoth(site)];
const branchGone: Proposer = (_, site) => [acceptBoth(site), restoreType(site)];

const PROPOSERS: Proposers<Site> = {
  "avro/missing-default": noValue,
  "avro/nullable-without-default": noValue,
  "avro/default-on-enum-only": noValue,
  "avro/default-unusable": (_, site) => [addDefault(site)],
  "avro/field-dropped": (_, site) => [keepField(site)],
  "avro/rename-loses-data": renamed,
  "avro/rename-without-alias": renamed,
  "avro/name-mismatch": ({ params }, site) => [
    addAlias(site, "type", params.from),
    restoreTypeName(site),
  ],
  "avro/alias-ambiguous": ownAliases,
  "avro/alias-chain": ownAliases,
  "avro/alias-takes-field": ({ params }, site) => [clearAliases(site, params.takenBy)],
  "avro/alias-ignored": (_, { mine, theirs, reads }) => [
    theirs &&
      restoreTypeName({
        mine: { ...mine, type: mine.record },
        theirs: { ...theirs, type: theirs.record },
        reads,
      }),
  ],
  "avro/type-changed": narrowed,
  "avro/null-not-allowed": branchGone,
  "avro/branch-removed": branchGone,
  "avro/lossy-promotion": otherMeaning,
  "avro/fixed-size-changed": otherMeaning,
  "avro/logical-type-changed": otherMeaning,
  "avro/unit-changed": otherMeaning,
  "avro/decimal-scale-changed": otherMeaning,
  "avro/decimal-precision-reduced": otherMeaning,
  "avro/symbol-missing": ({ params }, site) => [
    putBackSymbols(site, params.symbols),
    addEnumDefault(site),
  ],
  "avro/symbol-defaulted": ({ params }, site) => [putBackSymbols(site, params.symbols)],
  "avro/enum-default-on-field": ({ params }, site) => [
    putBackSymbols(site, params.symbols),
    addEnumDefault(site, params.fallback),
  ],
  "avro-state/class-renamed": (_, site) => [restoreTypeName(site)],
  "enum/constant-removed": ({ params }, site) => [putBackSymbols(site, params.constants)],
};

/** Edits to schemas that are written as JSON. */
export function avroProposals(scenario: Scenario, findings: Finding[]): Map<Finding, Proposal[]> {
  const sites = new Sites(scenario);
  return new Map(
    findings.map((finding) => {
      const site = Object.hasOwn(PROPOSERS, finding.rule) ? sites.of(finding) : undefined;
      return [finding, site ? proposalsFrom(PROPOSERS, finding, site) : []];
    }),
  );
}
