import { once } from "node:events";
import { type AddressInfo, createServer, isIPv6 } from "node:net";
import { UserError } from "#lib/base/user-error.ts";

export const LOOPBACK = "127.0.0.1";

async function tryPort(port: number, host: string): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, "listening");
  const bound = server.address() as AddressInfo;
  await once(server.close(), "close");
  return bound.port;
}

export function findFreePort(): Promise<number> {
  return tryPort(0, LOOPBACK);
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
