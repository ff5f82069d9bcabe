#!/usr/bin/env node
// The way in, for any Node from 20 on: sets a checkout up, then runs the command line on Node 24.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { stopWithParents } from "./stop-with-parents.js";

const source = new URL("../cli/main.ts", import.meta.url);
const isCheckout = existsSync(source);
const main = isCheckout ? source : new URL("../dist/cli/main.js", import.meta.url);
const args = process.argv.slice(2);

// Process lists show arguments to every user, and an RPC URL may hold a secret.
process.title = "keepsake";
stopWithParents();

if (isCheckout) {
  const { compileChangedContracts, installDependencies } = await import("../scripts/setup.js");
  installDependencies();
  if (args[0] === "start") compileChangedContracts();
  Module.enableCompileCache?.(fileURLToPath(new URL("../cache/node", import.meta.url)));
}

if (Number.parseInt(process.versions.node) >= 24) await import(main.href);
else relaunch();

function relaunch() {
  const binary = process.platform === "win32" ? "node/bin/node.exe" : "node/bin/node";
  let node;
  try {
    node = createRequire(import.meta.url).resolve(binary);
  } catch {
    console.error(
      `Keepsake needs Node 24, and this is ${process.versions.node}. Its own copy is missing, ` +
        "because there is none for this system or install scripts were off. Install Node 24.",
    );
    process.exit(1);
  }
  const child = spawn(node, [fileURLToPath(import.meta.url), ...args], {
    stdio: "inherit",
    env: { ...process.env, KEEPSAKE_RELAUNCHED: "true" },
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => child.kill(signal));
  child.on("exit", (code) => process.exit(code ?? 1));
}
