import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { it } from "node:test";
import { endCompressed } from "../../server/compress.ts";

it("sends a text of any size whole, compressed if that is worth it and wanted", async (t) => {
  const textOf = (lines) => Array.from({ length: lines }, (_, nth) => `등대 ${nth}\n`).join("");
  const server = createServer((request, response) =>
    endCompressed(textOf(Number(request.url.slice(1))), request, response),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());

  for (const [lines, accepted, encoding] of [
    [5, "gzip", null],
    [5000, "gzip", "gzip"],
    [500_000, "gzip", "gzip"],
    [500_000, "gzip;q=0", null],
  ]) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/${lines}`, {
      headers: { "accept-encoding": accepted },
    });
    assert.equal(response.headers.get("content-encoding"), encoding);
    assert.ok((await response.text()) === textOf(lines));
  }
});
