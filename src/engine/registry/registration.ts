import { schemaToJson, type AvroSchema, type NamedSchema } from "../avro";
import type { RegistryRequest } from "../format/registry-report";
import type { RegistryScenario } from "../format/registry-scenario";
import { stringifyJson } from "../util/json";
import type { Version } from "./history";
import { isDefinedIn, referencesOf, type Reference } from "./references";

/** In a reference, this stands for the subject's latest version. */
const LATEST = -1;

export interface Registration {
  /** The body of the last request. */
  registration: string;
  requests: RegistryRequest[];
}

/** What registers a version: the subject's settings, each reference, and then the version. */
export function registrationOf(scenario: RegistryScenario, version: Version): Registration {
  const { subject, mode, compatibilityGroup } = scenario;
  const all = referencesOf(version);
  const config = { compatibility: mode, compatibilityGroup: compatibilityGroup || undefined };
  const requests: RegistryRequest[] = [
    { step: "config", method: "PUT", path: `/config/${segment(subject)}`, body: layOut(config) },
  ];
  const seen = new Set<Reference>();

  /** The body for a schema. The requests for its references are added first. */
  function bodyOf(schema: AvroSchema, own?: Reference): object {
    const direct = new Set<Reference>();
    const json = schemaToJson(schema, (type) => {
      const reference = all.find((it) => it !== own && isDefinedIn(type, it.fileIndex));
      if (reference && type !== schema) direct.add(reference);
      return reference !== undefined && type !== schema;
    });
    const references = all.filter((reference) => direct.has(reference)).map(register);
    return {
      schemaType: "AVRO",
      schema: stringifyJson(json),
      references: references.length > 0 ? references : undefined,
    };
  }

  /** Without a subject, a reference goes under its type's name, as the serializer would put it. */
  function register(reference: Reference): object {
    const { index, name, types, subject: its = name, version: number = LATEST } = reference;
    if (!seen.has(reference)) {
      seen.add(reference);
      const body = layOut(bodyOf(asOneSchema(types), reference));
      const about = { index, name, subject: reference.subject, version: reference.version };
      requests.push({ step: "reference", ...post(its, body), reference: about });
    }
    return { name, subject: its, version: number };
  }

  const { metadata, ruleSet } = version.given;
  const registration = layOut({ ...bodyOf(version.schema), metadata, ruleSet });
  requests.push({ step: "version", ...post(subject, registration) });
  return { registration, requests };
}

/** A subject holds several types as a union. */
function asOneSchema(types: NamedSchema[]): AvroSchema {
  const [first] = types as [NamedSchema];
  if (types.length === 1) return first;
  const indexes = new Map(types.map(({ fullName }, index) => [fullName, index]));
  return { kind: "union", branches: types, indexes, props: new Map(), range: first.range };
}

function post(subject: string | undefined, body: string): Omit<RegistryRequest, "step"> {
  return { method: "POST", path: `/subjects/${segment(subject)}/versions`, body };
}

/** Unlike `encodeURIComponent`, this leaves nothing that a shell would read. */
function segment(subject: string | undefined): string {
  if (!subject) return "{subject}";
  return new URLSearchParams({ "": subject }).toString().slice(1).replaceAll("+", "%20");
}

function layOut(body: object): string {
  return `${JSON.stringify(body, null, 2)}\n`;
}
