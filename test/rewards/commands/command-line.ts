import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { TestContext } from "node:test";
import type { Address } from "viem";
import { demoAccounts } from "#lib/chain/local.ts";
import { type CliOptions, runCli } from "../../support/cli.ts";
import type { DeployedChain } from "../../support/deployed-chain.ts";
import { startProxy } from "../../support/proxy.ts";

export const AS_STRANGER = { env: { KEEPSAKE_PRIVATE_KEY: demoAccounts[1].privateKey } };

/** Runs commands about one collection. A command's words are split at spaces. */
export function commandLine(chain: DeployedChain, collection: Address) {
  const run = (command: string, options?: CliOptions) => {
    const words = command.split(" ");
    const firstFlag = words.findIndex((word) => word.startsWith("--"));
    const common = [...chain.flags, "--collection", collection];
    // The later of two flags wins, so a test can name another endpoint or folder.
    return runCli(words.toSpliced(firstFlag < 0 ? words.length : firstFlag, 0, ...common), options);
  };
  return {
    run,
    async json(command: string, options?: CliOptions) {
      const { exitCode, stdout, stderr } = await run(`${command} --json`, options);
      assert.equal(exitCode, 0, stderr);
      return JSON.parse(stdout);
    },
    /** The command must fail with these words, and send nothing. */
    async refuses(command: string, words: RegExp, options?: CliOptions) {
      const before = await chain.client.getBlockNumber();
      const { exitCode, stderr } = await run(command, options);
      assert.match(stderr, words);
      assert.equal(exitCode, 1, command);
      assert.equal(await chain.client.getBlockNumber(), before);
    },
    async file(name: string, lines?: string[]) {
      const path = join(chain.dataDir, `${collection}-${name}`);
      if (lines) await writeFile(path, lines.join("\n"));
      return path;
    },
  };
}

/** An endpoint that calls `onSend` before each transaction, from 1, and refuses it on `false`. */
export async function watchSends(
  t: TestContext,
  chain: DeployedChain,
  onSend: (number: number) => boolean | Promise<boolean>,
): Promise<string> {
  let sends = 0;
  const proxy = await startProxy(chain.rpcUrl, async (body, forward) => {
    if (!body.includes("eth_sendRawTransaction") || (await onSend(++sends))) return forward();
    const error = { code: -32000, message: "The node is being restarted." };
    return Response.json({ jsonrpc: "2.0", id: JSON.parse(body).id, error });
  });
  t.after(proxy.stop);
  return proxy.url;
}
