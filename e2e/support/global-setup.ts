import { readFile } from "node:fs/promises";
import { buildApp } from "#runtime/app/app-build.ts";
import { STACK_FILE, STACK_VARIABLE, type StackAddresses } from "./stack-file.ts";
import { startStack } from "./stack.ts";

async function findStandingStack(): Promise<StackAddresses | undefined> {
  try {
    const stack: StackAddresses = JSON.parse(await readFile(STACK_FILE, "utf8"));
    await fetch(stack.controlUrl);
    return stack;
  } catch {
    return undefined;
  }
}

export default async function globalSetup(): Promise<() => Promise<void>> {
  const cleanUps = new AsyncDisposableStack();
  const standing = await findStandingStack();
  if (standing) {
    await buildApp(console.error);
    await fetch(`${standing.controlUrl}/restart-app`);
  }
  process.env[STACK_VARIABLE] = JSON.stringify(standing ?? (await startStack(cleanUps)));
  return () => cleanUps.disposeAsync();
}
