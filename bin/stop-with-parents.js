import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const CHECK_INTERVAL_MS = 200;

/** A process's name and parent, from /proc where there is one. */
function describe(pid) {
  if (process.platform !== "linux") {
    const { stdout } = spawnSync("ps", ["-o", "ppid=,ucomm=", "-p", pid], { encoding: "utf8" });
    const [, parent, name] = /(\d+) +(\S+)/.exec(stdout ?? "") ?? [];
    return { name, parent };
  }
  try {
    const [, name, parent] = /\((.*)\) \S (\d+)/.exec(readFileSync(`/proc/${pid}/stat`, "utf8"));
    return { name, parent };
  } catch {
    return {};
  }
}

/**
 * npm runs a command through a shell, which passes no signal on, and `kill -9` reaches only the
 * process that it names. So when npm or our own launcher has gone, this process stops too.
 */
export function stopWithParents() {
  // Any descendant of npm inherits the variable, and a script may have put us in the background.
  const isNpmsCommand = /^[^&]*keepsake[^&]*$/.test(process.env.npm_lifecycle_script ?? "");
  if (!isNpmsCommand && !process.env.KEEPSAKE_RELAUNCHED) return;
  const parent = process.ppid;
  const { name, parent: grandparent } = describe(parent);
  const isThroughShell = name === "sh";

  const timer = setInterval(() => {
    const isOrphan =
      process.ppid !== parent || (isThroughShell && describe(parent).parent !== grandparent);
    if (!isOrphan) return;
    clearInterval(timer);
    process.kill(process.pid, "SIGTERM");
  }, CHECK_INTERVAL_MS).unref();
}
