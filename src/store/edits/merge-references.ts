import { fileNameFor, unwrapRegistryReply } from "../../engine";
import type { SchemaReference } from "../../engine/format/registry-scenario";
import type { SourceFile } from "../../engine/format/state-scenario";

// A registry's reply names a reference's subject and version, but does not hold its text. The text
// may come before the reply or after it, and the two must meet either way.

/** The references, with those that a reply lists. One whose text is still to come is empty. */
export function withListed(
  references: SchemaReference[] = [],
  listed: Omit<SchemaReference, "text">[] = [],
): SchemaReference[] {
  return listed.reduce((all, { name, subject, version }) => {
    const at = all.findIndex((reference) => isNamed(reference, name));
    const known = all[at];
    if (!known) return [...all, { name, text: "", subject, version }];
    return all.with(at, { ...known, subject, version });
  }, references);
}

/** The references with a file, which takes the place of its namesake or of the one that it defines. */
export function withFile(references: SchemaReference[], file: SourceFile): SchemaReference[] {
  const { text } = unwrapRegistryReply(file.text) ?? file;
  const at = references.findIndex(
    ({ name, subject }) => name === file.name || (subject && isNamed({ ...file, text }, name)),
  );
  if (at !== -1) return withText(references, at, file.text);
  return withText([...references, file], references.length, file.text);
}

/** Sets one reference's text. A reply brings its subject, its version and its own references. */
export function withText(
  references: SchemaReference[],
  at: number,
  text: string,
): SchemaReference[] {
  const reply = unwrapRegistryReply(text);
  const origin = reply?.subject ? { subject: reply.subject, version: reply.version } : {};
  const changed = references.map((reference, index) =>
    index === at ? { ...reference, ...origin, text: reply?.text ?? text } : reference,
  );
  return withListed(changed, reply?.references);
}

/** Whether a reference goes by a type's full name, or its text begins with that type. */
function isNamed({ name, text }: SourceFile, fullName: string): boolean {
  const parts = fullName.split(".");
  const shortName = parts.pop();
  const [firstType] = fileNameFor(text).split(".");
  return name === fullName || (firstType === shortName && text.includes(parts.join(".")));
}
