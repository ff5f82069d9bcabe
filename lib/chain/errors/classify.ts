import { type Hex, isHex } from "viem";

export type FailureKind =
  "rejected" | "busy" | "reverted" | "funds" | "nonce" | "too-large" | "unreachable" | "unknown";

interface ErrorLike {
  name?: unknown;
  code?: unknown;
  message?: unknown;
  details?: unknown;
  shortMessage?: unknown;
  data?: unknown;
  raw?: unknown;
  cause?: unknown;
  originalError?: unknown;
}

const USER_REJECTED = 4001;
const REQUEST_ALREADY_OPEN = -32002;
const MAX_DEPTH = 12;

/** How nodes turn a transaction away for its fee, its gas, its bytes or its computation. */
const TOO_LARGE = [
  /exceeds the configured cap/i,
  /exceeds (the )?(block gas limit|transaction gas cap)|gas (limit )?too high/i,
  /oversized data/i,
  /computation cost limit/i,
];

/** Wallets, nodes and viem each wrap the one before, under keys of their own. */
function layersOf(error: unknown, depth = 0): ErrorLike[] {
  if (typeof error !== "object" || error === null || depth > MAX_DEPTH) return [];
  const layer: ErrorLike = error;
  const inner = [layer.cause, layer.data, layer.originalError];
  return [layer, ...inner.flatMap((next) => layersOf(next, depth + 1))];
}

/** What a contract reverted with, if the error carries it. */
export function revertDataOf(error: unknown): Hex | undefined {
  return layersOf(error)
    .flatMap((layer) => [layer.raw, layer.data])
    .find((data): data is Hex => isHex(data) && data.length >= 10);
}

/** The codes of every layer: MetaMask's app, for one, wraps the one that matters. */
export function codesOf(error: unknown): unknown[] {
  return layersOf(error).map(({ code }) => code);
}

/** Each layer's own words. viem's full `message` also quotes the URL and the user's arguments. */
export function wordsOf(error: unknown): string[] {
  return layersOf(error)
    .flatMap((layer) => (layer.shortMessage ? [layer.shortMessage, layer.details] : layer.message))
    .filter((words) => typeof words === "string");
}

/** The one place that knows how wallets and nodes word their failures. */
export function classifyError(error: unknown): FailureKind {
  const layers = layersOf(error);
  const words = wordsOf(error).join("\n");
  const hasCode = (code: number): boolean => codesOf(error).includes(code);

  if (revertDataOf(error)) return "reverted";
  if (hasCode(USER_REJECTED) || /user (rejected|denied|cancell?ed)/i.test(words)) return "rejected";
  if (hasCode(REQUEST_ALREADY_OPEN) && /already pending/i.test(words)) return "busy";
  if (/insufficient funds|exceeds the balance|OutOfFunds/i.test(words)) return "funds";
  if (/nonce (is )?too (high|low)|nonce has already been used/i.test(words)) return "nonce";
  if (TOO_LARGE.some((refusal) => refusal.test(words))) return "too-large";
  if (/revert/i.test(words)) return "reverted";
  if (layers.some(({ name }) => name === "HttpRequestError" || name === "TimeoutError")) {
    return "unreachable";
  }
  return "unknown";
}
