import { createPublicClient, custom, type EIP1193Parameters, type PublicClient } from "viem";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { serverChain } from "./server.ts";
import { TextCache } from "#lib/base/text-cache.ts";

const lastAnswers = new TextCache(16_000_000);

async function request(asked: EIP1193Parameters): Promise<unknown> {
  const key = JSON.stringify(asked);
  try {
    const answer = await serverChain().transport.request(asked);
    lastAnswers.set(key, JSON.stringify(answer));
    return answer;
  } catch (error) {
    const last = classifyError(error) === "reverted" ? undefined : lastAnswers.get(key);
    if (last === undefined) throw error;
    return JSON.parse(last);
  }
}

/**
 * The chain, for what pages show. When the endpoint fails it repeats its last answer, since an
 * error in a page's refresh would take a half-filled form with it. Decisions use `serverChain`.
 */
export const pageChain: PublicClient = createPublicClient({
  transport: custom({ request }, { retryCount: 0 }),
  ccipRead: false,
  cacheTime: 0,
});
