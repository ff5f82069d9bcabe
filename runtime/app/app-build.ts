import { createHash } from "node:crypto";
import { existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "#lib/base/user-error.ts";
import { pause } from "#lib/base/pause.ts";
import { childEnvironment, NEXT_BIN, ROOT } from "../process/installation.ts";
import { tryLock } from "../data/lock.ts";
import { startService } from "../process/service.ts";

const SOURCES = [
  "{app,components,lib}/**",
  "{next.config.js,postcss.config.js,proxy.ts,instrumentation.ts,package-lock.json}",
];
const STAMP = join(ROOT, ".next/keepsake-sources");
const LOCK = join(ROOT, "cache/app-build.lock");

/** By content, since checkouts and copies change every file's time. */
function hashSources(): string {
  const hash = createHash("sha256");
  for (const name of globSync(SOURCES, { cwd: ROOT }).sort()) {
    const file = join(ROOT, name);
    if (statSync(file).isFile()) hash.update(`${name}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

function isAppBuilt(): boolean {
  return existsSync(STAMP) && readFileSync(STAMP, "utf8") === hashSources();
}

async function runBuild(log: (line: string) => void, signal?: AbortSignal): Promise<void> {
  const sources = hashSources();

  log("Building the app. This takes about a minute, and only after a change…");
  // Writing Turbopack's cache slows a build, and repays only those who go on to change the source.
  const isFirstBuild = !existsSync(join(ROOT, ".next"));
  rmSync(STAMP, { force: true });
  const output: string[] = [];
  const build = startService({
    name: "build",
    command: [process.execPath, NEXT_BIN, "build"],
    cwd: ROOT,
    env: childEnvironment({ KEEPSAKE_FIRST_BUILD: `${isFirstBuild}` }),
    log(line) {
      output.push(line);
      if (line.startsWith("✓")) log(`  ${line}`);
    },
  });
  const cancel = (): Promise<void> => build.stop();
  signal?.addEventListener("abort", cancel);
  const exitCode = await build.exitCode;
  signal?.removeEventListener("abort", cancel);
  signal?.throwIfAborted();

  if (exitCode !== 0) throw new UserError(`The app did not build:\n${output.join("\n")}`);
  writeFileSync(STAMP, sources);
}

/** Makes the app's production build, unless it is up to date. Several starts share one build. */
export async function buildApp(log: (line: string) => void, signal?: AbortSignal): Promise<void> {
  if (isAppBuilt()) return;
  let lock = tryLock(LOCK);
  if (!lock) log("Waiting for another start to build the app…");
  while (!lock) {
    await pause(250, signal);
    lock = tryLock(LOCK);
  }
  try {
    if (!isAppBuilt()) await runBuild(log, signal);
  } finally {
    lock.close();
  }
}
