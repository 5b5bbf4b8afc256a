import type { Finding } from "../../format/finding";
import type { Scenario } from "../../format/scenario";
import { proposalsFrom, type Proposal, type Proposer, type Proposers } from "../proposal";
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
  restoreName,
  restoreType,
} from "./edits";
import { Sites, type Site } from "./site";

/** A reader's field has nothing to read. If the reader is an older version, only the writer can help. */
const NO_VALUE = [
  addDefault,
  makeOptional,
  (site: Site) => (site.reads ? undefined : keepField(site)),
];

const RENAMED: Proposer<Site>[] = [
  (site) => site.theirs?.field && addAlias(site, "field", nameOf(site.theirs.field)),
  restoreFieldName,
  (site) => keepField(site, site.mine.field),
];

const clearOwnAliases: Proposer<Site> = (site) =>
  site.mine.field && clearAliases(site, nameOf(site.mine.field));

const PROPOSERS: Proposers<Site> = {
  "avro/missing-default": NO_VALUE,
  "avro/nullable-without-default": NO_VALUE,
  "avro/default-on-enum-only": NO_VALUE,
  "avro/default-unusable": [addDefault],
  "avro/field-dropped": [(site) => keepField(site)],
  "avro/rename-loses-data": RENAMED,
  "avro/rename-without-alias": RENAMED,
  "avro/name-mismatch": [
    (site, { from }) => addAlias(site, "type", from),
    (site) => restoreName(site, "type"),
  ],
  "avro/alias-ambiguous": [clearOwnAliases],
  "avro/alias-chain": [clearOwnAliases],
  "avro/alias-takes-field": [(site, { takenBy }) => clearAliases(site, takenBy)],
  "avro/alias-ignored": [(site) => restoreName(site, "record")],
  "avro/type-changed": [restoreType, acceptBoth],
  "avro/null-not-allowed": [acceptBoth, restoreType],
  "avro/branch-removed": [acceptBoth, restoreType],
  "avro/lossy-promotion": [restoreType],
  "avro/fixed-size-changed": [restoreType],
  "avro/logical-type-changed": [restoreType],
  "avro/unit-changed": [restoreType],
  "avro/decimal-scale-changed": [restoreType],
  "avro/decimal-precision-reduced": [restoreType],
  "avro/symbol-missing": [putBackSymbols, (site) => addEnumDefault(site)],
  "avro/symbol-defaulted": [putBackSymbols],
  "avro/enum-default-on-field": [
    putBackSymbols,
    (site, { fallback }) => addEnumDefault(site, fallback),
  ],
  "avro-state/class-renamed": [(site) => restoreName(site, "type")],
  "enum/constant-removed": [(site, { constants }) => putBackSymbols(site, { symbols: constants })],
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
