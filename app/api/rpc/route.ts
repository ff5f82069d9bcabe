import { relay } from "#lib/site/relay.ts";
import { siteSettings } from "#lib/site/server.ts";

/** Room for the largest transaction, in hex. */
const MAX_BODY_BYTES = 1_000_000;

export async function POST(request: Request): Promise<Response> {
  const { rpcUrl, publicRpcUrl } = siteSettings();
  if (publicRpcUrl) return Response.json({ error: "This site has no relay." }, { status: 404 });
  if (!(Number(request.headers.get("content-length") ?? NaN) <= MAX_BODY_BYTES)) {
    return Response.json({ error: "Send at most 1 MB, and state its length." }, { status: 413 });
  }
  const { status, body } = await relay(rpcUrl, await request.json().catch(() => undefined));
  return Response.json(body, { status });
}
