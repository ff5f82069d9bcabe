import { createTestClient, http } from "viem";
import { explainError } from "#lib/chain/errors/explain.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { siteSettings } from "#lib/site/server.ts";

export async function POST(request: Request): Promise<Response> {
  const { isLocalChain, rpcUrl } = siteSettings();
  if (!isLocalChain) return Response.json({ error: "There is no such route." }, { status: 404 });
  if (request.headers.get("sec-fetch-site") === "cross-site") {
    return Response.json({ error: "Another site can't move this one's clock." }, { status: 403 });
  }

  try {
    const chain = createTestClient({ mode: "anvil", transport: http(rpcUrl) });
    await chain.increaseTime({ seconds: 30 * SECONDS_PER_DAY });
    await chain.mine({ blocks: 1 });
    return new Response(null, { status: 204 });
  } catch (error) {
    return Response.json({ error: explainError(error) }, { status: 503 });
  }
}
