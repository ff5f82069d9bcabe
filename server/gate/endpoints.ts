import type { IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { resolveEns } from "#lib/chain/resolve-ens.ts";
import type { KeptCalls } from "#lib/site/live/kept-calls.ts";
import { isTopic } from "#lib/site/live/topics.ts";
import { relay } from "#lib/site/relay.ts";
import type { SiteSettings } from "#lib/site/settings.ts";
import { Reply } from "../api/reply.ts";
import { queryOf } from "../query-of.ts";

/** Room for the largest transaction, in hex. */
const MAX_BODY_BYTES = 1_000_000;

const refuse = (status: number, error: string): Reply => Reply.json({ error }, status);

/** A wallet's extension may have to ask first. Other sites' pages don't get this far. */
function otherMethod({ method }: IncomingMessage, allow: string): Reply {
  const headers = { allow, "access-control-allow-headers": "*", "access-control-max-age": "7200" };
  return new Reply("", { status: method === "OPTIONS" ? 204 : 405, headers });
}

export async function answerRelay(
  site: SiteSettings,
  calls: KeptCalls,
  request: IncomingMessage,
): Promise<Reply> {
  if (request.method !== "POST") return otherMethod(request, "OPTIONS, POST");
  if (site.publicRpcUrl) return refuse(404, "This site has no relay.");
  if (!(Number(request.headers["content-length"]) <= MAX_BODY_BYTES)) {
    return refuse(413, "Send at most 1 MB, and state its length.");
  }
  const topic = queryOf(request).get("topic") ?? "";
  const shelf = isTopic(topic) ? { calls, topic } : undefined;
  const { status, body } = await relay(
    site.rpcUrl,
    await json(request).catch(() => undefined),
    shelf,
  );
  return Reply.json(body, status);
}

export async function answerEns(site: SiteSettings, request: IncomingMessage): Promise<Reply> {
  const { method } = request;
  if (method !== "GET" && method !== "HEAD") return otherMethod(request, "GET, HEAD, OPTIONS");
  if (!site.ensRpcUrl) return refuse(404, "No ENS endpoint is set.");
  const name = queryOf(request).get("name") ?? "";
  return Reply.json(await resolveEns(site.ensRpcUrl, name));
}
