import type { IncomingMessage, ServerResponse } from "node:http";
import { unescape } from "node:querystring";
import { BaseError } from "viem";
import { ApiError } from "#lib/site/api/errors.ts";
import { BadCursorError, IndexUnavailableError } from "#lib/site/index/errors.ts";
import { openApiRoute } from "./openapi.ts";
import { Reply, send } from "./reply.ts";
import type { Route } from "./route.ts";
import { ROUTES } from "./routes.ts";

const SERVED = [...ROUTES, openApiRoute(ROUTES)];

/** A path with a slash too many is left to Next, which redirects it to the right one. */
const API_URL = /^\/api\/v1(?<path>(\/[^/?]+)*)(?<query>\?.*)?$/;

export function isForApi({ url = "" }: IncomingMessage): boolean {
  return API_URL.test(url);
}

export async function serveApi(request: IncomingMessage, response: ServerResponse): Promise<void> {
  send(await answer(request).catch(failure), request, response);
}

async function answer(request: IncomingMessage): Promise<Reply> {
  const { path = "", query } = API_URL.exec(request.url ?? "")?.groups ?? {};
  const route = SERVED.find(({ pattern }) => pattern.test(path));
  const method = route?.method ?? "GET";
  if ((request.method === "HEAD" ? "GET" : request.method) !== method) {
    return otherMethod(request, method);
  }
  if (!route) throw new ApiError(404, "The API has no such route.");

  const inPath = Object.entries(route.pattern.exec(path)?.groups ?? {});
  const decoded = inPath.map(([name, value]) => [name, unescape(value)]);
  return route.serve(Object.fromEntries([...new URLSearchParams(query), ...decoded]), request);
}

/** Another site's page asks with OPTIONS before it posts JSON. */
function otherMethod(request: IncomingMessage, method: Route["method"]): Reply {
  const allow = method === "GET" ? "GET, HEAD, OPTIONS" : "OPTIONS, POST";
  if (request.method !== "OPTIONS") return new Reply("", { status: 405, headers: { allow } });
  const headers = {
    allow,
    "access-control-allow-methods": allow,
    "access-control-allow-headers": "*",
    "access-control-max-age": "7200",
  };
  return new Reply("", { status: 204, headers });
}

function failure(error: unknown): Reply {
  const refuse = (status: number, words: string) => Reply.json({ error: words }, status);
  if (error instanceof ApiError) return refuse(error.status, error.message);
  if (error instanceof BadCursorError) return refuse(400, error.message);
  if (error instanceof IndexUnavailableError) return refuse(503, error.message);
  // viem's messages hold the endpoint's URL, so they are neither sent nor logged.
  if (error instanceof BaseError) return refuse(503, "The chain's RPC endpoint isn't answering.");
  console.error(error);
  return refuse(500, "Something went wrong on the server.");
}
