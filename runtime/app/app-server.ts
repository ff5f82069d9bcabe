import { join } from "node:path";
import { SETTINGS_VARIABLE, type SiteSettings } from "#lib/site/settings.ts";
import { childEnvironment, IS_CHECKOUT, ROOT } from "../process/installation.ts";
import { reachableUrl } from "../process/ports.ts";
import { type Service, startService } from "../process/service.ts";
import { sponsorEnvironment, type SponsorSettings } from "../sponsor/settings.ts";
import { gateEnvironment, type GateSettings } from "./gate-settings.ts";

const SERVER = join(ROOT, IS_CHECKOUT ? "server/main.ts" : "dist/server/main.js");

export interface AppOptions {
  settings: SiteSettings;
  /** Without it, the site pays no fees. */
  sponsor?: SponsorSettings;
  gate?: Partial<GateSettings>;
  host: string;
  port: number;
  /** Serves from source with hot reload, in place of the production build. */
  isDev?: boolean;
  log: (line: string) => void;
  signal?: AbortSignal;
}

export interface AppServer extends Service {
  url: string;
}

/** Starts the web app, and waits until it answers. */
export async function startApp(options: AppOptions): Promise<AppServer> {
  const { settings, sponsor, gate, host, port, isDev, log, signal } = options;
  const url = reachableUrl(host, port);
  let isUp = false;
  const service = startService({
    name: "app",
    command: [process.execPath, SERVER, host, `${port}`],
    cwd: IS_CHECKOUT ? ROOT : join(ROOT, "dist/app"),
    env: childEnvironment({
      [SETTINGS_VARIABLE]: JSON.stringify(settings),
      ...sponsorEnvironment(sponsor),
      ...gateEnvironment(gate),
      NODE_ENV: isDev ? "development" : "production",
      // In development, Next would ask npm's registry whether it is up to date.
      npm_config_registry: `${url}/api/v1/`,
    }),
    // Next's greeting would repeat ours; a failure to start brings its last lines anyway.
    log: (line) => isUp && log(line),
  });

  try {
    await service.until(() => fetch(`${url}/icon.svg`, { method: "HEAD", signal }), signal);
  } catch (error) {
    await service.stop();
    throw error;
  }
  isUp = true;
  return { ...service, url };
}
