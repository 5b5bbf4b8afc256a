import { editableSources } from "../../format/edits";
import type { Finding } from "../../format/finding";
import { textOf, type JsonNode } from "../../json/node";
import type { Scenario } from "../../format/scenario";
import type { Source, SourceRange } from "../../format/source";
import { sourcesOf } from "../../format/sources";
import { simpleName } from "../../jvm/types";
import { nameOf, SchemaDocument, type ObjectNode } from "./document";

/** What a finding points at in one schema's text. */
export interface SchemaPlace {
  document: SchemaDocument;
  field?: ObjectNode;
  /** The record that holds the field. */
  record?: ObjectNode;
  /** The named type that the finding is about: the field's, or the one that it points at. */
  type?: ObjectNode;
}

/** A finding's two ends. Only `mine` can be edited. */
export interface Site {
  mine: SchemaPlace;
  theirs?: SchemaPlace;
  /** Whether `mine` is the schema that reads. Defaults and aliases help only there. */
  reads: boolean;
}

/** Finds the place of findings in the texts of one scenario. */
export class Sites {
  private readonly documents = new Map<string, SchemaDocument | undefined>();

  constructor(private readonly scenario: Scenario) {}

  of(finding: Finding): Site | undefined {
    const editable = editableSources(this.scenario);
    const isMine = (range: SourceRange | undefined): boolean =>
      editable.some(
        ({ input, fileIndex }) => input === range?.input && fileIndex === range.fileIndex,
      );
    const writer =
      "pair" in finding ? (finding.pair as { writer: number } | undefined)?.writer : undefined;
    const reads = this.scenario.kind !== "registry" || writer !== this.scenario.versions.length - 1;
    const [myRange, theirRange] = reads ? [finding.new, finding.old] : [finding.old, finding.new];

    const theirs = theirRange && this.endAt(theirRange);
    const mine =
      myRange && isMine(myRange)
        ? this.endAt(myRange)
        : theirs?.record && this.counterpartOf(theirs.record);
    return mine && { mine, theirs, reads };
  }

  private document({ input, fileIndex }: Source | SourceRange): SchemaDocument | undefined {
    const key = `${input} ${fileIndex}`;
    const source = sourcesOf(this.scenario, input)[fileIndex];
    if (!this.documents.has(key)) this.documents.set(key, source && SchemaDocument.of(source));
    return this.documents.get(key);
  }

  private endAt(range: SourceRange): SchemaPlace | undefined {
    const document = this.document(range);
    if (!document) return undefined;
    const around = document.fieldAround(range);
    const type = document.typeAround(range);
    if (type !== around?.record) return { document, ...around, type };
    return { document, ...around, type: namedTypeIn(around?.field.members.get("type"), document) };
  }

  /** The editable record that stands for the other side's: the one of its name, or else the root. */
  private counterpartOf(record: ObjectNode): SchemaPlace | undefined {
    const places = editableSources(this.scenario)
      .flatMap((source) => this.document(source) ?? [])
      .flatMap((document) => document.namedTypes().map((each) => ({ document, record: each })));
    return places.find((place) => isCalled(place.record, nameOf(record))) ?? places[0];
  }
}

/** The first named type that a field's type defines or refers to. */
function namedTypeIn(node: JsonNode | undefined, document: SchemaDocument): ObjectNode | undefined {
  if (node?.kind === "array")
    return node.items.map((item) => namedTypeIn(item, document)).find(Boolean);
  const types = document.namedTypes();
  if (node?.kind !== "object") return types.find((type) => isCalled(type, textOf(node) ?? ""));
  if (types.includes(node)) return node;
  const inner = node.members.get("items") ?? node.members.get("values") ?? node.members.get("type");
  return namedTypeIn(inner, document);
}

/** Namespaces do not count. */
function isCalled(type: ObjectNode, name: string): boolean {
  return simpleName(nameOf(type)) === simpleName(name);
}
