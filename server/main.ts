/**
 * The app's process: `main HOST PORT`. The JSON API and the routes behind the gate are answered here
 * and all else by Next, which would spend more on routing a request than the index spends on a
 * page of cards.
 */
import { createServer } from "node:http";
import next from "next";
import { siteSettings } from "#lib/site/server.ts";
import { readGateSettings } from "#runtime/app/gate-settings.ts";
import { isForApi, serveApi } from "./api/serve.ts";
import { Gate } from "./gate/gate.ts";
import { behindGate } from "./gate/serve.ts";
import { siteSponsor } from "./sponsor/site-sponsor.ts";

const [hostname, port] = [process.argv[2], Number(process.argv[3])];

const pages = next({ dev: process.env.NODE_ENV === "development", hostname, port });
await pages.prepare();
const servePage = pages.getRequestHandler();

const gated = { gate: new Gate(readGateSettings()), site: siteSettings(), sponsor: siteSponsor };
const server = createServer(
  behindGate(gated, (request, response) => {
    void (isForApi(request) ? serveApi : servePage)(request, response);
  }),
);
// Next swallows uncaught errors, and would leave a process that listens nowhere.
server.listen(port, hostname).on("error", (error) => {
  console.error(error.message);
  process.exit(1);
});
