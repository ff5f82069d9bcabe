import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { KeptCalls } from "#lib/site/live/kept-calls.ts";
import { NEWS_PATH } from "#lib/site/live/news.ts";
import type { SiteWatch } from "#lib/site/live/site-watch.ts";
import { RELAY_PATH } from "#lib/site/paths.ts";
import type { SiteSettings } from "#lib/site/settings.ts";
import { send } from "../api/reply.ts";
import type { OpenTabs } from "../pages/open-tabs.ts";
import { serveNews } from "../pages/serve-news.ts";
import { isForSponsor, serveSponsor } from "../sponsor/serve.ts";
import type { Sponsor } from "../sponsor/sponsor.ts";
import { answerEns, answerRelay } from "./endpoints.ts";
import type { Door, Gate } from "./gate.ts";

/** Apart from the pages' own, so that no visitor can push those out. */
const RELAYED_CALLS_LENGTH = 16_000_000;

const DOORS: Record<string, Door> = {
  [RELAY_PATH]: "relay",
  "/api/ens": "ens",
  [NEWS_PATH]: "news",
};

function doorOf(request: IncomingMessage): Door | undefined {
  if (isForSponsor(request)) return request.method === "POST" ? "payments" : "sponsor";
  const [path = ""] = (request.url ?? "").split("?");
  // The API's one POST is the check of a signature, which is put to the chain.
  return request.method === "POST" && path.startsWith("/api/v1/") ? "checks" : DOORS[path];
}

interface Gated {
  gate: Gate;
  site: SiteSettings;
  watch: SiteWatch;
  tabs: OpenTabs;
  sponsor?: Sponsor;
}

/**
 * Answers the relay, ENS, the news and the fee payer, and leaves all else to `serveRest`. None of them
 * is a route of Next's, so no other spelling of a path leads round the gate.
 */
export function behindGate(
  { gate, site, watch, tabs, sponsor }: Gated,
  serveRest: (request: IncomingMessage, response: ServerResponse) => unknown,
): RequestListener {
  const calls = new KeptCalls(watch, RELAYED_CALLS_LENGTH);

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const door = doorOf(request);
    const refusal = door && (await gate.refuse(door, request));
    if (refusal) send(refusal, request, response);
    else if (door === "relay") send(await answerRelay(site, calls, request), request, response);
    else if (door === "ens") send(await answerEns(site, request), request, response);
    else if (door === "news") serveNews(tabs, request, response);
    else if (door === "payments" || door === "sponsor")
      await serveSponsor(sponsor, request, response);
    else await serveRest(request, response);
  }

  return (request, response) => {
    serve(request, response).catch((error: unknown) => {
      console.error(error);
      response.destroy();
    });
  };
}
