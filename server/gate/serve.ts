import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { RELAY_PATH } from "#lib/site/paths.ts";
import type { SiteSettings } from "#lib/site/settings.ts";
import { send } from "../api/reply.ts";
import { isForSponsor, serveSponsor } from "../sponsor/serve.ts";
import type { Sponsor } from "../sponsor/sponsor.ts";
import { answerEns, answerRelay } from "./endpoints.ts";
import type { Door, Gate } from "./gate.ts";

function doorOf(request: IncomingMessage): Door | undefined {
  if (isForSponsor(request)) return request.method === "POST" ? "payments" : "sponsor";
  const path = request.url?.split("?")[0];
  if (path === RELAY_PATH) return "relay";
  return path === "/api/ens" ? "ens" : undefined;
}

/**
 * Answers the relay, ENS and the fee payer, and leaves all else to `serveRest`. None of them is a
 * route of Next's, so no other spelling of a path leads round the gate.
 */
export function behindGate(
  { gate, site, sponsor }: { gate: Gate; site: SiteSettings; sponsor?: Sponsor },
  serveRest: RequestListener,
): RequestListener {
  async function serve(door: Door, request: IncomingMessage, response: ServerResponse) {
    const refusal = await gate.refuse(door, request);
    if (refusal) send(refusal, request, response);
    else if (door === "relay") send(await answerRelay(site, request), request, response);
    else if (door === "ens") send(await answerEns(site, request), request, response);
    else await serveSponsor(sponsor, request, response);
  }

  return (request, response) => {
    const door = doorOf(request);
    if (!door) return serveRest(request, response);
    serve(door, request, response).catch((error: unknown) => {
      console.error(error);
      response.destroy();
    });
  };
}
