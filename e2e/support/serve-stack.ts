/** Keeps a chain, an index and the app running, so that test runs needn't start their own. */
import { rm } from "node:fs/promises";
import { runUntilStopped } from "#cli/start/lifetime.ts";
import { writeJsonFile } from "#runtime/data/json-file.ts";
import { STACK_FILE } from "./stack-file.ts";
import { startStack } from "./stack.ts";

await runUntilStopped(async (lifetime) => {
  const cleanUps = new AsyncDisposableStack();
  lifetime.defer(() => cleanUps.disposeAsync());
  const stack = await startStack(cleanUps);
  await writeJsonFile(STACK_FILE, stack);
  lifetime.defer(() => rm(STACK_FILE));
  console.log(`Browser tests will use ${stack.appUrl} until process ${process.pid} is stopped.`);
});
