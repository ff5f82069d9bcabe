import { resolveEns } from "#lib/chain/resolve-ens.ts";
import { siteSettings } from "#lib/site/server.ts";

export async function GET(request: Request): Promise<Response> {
  const name = new URL(request.url).searchParams.get("name") ?? "";
  const { ensRpcUrl } = siteSettings();
  if (!ensRpcUrl) return Response.json({ error: "No ENS endpoint is set." }, { status: 404 });
  return Response.json(await resolveEns(ensRpcUrl, name));
}
