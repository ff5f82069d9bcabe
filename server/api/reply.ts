import type { IncomingMessage, ServerResponse } from "node:http";
import { constants, gzipSync } from "node:zlib";

/** Everything here is public and changes with each block. */
const HEADERS = {
  "access-control-allow-origin": "*",
  "cache-control": "no-store",
  "content-type": "application/json",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  vary: "Accept-Encoding",
};

const TAKES_GZIP = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i;
/** A page comes out 2% larger than with the default tables, which bring on a full garbage collection. */
const LIGHT_GZIP = { level: constants.Z_BEST_SPEED, memLevel: 5, windowBits: 12 };
const WORTH_COMPRESSING_BYTES = 1024;

declare const parsed: unique symbol;

/** Bytes that are a `Value` in JSON already. */
export type Json<Value> = Uint8Array & { readonly [parsed]: Value };

export class Reply {
  readonly body: string | Uint8Array;
  readonly status: number;
  readonly headers: Record<string, string>;

  constructor(body: string | Uint8Array, { status = 200, headers = {} }: Partial<Reply> = {}) {
    this.body = body;
    this.status = status;
    this.headers = headers;
  }

  static json(value: unknown, status?: number): Reply {
    return new Reply(JSON.stringify(value), { status });
  }
}

export function send(
  { body, status, headers }: Reply,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  response.statusCode = status;
  response.setHeaders(new Map(Object.entries({ ...HEADERS, ...headers })));
  const takesGzip = TAKES_GZIP.test(request.headers["accept-encoding"] ?? "");
  const isCompressed = takesGzip && body.length >= WORTH_COMPRESSING_BYTES;
  if (isCompressed) response.setHeader("content-encoding", "gzip");
  // Handing a page to another thread would cost three times what compressing it does.
  response.end(isCompressed ? gzipSync(body, LIGHT_GZIP) : body);
}
