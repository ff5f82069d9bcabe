import type { IncomingMessage, ServerResponse } from "node:http";
import { unescape } from "node:querystring";
import { BaseError } from "viem";
import { ApiError } from "#lib/site/api/errors.ts";
import { BadCursorError, IndexUnavailableError } from "#lib/site/index/errors.ts";
import { accountRoutes } from "./accounts.ts";
import { collectionRoutes } from "./collections.ts";
import { holderRoutes } from "./holders.ts";
import { packRoutes } from "./packs.ts";
import { Reply, send } from "./reply.ts";
import { siteRoutes } from "./site.ts";

const ROUTES = [
  ...siteRoutes,
  ...collectionRoutes,
  ...holderRoutes,
  ...accountRoutes,
  ...packRoutes,
];

/** A path with a slash too many is left to Next, which redirects it to the right one. */
const API_URL = /^\/api\/v1(?<path>(\/[^/?]+)*)(?<query>\?.*)?$/;

export function isForApi({ url = "" }: IncomingMessage): boolean {
  return API_URL.test(url);
}

export async function serveApi(request: IncomingMessage, response: ServerResponse): Promise<void> {
  send(await answer(request).catch(failure), request, response);
}

async function answer({ method, url = "" }: IncomingMessage): Promise<Reply> {
  if (method !== "GET" && method !== "HEAD") {
    const status = method === "OPTIONS" ? 204 : 405;
    return new Reply("", { status, headers: { allow: "GET, HEAD, OPTIONS" } });
  }

  const { path = "", query } = API_URL.exec(url)?.groups ?? {};
  const route = ROUTES.find(({ pattern }) => pattern.test(path));
  if (!route) throw new ApiError(404, "The API has no such route.");

  const inPath = Object.entries(route.pattern.exec(path)?.groups ?? {});
  const decoded = inPath.map(([name, value]) => [name, unescape(value)]);
  return route.answer(Object.fromEntries([...new URLSearchParams(query), ...decoded]));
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
