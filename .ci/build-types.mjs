// Writes the declarations of the package's main export to dist/types.
import { execSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";

const root = new URL("../", import.meta.url);

rmSync(new URL("dist/types", root), { recursive: true, force: true });
execSync("npx tsc --project .ci/tsconfig.types.json", { cwd: root, stdio: "inherit" });
// Their imports have no extensions, which Node's resolution accepts only in CommonJS.
writeFileSync(new URL("dist/types/package.json", root), '{ "type": "commonjs" }\n');
