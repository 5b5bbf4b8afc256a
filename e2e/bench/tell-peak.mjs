// Loaded into a measured process, whose last line on standard error is then its peak memory in kB.
import { existsSync, readFileSync } from "node:fs";

const STATUS = "/proc/self/status";

process.on("exit", () => {
  // On Linux `maxRSS` starts from what the parent had, which is the whole benchmark.
  const own = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))?.[1];
  console.error(own || String(process.resourceUsage().maxRSS));
});
