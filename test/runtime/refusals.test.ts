import assert from "node:assert/strict";
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, it, type TestContext } from "node:test";
import { readStartSettings } from "#cli/start/settings.ts";
import { openDataFolder } from "#runtime/data/data-folder.ts";
import { findFreePort } from "#runtime/process/ports.ts";
import { keepSecret, redact } from "#runtime/process/secrets.ts";
import { makeTemporaryFolder } from "../support/chain.ts";
import { runCli } from "../support/cli.ts";
import { startServer } from "../support/proxy.ts";

async function folderFor(test: TestContext): Promise<string> {
  const folder = await makeTemporaryFolder();
  test.after(() => rm(folder, { recursive: true }));
  return folder;
}

describe("a start that can't go ahead", () => {
  for (const [flag, other] of [
    ["--port", "--chain-port"],
    ["--chain-port", "--port"],
  ] as const) {
    it(`names ${flag} when that port is taken`, async (test) => {
      const server = await startServer(() => new Response());
      test.after(server.stop);
      const { port } = new URL(server.url);
      const ports = [flag, port, other, `${await findFreePort()}`];
      const run = await runCli(["start", ...ports, "--data-dir", await folderFor(test)]);

      assert.equal(run.exitCode, 1);
      assert.match(run.stderr, new RegExp(`^Port ${port} is in use.* with ${flag}\\.$`));
    });
  }

  it("leaves a data folder of another format alone", async (test) => {
    const folder = await folderFor(test);
    const file = join(folder, "format.json");
    await writeFile(file, '{"version":2}');
    await assert.rejects(openDataFolder(folder), /has format 2.*Upgrade Keepsake/);
    assert.equal(await readFile(file, "utf8"), '{"version":2}');
  });
});

describe("the settings", () => {
  const defaults = { dataDir: "d", host: "127.0.0.1", port: 3000, chainPort: 8545, demo: true };

  it("are all reported at once, without their secrets", () => {
    const flags = { port: "http", rpcUrl: "wss://node.example/s3cret", onlyCreators: "0x12" };
    assert.throws(() => readStartSettings({ ...defaults, ...flags }), {
      message: [
        "--port must be a whole number from 1 to 65535.",
        "--rpc-url must start with http:// or https://.",
        "--only-creators has a bad address, “0x12”. " +
          "An address has 40 characters after 0x; this one has 2.",
      ].join("\n"),
    });
  });

  it("must fit together", () => {
    assert.throws(() => readStartSettings({ ...defaults, indexOnly: true }), /needs --rpc-url/);
    assert.throws(() => readStartSettings({ ...defaults, port: 8545 }), /--chain-port/);
  });

  it("name proxies by address, and keep limits and the index's pace within bounds", () => {
    const read = (flags) => readStartSettings({ ...defaults, ...flags });
    const { trustProxy, roomSize } = read({ trustProxy: "loopback, 10.0.0.0/8", roomSize: "50" });
    assert.deepEqual([trustProxy, roomSize], [["loopback", "10.0.0.0/8"], 50]);
    assert.throws(() => read({ trustProxy: "true" }), /--trust-proxy has “true”/);
    assert.throws(() => read({ roomSize: "0" }), /--room-size must be a whole number from 10/);
    assert.throws(() => read({ indexInterval: "60" }), /--index-interval must be .* 1 to 4/);
    assert.throws(() => read({ indexRpcUrl: "https://node.example" }), /needs --rpc-url/);
  });

  it("treat an empty variable as unset", () => {
    assert.equal(readStartSettings({ ...defaults, publicRpcUrl: "" }).publicRpcUrl, undefined);
  });
});

describe("a secret URL", () => {
  it("is hidden whole and in each part that could be a key", () => {
    keepSecret("https://me:password1@key-in-host.example/v2/key-in-path?k=key-in-query");
    assert.equal(
      redact("v2 password1 key-in-host.example /key-in-path k=key-in-query"),
      "v2 [hidden] [hidden] /[hidden] k=[hidden]",
    );
  });
});
