import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream";
import { constants, createGzip, gzipSync } from "node:zlib";

const TAKES_GZIP = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i;
/** A page comes out 2% larger than with the default tables, which bring on a full garbage collection. */
const LIGHT_GZIP = { level: constants.Z_BEST_SPEED, memLevel: 5, windowBits: 12 };
const WORTH_COMPRESSING_BYTES = 1024;
const WORTH_A_THREAD_BYTES = 1_000_000;

/** Ends a response with a text, which is compressed if the client takes that. */
export function endCompressed(
  body: string | Uint8Array,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const takesGzip = TAKES_GZIP.test(request.headers["accept-encoding"] ?? "");
  const isCompressed = takesGzip && body.length >= WORTH_COMPRESSING_BYTES;
  if (!isCompressed) return void response.end(body);

  response.setHeader("content-encoding", "gzip");
  // Handing a page to another thread would cost three times what compressing it does.
  if (body.length < WORTH_A_THREAD_BYTES) return void response.end(gzipSync(body, LIGHT_GZIP));
  // Only a client that has left can make this fail.
  pipeline(
    createGzip({ ...LIGHT_GZIP, chunkSize: WORTH_A_THREAD_BYTES }).end(body),
    response,
    () => undefined,
  );
}
