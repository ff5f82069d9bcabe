import { createPublicClient, custom, type PublicClient } from "viem";
import { TextCache } from "#lib/base/text-cache.ts";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { viewCallOf } from "./live/kept-calls.ts";
import { liveSite } from "./live/server.ts";
import type { Topic } from "./live/topics.ts";
import { serverChain } from "./server.ts";

interface Asked {
  method: string;
  params?: unknown[];
}

const lastAnswers = new TextCache(16_000_000);

const askChain = <Answer>(asked: Asked): Promise<Answer> => serverChain().transport.request(asked);

async function askKept(topic: Topic | undefined, asked: Asked): Promise<unknown> {
  const call = topic && viewCallOf(asked);
  if (!call) return askChain(asked);
  return liveSite()
    .calls.get(topic, call, (block) => askChain({ ...asked, params: [call, block] }))
    .catch((error: unknown) => {
      if (classifyError(error) === "unreachable") throw error;
      // What is asked about may be newer than the index, or the node may no longer have that block.
      return askChain(asked);
    });
}

function clientOf(request: (asked: Asked) => Promise<unknown>): PublicClient {
  const transport = custom({ request }, { retryCount: 0 });
  return createPublicClient({ transport, ccipRead: false, cacheTime: 0 });
}

function createPageChain(topic?: Topic): PublicClient {
  return clientOf(async (asked) => {
    const key = JSON.stringify(asked);
    try {
      const answer = await askKept(topic, asked);
      lastAnswers.set(key, JSON.stringify(answer));
      return answer;
    } catch (error) {
      const last = classifyError(error) === "reverted" ? undefined : lastAnswers.get(key);
      if (last === undefined) throw error;
      liveSite().watch.doubt();
      return JSON.parse(last);
    }
  });
}

/**
 * The chain, for what pages show. When the endpoint fails it repeats its last answer, since an
 * error in a page's refresh would take a half-filled form with it. Decisions use `serverChain`.
 */
export const pageChain: PublicClient = createPageChain();

/** The same, for calls whose answers hang on one topic alone. Each is made once until that changes. */
export function chainFor(topic: Topic): PublicClient {
  return createPageChain(topic);
}

/** Repeats no last answer, so what it gives may be cached for good under a version, as a picture is. */
export function exactChainFor(topic: Topic): PublicClient {
  return clientOf((asked) => askKept(topic, asked));
}
