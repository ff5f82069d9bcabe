import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { after, describe, it } from "node:test";
import { inspect } from "node:util";
import { toHex } from "viem";
import { hostedEndpoint } from "../../indexer/hosted-endpoint.ts";

let reply = { status: 200, message: "" };
const server = createServer((_, response) => {
  response.writeHead(reply.status, { "content-type": "application/json" });
  response.end(JSON.stringify({ id: 1, error: { code: -32000, message: reply.message } }));
}).listen(0, "127.0.0.1");
await once(server, "listening");
after(() => server.close());

const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/secret-key`;
const { request } = hostedEndpoint(url)({ retryCount: 0 });

function refusalOf(blocks: number, status: number, message: string) {
  reply = { status, message };
  const params = [{ fromBlock: toHex(1), toBlock: toHex(blocks) }];
  return request({ method: "eth_getLogs", params }).then(
    () => assert.fail(),
    (error: Error & { details?: string; status?: number }) => error,
  );
}

describe("a hosted endpoint", () => {
  it("has Ponder ask for fewer blocks, in whatever words it refuses", async () => {
    for (const status of [200, 400]) {
      const { details = "" } = await refusalOf(500, status, "Your plan covers ten at a time");
      assert.match(details, /ten at a time.*block range too large/);
    }
  });

  it("leaves the range alone when it is tiny, or when there were too many requests", async () => {
    assert.equal((await refusalOf(2, 200, "No")).details, "No");
    const { status, details } = await refusalOf(500, 429, "Rate limit reached");
    assert.deepEqual([status, details], [429, undefined]);
  });

  it("keeps its URL out of every error", async () => {
    for (const status of [200, 429, 500]) {
      assert.doesNotMatch(inspect(await refusalOf(500, status, `See ${url}`)), /secret-key/);
    }
  });
});
