import type { IncomingMessage, ServerResponse } from "node:http";
import { BaseError, getAddress } from "viem";
import { isTokenId } from "#lib/base/token-id.ts";
import { versionOf } from "#lib/holder/sharing/link-preview.ts";
import { findPreview, type Subject } from "./find-preview.ts";
import { Painter } from "./painter.ts";
import { BusyError, Pictures } from "./pictures.ts";

const ADDRESS = "(?<address>0x[0-9a-fA-F]{40})";
const FILE = String.raw`share\.png(\?(?<query>.*))?$`;
const URLS = [
  new RegExp(`^/(?<subject>collections|invite)/${ADDRESS}/${FILE}`),
  new RegExp(`^/collections/${ADDRESS}/(?<subject>cards|drops|packs)/(?<id>[0-9]+)/${FILE}`),
];

const pictures = new Pictures(new Painter());

interface Answer {
  status: number;
  headers: Record<string, string>;
  body?: Buffer | string;
}

export function isForSharePicture({ method, url = "" }: IncomingMessage): boolean {
  return (method === "GET" || method === "HEAD") && URLS.some((pattern) => pattern.test(url));
}

/** The picture of a shared link: the page's path, and `/share.png`. */
export async function serveSharePicture(
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { status, headers, body } = await answer(request).catch(failure);
  // Some chats ask with HEAD, and pass over a picture of unknown size.
  if (body) response.setHeader("content-length", Buffer.byteLength(body));
  response.writeHead(status, { "x-content-type-options": "nosniff", ...headers }).end(body);
}

async function answer({ url = "", headers: asked }: IncomingMessage): Promise<Answer> {
  const parts = URLS.map((pattern) => pattern.exec(url)?.groups).find(Boolean);
  const { subject, address = "", id = "0", query } = parts ?? {};
  const preview =
    isTokenId(id) &&
    (await findPreview(subject as Subject, getAddress(address.toLowerCase()), BigInt(id)));
  if (!preview) return refusal(404, "There is no such page.");

  // The version is worked out here. The one in the URL decides only how long others may keep this.
  const version = await versionOf(preview);
  const isCurrent = new URLSearchParams(query).get("v") === version;
  const headers = {
    "cache-control": isCurrent ? "public, max-age=31536000, immutable" : "no-cache",
    etag: `"${version}"`,
  };
  if (asked["if-none-match"]?.includes(headers.etag)) return { status: 304, headers };
  const body = await pictures.get(preview, version);
  return { status: 200, headers: { ...headers, "content-type": "image/png" }, body };
}

function refusal(status: number, error: string): Answer {
  const headers = { "content-type": "application/json", "cache-control": "no-store" };
  const retry = status === 503 ? { "retry-after": "10" } : undefined;
  return { status, headers: { ...headers, ...retry }, body: JSON.stringify({ error }) };
}

function failure(error: unknown): Answer {
  if (error instanceof BusyError) return refusal(503, "Too many pictures are being drawn.");
  // viem's messages hold the endpoint's URL, so they are neither sent nor logged.
  if (error instanceof BaseError) return refusal(503, "The chain's RPC endpoint isn't answering.");
  console.error(error);
  return refusal(500, "The picture couldn't be drawn.");
}
