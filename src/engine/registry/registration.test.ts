import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { registryExample } from "../rules/example";
import { evaluate } from "../testing/engine";
import { curlCommand } from "./curl";

const money = { name: "money.avdl", text: "namespace bank; record Money { Currency currency; }" };
const currency = { name: "currency.avdl", text: "namespace bank; enum Currency { EUR }" };
const order = "record Order { /** It's $HOME's `total`. */ bank.Money total; }";

async function requestsFor(version, more = {}) {
  const report = await evaluate({ ...registryExample("FULL"), versions: [version], ...more });
  return report.requests;
}

const referencesIn = ({ body }) => JSON.parse(body).references;

test("the subject is configured, each reference follows its own, and the version is last", async () => {
  const unused = { name: "unused.avdl", text: "record Unused {}" };
  const references = [{ ...money, subject: "money", version: 3 }, unused, currency];
  const more = { subject: ":.eu:orders value", compatibilityGroup: "major" };
  const requests = await requestsFor({ text: order, references }, more);
  expect(requests.map(({ method, path }) => `${method} ${path}`)).toEqual([
    "PUT /config/%3A.eu%3Aorders%20value",
    "POST /subjects/bank.Currency/versions",
    "POST /subjects/money/versions",
    "POST /subjects/%3A.eu%3Aorders%20value/versions",
  ]);
  expect(JSON.parse(requests[0].body)).toEqual({
    compatibility: "FULL",
    compatibilityGroup: "major",
  });
  expect(requests.slice(1).map(referencesIn)).toEqual([
    undefined,
    [{ name: "bank.Currency", subject: "bank.Currency", version: -1 }],
    [{ name: "bank.Money", subject: "money", version: 3 }],
  ]);
});

test("a file of several types is registered with each one that is used", async () => {
  const references = [{ name: "both.avdl", text: "record A {} record B {} record C {}" }];
  const [, { body }] = await requestsFor({ text: "record Order { A a; C c; }", references });
  expect(JSON.parse(JSON.parse(body).schema).map(({ name }) => name)).toEqual(["A", "C"]);
});

test("a registry's reply says where a reference is registered", async () => {
  const listed = [{ name: "bank.Currency", subject: "currencies", version: 4 }];
  const schema = '{"type":"record","name":"Order","fields":[{"name":"c","type":"bank.Currency"}]}';
  const text = JSON.stringify({ schema, references: listed });
  expect(referencesIn((await requestsFor({ text, references: [currency] })).at(-1))).toEqual(
    listed,
  );
});

test("a shell hands curl each address and body as it is", async () => {
  const requests = await requestsFor({ text: order, references: [money, currency] });
  const printing = `curl() { printf '%s\\0%s\\0' "$4" "$8"; }\n${curlCommand(requests)}`;
  const env = { ...process.env, SCHEMA_REGISTRY_URL: "registry", SUBJECT: "orders" };
  const printed = execFileSync("sh", ["-c", printing], { env, encoding: "utf8" });
  expect(printed.split("\0").slice(0, -1)).toEqual(
    requests.flatMap(({ path, body }) => [
      `registry${path.replace("{subject}", "orders")}`,
      body.trimEnd(),
    ]),
  );
});
