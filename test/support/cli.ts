import { join } from "node:path";
import { execa, type ResultPromise } from "execa";

export const PROJECT_ROOT = join(import.meta.dirname, "../..");

export interface CliOptions {
  env?: Record<string, string>;
  /** What the user types. Without it, standard input is closed. */
  input?: string;
  /** A project that has installed the package, to run there in place of the source. */
  installedIn?: string;
}

/**
 * Runs `keepsake` as a real process. Await it for `exitCode`, `stdout` and `stderr` (a failure
 * doesn't throw), or `kill` it.
 */
export function runCli(
  args: string[],
  { env, input = "", installedIn }: CliOptions = {},
): ResultPromise<{ reject: false; forceKillAfterDelay: false }> {
  // The developer's own key and chain must never reach a test.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(KEEPSAKE_|DATABASE_)/.test(name),
  );
  // `npm test` has a bundle that starts far sooner. Only a checkout's source can start its site.
  const bundle = args[0] === "start" ? undefined : process.env.BUNDLED_COMMAND;
  const [program, ...before] = installedIn
    ? [join(installedIn, "node_modules/.bin/keepsake")]
    : [process.execPath, bundle ?? join(PROJECT_ROOT, "cli/main.ts")];
  return execa(program, [...before, ...args], {
    cwd: installedIn,
    env: {
      ...Object.fromEntries(inherited),
      NODE_COMPILE_CACHE: installedIn ? undefined : join(PROJECT_ROOT, "cache/node"),
      ...env,
    },
    extendEnv: false,
    input,
    reject: false,
    forceKillAfterDelay: false,
  });
}
