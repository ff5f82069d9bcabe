import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { httpUrl, LOOPBACK } from "#runtime/process/ports.ts";

export interface TestServer {
  url: string;
  stop(): Promise<void>;
}

/** An answer, or "drop" to cut the connection without one. */
export type Answer = Response | "drop";

/** Decides what becomes of a request. `forward` sends it on, with another body if given one. */
export type Intercept = (
  body: string,
  forward: (body?: string) => Promise<Response>,
) => Answer | Promise<Answer>;

/** An HTTP server on a free loopback port. If `answer` throws, the connection is dropped. */
export async function startServer(
  answer: (request: IncomingMessage, body: string) => Answer | Promise<Answer>,
): Promise<TestServer> {
  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const reply = await answer(request, await text(request));
    if (reply === "drop") return void response.destroy();
    const body = Buffer.from(await reply.arrayBuffer());
    const type = reply.headers.get("content-type") ?? "text/plain";
    response.writeHead(reply.status, { "content-type": type }).end(body);
  }

  const server = createServer((request, response) => {
    serve(request, response).catch(() => response.destroy());
  });
  await once(server.listen(0, LOOPBACK), "listening");
  return {
    url: httpUrl(LOOPBACK, (server.address() as AddressInfo).port),
    async stop() {
      if (!server.listening) return;
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

/** Stands before a JSON service. With `keepsPath` off, any path leads to the target's root. */
export function startProxy(
  target: string,
  intercept: Intercept,
  { keepsPath = false } = {},
): Promise<TestServer> {
  return startServer(({ method, url = "" }, received) =>
    intercept(received, (body = received) =>
      fetch(keepsPath ? target + url : target, {
        method,
        headers: { "content-type": "application/json" },
        body: body || undefined,
      }),
    ),
  );
}
