import type { RegistryRequest } from "../format/registry-report";

/**
 * The requests as one command for a POSIX shell, which stops at the first that is refused. It takes
 * the address, and a subject that is not given, from variables.
 */
export function curlCommand(requests: RegistryRequest[]): string {
  return `${requests.map(curl).join(" &&\n")}\n`;
}

function curl({ method, path, body }: RegistryRequest): string {
  const url = `\${SCHEMA_REGISTRY_URL:?}${path.replace("{subject}", "${SUBJECT:?}")}`;
  return [
    `curl --fail-with-body -X ${method} "${url}"`,
    "-H 'Content-Type: application/vnd.schemaregistry.v1+json'",
    `--data-binary '${body.trimEnd().replaceAll("'", String.raw`'\''`)}'`,
  ].join(" \\\n  ");
}
