import { zeroHash } from "viem";
import { encodeBatch } from "#lib/collection/batch.ts";
import { startProxy } from "../../test/support/proxy.ts";
import { expect, press, test } from "../support/index.ts";

test("with an id, WalletConnect shows its code", async ({ page, guard, startSite }) => {
  const theirHosts = /^\w+:\/\/[\w.]+\.(walletconnect|web3modal)\.org\//;
  guard.allowOutsideRequest(theirHosts);
  await page.route(theirHosts, (route) => route.fulfill({ json: {} }));
  await page.routeWebSocket(theirHosts, (relay) =>
    relay.onMessage((message) => {
      const { id, method } = JSON.parse(String(message));
      const result = method === "irn_subscribe" ? "a-subscription" : true;
      relay.send(JSON.stringify({ jsonrpc: "2.0", id, result }));
    }),
  );

  await page.goto(await startSite({ walletConnectId: "0".repeat(32) }));
  await press(page, "Connect wallet");
  const chooser = page.getByRole("dialog");
  await expect(chooser.getByRole("button", { name: /WalletConnect/ })).toBeVisible();
  await expect(chooser).not.toContainText("Demo account");
  await chooser.getByRole("button", { name: /WalletConnect/ }).click();
  await expect(chooser.locator("svg").filter({ hasText: "QR Code" })).toBeVisible();
});

test("a gallery's calls of the chain don't grow with its cards, and a picture is read once", async ({
  request,
  stack,
  chain,
  collection,
  write,
  indexed,
  startSite,
}) => {
  let calls = 0;
  const endpoint = await startProxy(stack.rpcUrl, (body, forward) => {
    if (body.includes("eth_call")) calls++;
    return forward();
  });
  const site = await startSite({ rpcUrl: endpoint.url });

  async function visit(): Promise<{ page: number; pictures: number }> {
    await indexed();
    calls = 0;
    const html = await (await request.get(`${site}/collections/${collection}`)).text();
    const page = calls;
    for (const [, path] of html.matchAll(/<img[^>]* src="([^"]+)"/g)) {
      await expect(await request.get(site + path)).toBeOK();
    }
    return { page, pictures: calls - page };
  }

  await write.mintCard(["King", chain.address(1)]);
  await visit();
  await write.mintCard(["Queen", chain.address(1)]);
  const { page } = await visit();
  expect(page).toBeGreaterThan(0);

  const rows = [{ recipient: chain.address(2), name: "Pawn", level: 1, quantity: 200 }];
  await write.mintBatch([zeroHash, 0n, ...encodeBatch(rows), 0n]);
  expect(await visit()).toEqual({ page, pictures: 22 });
  expect(await visit()).toEqual({ page: 0, pictures: 0 });
  await write.setLevel([3n, 2n]);
  expect(await visit()).toEqual({ page, pictures: 1 });
  console.log(`    gallery: ${page} contract calls after a mint`);
  await endpoint.stop();
});
