import type { IncomingMessage } from "node:http";
import { isIP, isIPv6, SocketAddress } from "node:net";
import proxyAddress from "proxy-addr";

export type Trust = ReturnType<typeof proxyAddress.compile>;

/** Whose limit a request counts against: an IPv4 address, or an IPv6 network. */
export function clientOf(request: IncomingMessage, trust: Trust): string {
  // The nearest hop comes first. A proxy that forwards something other than an address stands for it.
  const hops = proxyAddress.all(request, trust).map(withoutPort);
  const address = hops.findLast((hop) => isIP(hop)) ?? "";
  return isIPv6(address) ? networkOf(address) : address;
}

/** Some proxies add the client's port. A socket that has closed has no address. */
function withoutPort(hop = ""): string {
  const [, ipv4, ipv6] = /^(?:([\d.]+):\d+|\[(.+)\](?::\d+)?)$/.exec(hop) ?? [];
  return ipv4 ?? ipv6 ?? hop;
}

/** A household is commonly given a whole /56, and may use any address in it. */
function networkOf(ipv6: string): string {
  const { address } = new SocketAddress({ address: ipv6.replace(/%.*/, ""), family: "ipv6" });
  const ipv4 = /^::ffff:(\d+\.[\d.]+)$/.exec(address)?.[1];
  if (ipv4) return ipv4;

  const [head = [], tail = []] = address.split("::").map((part) => part.match(/[^:]+/g) ?? []);
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  const digits = groups.map((group) => group.padStart(4, "0")).join("");
  return `${digits.slice(0, 56 / 4)}/56`;
}
