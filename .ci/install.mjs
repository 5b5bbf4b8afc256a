// Installs the locked dependencies unless they are there, so that a fresh clone needs one command.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("../", import.meta.url);

/** @param {string} path */
function readJson(path) {
  const file = new URL(path, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

const locked = readJson("package-lock.json").packages;
const { dependencies, devDependencies } = locked[""];
const isInstalled = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
  const folder = `node_modules/${name}`;
  return readJson(`${folder}/package.json`)?.version === locked[folder].version;
});

if (!isInstalled) {
  // The only install script builds the Java grammar's native binding; we use its WebAssembly.
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: root,
    stdio: "inherit",
  });
}
