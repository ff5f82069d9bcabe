/**
 * The app's process: `main HOST PORT`. The JSON API, the routes behind the gate and the pages that are
 * kept are answered here, and all else by Next, which would spend more on routing a request than the
 * index spends on a page of cards.
 */
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import next from "next";
import { liveSite } from "#lib/site/live/server.ts";
import { siteSettings } from "#lib/site/server.ts";
import { readGateSettings } from "#runtime/app/gate-settings.ts";
import { apiIndex } from "./api/index-client.ts";
import { isForApi, serveApi } from "./api/serve.ts";
import { Gate } from "./gate/gate.ts";
import { behindGate } from "./gate/serve.ts";
import { OpenTabs, TABS_PACE } from "./pages/open-tabs.ts";
import { servePages } from "./pages/serve.ts";
import { isForSharePicture, serveSharePicture } from "./share/serve.ts";
import { siteSponsor } from "./sponsor/site-sponsor.ts";

const [hostname, port] = [process.argv[2], Number(process.argv[3])];
const dev = process.env.NODE_ENV === "development";
const site = siteSettings();
const { watch } = liveSite(apiIndex());

const app = next({ dev, hostname, port });
await app.prepare();
const servePage = servePages(app.getRequestHandler(), watch, { keeps: !dev });

function serveRest(request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (isForApi(request)) return serveApi(request, response);
  return (isForSharePicture(request) ? serveSharePicture : servePage)(request, response);
}

const gated = {
  gate: new Gate(readGateSettings()),
  site,
  watch,
  tabs: new OpenTabs(watch, site.isLocalChain ? TABS_PACE.local : TABS_PACE.remote),
  sponsor: siteSponsor,
};
const server = createServer(behindGate(gated, serveRest));
// Next swallows uncaught errors, and would leave a process that listens nowhere.
server.listen(port, hostname).on("error", (error) => {
  console.error(error.message);
  process.exit(1);
});
