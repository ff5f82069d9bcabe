import type { IncomingMessage, ServerResponse } from "node:http";
import { isTopic } from "#lib/site/live/topics.ts";
import { Reply, send } from "../api/reply.ts";
import { queryOf } from "../query-of.ts";
import type { OpenTabs } from "./open-tabs.ts";

/** Each holds a socket. Beyond this a page still works, and tries again later. */
const MAX_TABS = 10_000;

export function serveNews(
  tabs: OpenTabs,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const refuse = (status: number, error: string) =>
    send(Reply.json({ error }, status), request, response);
  const query = queryOf(request);
  const topic = query.get("topic") ?? "";

  if (request.method !== "GET") refuse(405, "Ask for the news with GET.");
  else if (!isTopic(topic)) refuse(400, "This is not a topic.");
  else if (tabs.size >= MAX_TABS) refuse(503, "Too many pages are open.");
  else if (!request.socket.destroyed) tabs.add(response, topic, query.get("since") ?? "");
}
