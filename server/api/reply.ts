import type { IncomingMessage, ServerResponse } from "node:http";
import { endCompressed } from "../compress.ts";

/** Everything here is public and changes with each block. */
const HEADERS = {
  "access-control-allow-origin": "*",
  "cache-control": "no-store",
  "content-type": "application/json",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  vary: "Accept-Encoding",
};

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
  endCompressed(body, request, response);
}
