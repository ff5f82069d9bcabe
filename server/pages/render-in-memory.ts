import {
  createServer,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  request,
  type RequestListener,
} from "node:http";
import { duplexPair } from "node:stream";
import { text } from "node:stream/consumers";

export interface Rendered {
  status: number;
  headers: IncomingHttpHeaders;
  body: string;
}

export type Render = (path: string, headers: OutgoingHttpHeaders) => Promise<Rendered>;

/** Has a listener answer a GET over a connection that is in memory, and so needs no port. */
export function renderInMemory(listener: RequestListener): Render {
  const server = createServer(listener);

  function createConnection() {
    const [ours, theirs] = duplexPair();
    theirs.on("close", () => ours.push(null));
    server.emit("connection", theirs);
    return ours;
  }

  return async (path, headers) => {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request({ path, headers, createConnection }, resolve).on("error", reject).end();
    });
    const body = await text(response);
    return { status: response.statusCode ?? 500, headers: response.headers, body };
  };
}
