import { createInterface } from "node:readline/promises";
import { UserError } from "#lib/base/user-error.ts";
import { redact } from "#runtime/process/secrets.ts";
import type { SharedOptions } from "./options.ts";

/** Tells how the work is going. It goes to standard error, which leaves the result pipeable. */
export function progress(line: string): void {
  console.error(redact(line));
}

/** Prints a command's one result: `value` with `--json`, else `text`. */
export function printResult(
  { json }: Pick<SharedOptions, "json">,
  value: unknown,
  text: string,
): void {
  const withDecimalStrings = (_key: string, item: unknown): unknown =>
    typeof item === "bigint" ? item.toString() : item;
  console.log(json ? JSON.stringify(value, withDecimalStrings, 2) : text);
}

/** Returns if the user agrees, and throws if not. An answer may be typed or piped. */
export async function confirm(question: string): Promise<void> {
  const prompt = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await new Promise<string | undefined>((resolve) => {
    prompt.once("close", () => resolve(undefined));
    prompt.once("line", resolve);
    prompt.setPrompt(`${question} [y/N] `);
    prompt.prompt();
  });
  prompt.close();
  if (answer === undefined || !process.stdin.isTTY) progress("");

  if (answer === undefined) throw new UserError("Nothing was sent. To go ahead, add --yes.");
  if (!/^y(es)?$/i.test(answer.trim())) throw new UserError("Nothing was sent.");
}
