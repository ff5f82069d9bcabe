import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { UserError } from "#lib/base/user-error.ts";
import { waitUntil } from "./wait-until.ts";

export interface ServiceOptions {
  /** As it stands in a sentence: "local chain". */
  name: string;
  command: string[];
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** Receives each line of output. */
  log?: (line: string) => void;
}

/** A long-lived child process that can't outlive this one. */
export interface Service {
  /** Aborted once the process has ended, with its last words as the reason. */
  ended: AbortSignal;
  /** Null if a signal ended it. */
  exitCode: Promise<number | null>;
  /** Waits for `isReady`, and fails if the process ends first. */
  until(isReady: () => Promise<unknown>, signal?: AbortSignal): Promise<void>;
  stop(): Promise<void>;
}

const LINES_KEPT = 12;
const GRACE_MS = 3000;

/**
 * Runs its arguments beside a watcher that waits for standard input to close. That happens when
 * this process dies, even by `kill -9`, and the watcher then kills the child's process group.
 */
const TETHER = 'exec 3<&0; (read _ <&3; kill -9 0) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-';

export function startService({ name, command, cwd, env, log }: ServiceOptions): Service {
  // Windows has no process groups, and ends a process's children with it.
  const isTethered = process.platform !== "win32";
  const [program = "", ...args] = isTethered
    ? ["/bin/sh", "-c", TETHER, "sh", ...command]
    : command;
  // A group of its own keeps Ctrl-C away, so that the chain can be saved before it is stopped.
  const child = spawn(program, args, { cwd, env, detached: isTethered });

  const lastLines: string[] = [];
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (raw) => {
      const line = stripVTControlCharacters(raw);
      if (lastLines.push(line) > LINES_KEPT) lastLines.shift();
      log?.(line);
    });
  }
  child.on("error", (error) => lastLines.push(error.message));

  const ending = new AbortController();
  const exitCode = new Promise<number | null>((resolve) => {
    child.on("close", (code, signal) => {
      const summary = `The ${name} stopped (${signal ?? `exit code ${code}`}).`;
      ending.abort(new UserError([summary, ...lastLines].join("\n  ").trim()));
      resolve(code);
    });
  });

  return {
    ended: ending.signal,
    exitCode,
    async until(isReady, signal) {
      await waitUntil(isReady, AbortSignal.any([ending.signal, signal ?? ending.signal]));
    },
    async stop() {
      child.kill("SIGTERM");
      const deadline = setTimeout(() => child.kill("SIGKILL"), GRACE_MS);
      await exitCode;
      clearTimeout(deadline);
    },
  };
}
