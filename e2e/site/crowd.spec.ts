import { clubOf } from "../../test/rewards/club.ts";
import { startMeteredEndpoint } from "../../test/indexer/metered-endpoint.ts";
import { expect, follow, test } from "../support/index.ts";

test("an open page asks nothing until something on it changes", async ({
  page,
  chain,
  collection,
  write,
  indexed,
}) => {
  const other = clubOf(chain, await chain.newCollection());
  await write.mintCard(["King", chain.address(1)]);
  await Promise.all([
    page.waitForResponse(/\/api\/news/),
    page.goto(`/collections/${collection}/cards/0`),
  ]);
  const asked = [];
  page.on("request", (request) => request.resourceType() === "fetch" && asked.push(request.url()));

  for (const act of [
    () => chain.controls.mine({ blocks: 1 }),
    () => other.mint(2),
    () => write.mintCard(["Queen", chain.address(2)]),
  ]) {
    await act();
    await indexed();
  }
  await write.setLevel([0n, 3n]);
  await expect(page.getByRole("img", { name: "King, level 3" })).toBeVisible();
  expect(asked).toEqual([expect.stringContaining("/cards/0?_rsc=")]);
});

test("Back shows what changed while the visitor was on another page", async ({
  page,
  chain,
  collection,
  write,
  indexed,
}) => {
  await write.mintCard(["King", chain.address(1)]);
  await page.goto(`/collections/${collection}`);
  await follow(page, "King");
  await expect(page.getByRole("img", { name: "King, level 1" })).toBeVisible();
  await write.mintCard(["Queen", chain.address(2)]);
  await indexed();
  await page.goBack();
  await expect(page.getByRole("link", { name: "Queen" })).toBeVisible();
});

test("a second visitor of a claim page costs no contract call", async ({
  page,
  chain,
  collection,
  startSite,
  stack,
}) => {
  await clubOf(chain, collection).createDrop();
  const endpoint = await startMeteredEndpoint(stack.rpcUrl);
  const url = await startSite({ rpcUrl: endpoint.url });
  async function visit() {
    await page.goto(`${url}/collections/${collection}/drops/0`);
    await expect(page.getByRole("img", { name: "Preview of Founder" })).toBeVisible();
    await expect(page.getByText("Connect a wallet to see whether you can claim.")).toBeVisible();
    return endpoint.counts.get("eth_call");
  }
  try {
    const first = await visit();
    expect(first).toBeGreaterThan(0);
    expect(await visit()).toBe(first);
  } finally {
    await page.close();
    await endpoint.stop();
  }
});
