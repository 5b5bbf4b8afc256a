// Packs the built package, installs it outside the checkout, and uses it as a stranger would.
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "schema-evolution-"));

const PACKAGE = "schema-evolution-playground";

const FILES = {
  "package.json": '{ "type": "module" }',
  "Old.java": "public class Order { public long id; public String note; }",
  "New.java": "public class Order { public long id; }",
  "use.ts": `import { evaluate, type Report } from "schema-evolution-playground";
    const report: Report = await evaluate({});
    // @ts-expect-error -- fails only if the types have not decayed to any
    report.verdict satisfies number;`,
  "use.js": `import { evaluate } from "schema-evolution-playground";
    const side = (text) => ({ files: [{ name: "A.java", text: "public class A { " + text + " }" }] });
    const scenario = { version: 1, kind: "state", old: side("public int a;"), new: side("public long a;") };
    console.log((await evaluate(scenario)).verdict);`,
};

/** @param {string} command */
function run(command, cwd = folder) {
  return execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** @param {string} path */
function packed(path) {
  return readFileSync(join(folder, "node_modules", PACKAGE, path), "utf8");
}

async function servedPage() {
  const bin = `node_modules/${PACKAGE}/dist/cli/main.js`;
  const server = spawn(process.execPath, [bin, "serve", "--port", "0"], { cwd: folder });
  try {
    const [greeting] = await once(server.stdout, "data", { signal: AbortSignal.timeout(30_000) });
    const [address] = /http:\S+/.exec(greeting);
    return await (await fetch(address)).text();
  } finally {
    server.kill();
  }
}

try {
  run(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, root);
  const [tarball] = readdirSync(folder);
  const publint = join(root, "node_modules/.bin/publint");
  execSync(`"${publint}" run --strict ./${tarball}`, { cwd: folder, stdio: "inherit" });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  run(`npm install --no-audit --no-fund ./${tarball}`);

  assert.match(run("npx --no schema-evolution check Old.java New.java"), /pojo\/field-removed/);
  assert.match(await servedPage(), /<title>Schema Evolution Playground/);
  assert.equal(run("node use.js").trim(), "incompatible");
  const compiler = join(root, "node_modules/.bin/tsc");
  run(`"${compiler}" --noEmit --strict --module nodenext --target es2023 use.ts`);
  assert.match(packed("dist/cli/third-party-notices.txt"), /^commander \d/m);
  assert.match(packed("dist/web/third-party-notices.txt"), /^monaco-editor \d/m);
  for (const format of ["scenario", "settings"]) {
    const path = createRequire(join(folder, "use.js")).resolve(
      `${PACKAGE}/schemas/${format}.schema.json`,
    );
    assert.match(readFileSync(path, "utf8"), /json-schema\.org/);
  }
  console.log("The tarball passes publint, installs, checks, serves, and imports with its types.");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
