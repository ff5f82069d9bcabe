import type { IncomingMessage } from "node:http";
import proxyAddress from "proxy-addr";
import type { GateSettings } from "#runtime/app/gate-settings.ts";
import { Reply } from "../api/reply.ts";
import { clientOf, type Trust } from "./client-of.ts";
import { Limit, WINDOW_SECONDS } from "./limit.ts";
import { isFromOtherSite } from "./other-sites.ts";

/** What one member may ask in a window. docs/requests.md works them out. */
export const FOR_EACH_MEMBER = { relay: 80, ens: 1, payments: 3, sponsor: 15, news: 10, checks: 2 };

export type Door = keyof typeof FOR_EACH_MEMBER;

/** EIP-1474's codes for a request that is not valid, and for one over a limit. */
const RPC_CODES = { 403: -32600, 429: -32005 };

/** Stands before the routes that spend the operator's quota, coin or sockets. */
export class Gate {
  readonly #trust: Trust;
  readonly #limits: Record<Door, Limit>;
  readonly #streams = new Map<string, number>();
  readonly #streamsForEachClient: number;

  constructor({ roomSize, trustedProxies }: GateSettings) {
    this.#trust = proxyAddress.compile(trustedProxies);
    const limits = Object.entries(FOR_EACH_MEMBER).map(([door, requests]) => [
      door,
      new Limit(requests * roomSize),
    ]);
    this.#limits = Object.fromEntries(limits);
    this.#streamsForEachClient = FOR_EACH_MEMBER.news * roomSize;
  }

  /** Undefined lets the request through. */
  async refuse(door: Door, request: IncomingMessage): Promise<Reply | undefined> {
    const isForAllSites = door === "checks";
    if (!isForAllSites && isFromOtherSite(request))
      return refusal(door, 403, "Other sites may not use this route.");

    const client = clientOf(request, this.#trust);
    let seconds = await this.#limits[door].take(client);
    if (door === "news" && seconds === undefined && !this.#hold(client, request))
      seconds = WINDOW_SECONDS;
    if (seconds === undefined) return undefined;
    return refusal(door, 429, "This site is very busy. Wait a moment, and try again.", {
      "retry-after": `${seconds}`,
      "access-control-expose-headers": "retry-after",
    });
  }

  /** Counts a stream for as long as it is open, so that one client can't come to hold them all. */
  #hold(client: string, request: IncomingMessage): boolean {
    const held = this.#streams.get(client) ?? 0;
    if (held >= this.#streamsForEachClient || request.closed) return false;
    this.#streams.set(client, held + 1);
    request.once("close", () => {
      const left = (this.#streams.get(client) ?? 1) - 1;
      if (left > 0) this.#streams.set(client, left);
      else this.#streams.delete(client);
    });
    return true;
  }
}

function refusal(door: Door, status: 403 | 429, message: string, headers = {}): Reply {
  const body =
    door === "relay"
      ? { jsonrpc: "2.0", id: null, error: { code: RPC_CODES[status], message } }
      : { error: message };
  return new Reply(JSON.stringify(body), { status, headers });
}
