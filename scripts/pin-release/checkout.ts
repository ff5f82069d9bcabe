import { once } from "node:events";
import { globSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { findFreePort } from "#runtime/process/ports.ts";

/** A release's own code. Everything in a fixture is made by this, and nothing by today's. */
export interface Checkout {
  root: string;
  commit: string;
  /** Runs its command, and returns what that printed. */
  keepsake(...args: string[]): Promise<string>;
  /** Imports one of its modules by the file's name, since folders move between releases. */
  load<Module>(file: string): Promise<Module>;
  start(dataDir: string): Promise<RunningRelease>;
}

export interface RunningRelease {
  /** What `start --json` printed. */
  announced: { url: string; rpcUrl: string };
  stop(): Promise<void>;
}

export async function checkOut(revision: string, root: string): Promise<Checkout> {
  const { stdout: commit } = await execa("git", ["rev-parse", "--verify", `${revision}^{commit}`]);
  await execa("git", ["clone", "--no-checkout", ".", root]);
  await execa("git", ["checkout", "--detach", commit], { cwd: root });

  // The developer's own key and chain must stay out of it.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(KEEPSAKE_|DATABASE_|npm_)/.test(name)),
  );
  const options = { cwd: root, env, extendEnv: false, stderr: "inherit" } as const;
  const run = (args: string[]) => execa(process.execPath, ["bin/keepsake.js", ...args], options);

  return {
    root,
    commit,
    keepsake: async (...args) => (await run(args)).stdout,
    load(file) {
      const [path, twin] = globSync(`lib/**/${file}`, { cwd: root });
      if (!path || twin) throw new Error(`${revision} must have exactly one ${file} under lib/.`);
      return import(pathToFileURL(join(root, path)).href);
    },
    async start(dataDir) {
      const ports = [`--port=${await findFreePort()}`, `--chain-port=${await findFreePort()}`];
      const site = run(["start", "--json", "--no-demo", "--data-dir", dataDir, ...ports]);
      const [announcement] = await Promise.race([once(site.stdout, "data"), site.then(() => [])]);
      return {
        announced: JSON.parse(announcement),
        async stop() {
          site.kill("SIGINT");
          await site;
        },
      };
    },
  };
}
