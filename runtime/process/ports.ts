import { randomInt } from "node:crypto";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer, isIPv6 } from "node:net";
import { UserError } from "#lib/base/user-error.ts";

export const LOOPBACK = "127.0.0.1";

/** Below the ports that systems hand out, which any new connection could take meanwhile. */
const SPARE_PORTS = { from: 20_000, below: 30_000 };
const PORTS_TO_TRY = 100;

async function tryPort(port: number, host: string): Promise<void> {
  const server = createServer().listen(port, host);
  await once(server, "listening");
  await once(server.close(), "close");
}

/** Holds the UDP port of the same number until this process ends, as a sign to other searches. */
async function reserve(port: number): Promise<boolean> {
  const sign = createSocket("udp4").unref();
  try {
    await once(sign.bind(port, LOOPBACK), "listening");
    await tryPort(port, LOOPBACK);
    return true;
  } catch {
    sign.close();
    return false;
  }
}

/** A port that stays free for a child process, which may take many seconds to listen on it. */
export async function findFreePort(): Promise<number> {
  const { from, below } = SPARE_PORTS;
  for (let tried = 0; tried < PORTS_TO_TRY; tried++) {
    const port = randomInt(from, below);
    if (await reserve(port)) return port;
  }
  throw new UserError(`No free port was found from ${from} to ${below - 1}.`);
}

/** `flag` is the option with which the user can choose another port. */
export async function assertPortFree(port: number, host: string, flag: string): Promise<void> {
  await tryPort(port, host).catch(({ code }: NodeJS.ErrnoException) => {
    if (code === "EADDRINUSE") {
      throw new UserError(
        `Port ${port} is in use. Stop the program that has it, or choose another with ${flag}.`,
      );
    }
    if (code === "EACCES") {
      throw new UserError(`This user may not listen on port ${port}. Choose another with ${flag}.`);
    }
    throw new UserError(`This machine can't listen on “${host}”. Choose another --host.`);
  });
}

export function httpUrl(host: string, port: number): string {
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** The address at which this machine reaches a server that listens on `host`. */
export function reachableUrl(host: string, port: number): string {
  return httpUrl(host === "0.0.0.0" || host === "::" ? LOOPBACK : host, port);
}
