import { expect, test } from "../support/index.ts";

test("an open page follows a reorganisation to the same height", async ({
  page,
  chain,
  collection,
  write,
}) => {
  await write.mintCard(["Orphaned", chain.address(2)]);
  const height = await chain.client.getBlockNumber();
  await page.goto(`/collections/${collection}`);
  await expect(page.getByRole("link", { name: "Orphaned" })).toBeVisible();

  // Puts an empty block in the last one's place, with no moment at which the chain is shorter.
  await chain.controls.request({ method: "anvil_reorg", params: [1, []] });
  await expect(page.getByText("No cards yet")).toBeVisible();
  expect(await chain.client.getBlockNumber()).toBe(height);
});
