import type { registryRules } from "../../../engine/rules/registry-rules";
import type { Reasons } from "../../teaching";

export const registryReasons: Reasons<typeof registryRules> = {
  "registry/older-version-unreadable":
    "A level that is not transitive compares a new version with the latest only. Records of earlier versions may be unreadable.",
  "registry/group-without-rules":
    "The registry does not compare versions of different compatibility groups. Without migration rules, nothing carries records between them.",
  "registry/rules-without-group":
    "Migration rules run in consumers, and the registry's check ignores them. A breaking change also needs a new compatibility group.",
  "registry/rules-inherited":
    "A version that is registered without a rule set gets that of the version before, so the same rules run again.",
  "registry/migrated":
    "A consumer runs the migration rules of each version between the writer's and its own, and reads the result with its own schema.",
  "registry/rule-changes-value":
    "Nothing checks what a migration rule does with a value. It can drop or alter one, and still give a valid record.",
  "registry/rule-result-misfits":
    "A rule's result is read as Avro JSON under the reader's schema alone. No default or alias applies, and unions must be wrapped.",
  "registry/rule-error":
    "An error in a migration rule fails the record, unless the rule's `onFailure` says otherwise.",
  "registry/rule-refuses-record": "A CONDITION rule that yields false fails the record.",
  "registry/rule-stopped":
    "A rule runs for every record. One that does not end, or needs far too much memory, holds up the consumer.",
  "registry/rule-not-run":
    "The playground runs JSONata rules, within limits. What any other rule does to a record cannot be told here.",
};
