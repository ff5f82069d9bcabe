import {
  createServer,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  request,
  type ServerResponse,
} from "node:http";
import { duplexPair } from "node:stream";
import { text } from "node:stream/consumers";

export interface Rendered {
  status: number;
  headers: IncomingHttpHeaders;
  body: string;
}

export type Serve = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** All who want a page wait for one render, which therefore has to end. */
const DEADLINE_MS = 60_000;

export type Render = (path: string, headers: OutgoingHttpHeaders) => Promise<Rendered>;

/** Has `serve` answer a GET over a connection that is in memory, and so needs no port. */
export function renderInMemory(serve: Serve): Render {
  const server = createServer((request, response) => {
    serve(request, response).catch((error: unknown) => {
      console.error(error);
      response.destroy();
    });
  });

  function createConnection() {
    const [ours, theirs] = duplexPair();
    theirs.on("close", () => ours.push(null));
    server.emit("connection", theirs);
    return ours;
  }

  return async (path, headers) => {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const signal = AbortSignal.timeout(DEADLINE_MS);
      request({ path, headers, createConnection, signal }, resolve).on("error", reject).end();
    });
    const body = await text(response);
    return { status: response.statusCode ?? 500, headers: response.headers, body };
  };
}
