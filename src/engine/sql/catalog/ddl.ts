import type { SqlNode } from "../parse/node";
import { quoteName, quoteNames, quoteOptions } from "../quote";
import { fullTypeName } from "../types";
import type { Table, TableColumn } from "./table";

// A table as DDL, in the user's own words as far as they gave any.

/** Without a primary key, which `constraintsText` gives. */
export function columnText({ name, type, node }: TableColumn): string {
  const computed = node?.find("Computed");
  const declared = node?.find("DataType")?.text ?? fullTypeName(type);
  const rest = ["Metadata", "Comment"].flatMap((kind) => node?.find(kind)?.text ?? []);
  return [quoteName(name), computed ? `AS ${computed.text}` : declared, ...rest].join(" ");
}

export function constraintsText(table: Table): string[] {
  return [...(table.watermark ? [table.watermark.text] : []), ...keyText(table)];
}

export function keyText({ primaryKey }: Table): string[] {
  return primaryKey ? [`PRIMARY KEY (${quoteNames(primaryKey)}) NOT ENFORCED`] : [];
}

/** What follows the parentheses of a CREATE TABLE. */
export function clausesText(table: Table): string[] {
  const { comment, partitioning, options } = table;
  const optionList = options.size > 0 ? `WITH (${quoteOptions(options).join(", ")})` : undefined;
  return [comment?.text, distributionText(table), partitioning?.text, optionList].filter(
    (clause) => clause !== undefined,
  );
}

function distributionText({ distribution, columns }: Table): string | undefined {
  if (distribution) return `DISTRIBUTED ${bucketingText(distribution)}`;
  // Only the distribution says which column of a declared table is the Kafka key.
  const key = columns.find(({ isRawKey }) => isRawKey);
  return key && `DISTRIBUTED BY (${quoteName(key.name)})`;
}

/** The part that `DISTRIBUTED …` and ALTER TABLE's `ADD DISTRIBUTION …` have in common. */
function bucketingText(distribution: SqlNode): string {
  const { start } = distribution.find("by") ?? distribution.get("Buckets");
  return distribution.source.text.slice(start, distribution.end);
}
