import { type Address, getAddress, toHex } from "viem";
import { fetchAll } from "#lib/site/index/api.ts";
import { actionsOn } from "../../test/indexer/collection-actions.ts";
import { runCli } from "../../test/support/cli.ts";
import { skipDays } from "../../test/support/transactions.ts";
import {
  connectDemoAccount,
  download,
  expect,
  expectAccessible,
  follow,
  press,
  test,
  transact,
} from "../support/index.ts";

const person = (number: number): Address => getAddress(toHex(0xca4d00 + number, { size: 20 }));

test("a snapshot becomes an airdrop", async ({ page, chain, collection, indexed, stack }) => {
  const { mint, transfer, whitelist } = actionsOn(chain, collection);
  await mint("King", 2);
  await mint("Queen", 3);
  await mint("Jack", 4);
  await skipDays(chain, 40);
  await whitelist(6);
  await transfer(1n, 3, 6);
  await transfer(2n, 4, 5);

  await page.goto(`/collections/${collection}/holders`);
  await expect(page.getByText("3 holders with 3 cards")).toBeVisible();
  const chart = page.getByRole("region", { name: "How long cards have been held" });
  await expect(chart.getByRole("definition")).toHaveText(["1", "0", "2", "0", "0", "0", "0"]);
  await expectAccessible(page);

  await page.getByLabel("Days held, at least").fill("30");
  await press(page, "Show holders");
  await expect(page.getByText("2 holders with 2 cards")).toBeVisible();
  await expect(page.getByRole("cell", { name: "40 days" })).toHaveCount(2);

  const loyal = [chain.address(2), chain.address(3)].sort();
  const { text: csv } = await download(page.getByRole("link", { name: "Export CSV" }));
  expect(csv.match(/0x\w{40}/g)?.sort()).toEqual(loyal);

  await connectDemoAccount(page, 1);
  await page.getByRole("link", { name: "Mint a card to these holders" }).click();
  await expect(page.getByRole("heading", { name: "Mint a card to 2 holders" })).toBeVisible();
  await page.getByLabel("Card name").fill("Loyal");
  await transact(page, "Mint 2 cards", "Mint");

  await indexed();
  const cards = await fetchAll(
    `/collections/${collection}/cards`,
    { search: "Loyal" },
    stack.appUrl,
  );
  expect(cards.map(({ owner }) => owner).sort()).toEqual(loyal);
});

test("the page and the command show a past moment", async ({ page, chain, collection, stack }) => {
  const { mintRows, send } = actionsOn(chain, collection);
  const recipients = [chain.address(2), ...Array.from({ length: 29 }, (_, n) => person(n))];
  await mintRows(
    recipients.map((recipient) => ({ recipient, name: "Fan", level: 1, quantity: 1 })),
  );
  await skipDays(chain, 3);
  const then = new Date(Number((await chain.client.getBlock()).timestamp) * 1000);
  const minute = then.toISOString().slice(0, 16);
  await skipDays(chain, 1);
  await send(2, "burn", 0n);

  await page.goto(`/collections/${collection}/holders`);
  await expect(page.getByText("29 holders with 29 cards")).toBeVisible();
  await page.getByLabel("At a past moment").fill(minute);
  await page.keyboard.press("Enter");
  await expect(page.getByText("30 holders with 30 cards on")).toBeVisible();
  await follow(page, "Next");
  await expect(page.locator("tbody td:first-child")).toHaveText(["26", "27", "28", "29", "30"]);

  await page.getByLabel("Card name").fill("Nobody's");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Nobody matches" })).toBeVisible();
  await page.getByLabel("At a past moment").fill("2999-01-01T00:00");
  await page.keyboard.press("Enter");
  await expect(page.getByText("That moment has not come yet")).toBeVisible();

  const snapshot = ["snapshot", "--collection", collection, "--app-url", stack.appUrl];
  const past = await runCli([...snapshot, "--at", minute, "--min-days", "2"]);
  expect(past.stdout.split("\n")[0]).toBe("address,cards,longestHeld");
  expect(past.stdout.match(/0x\w{40}/g)?.sort()).toEqual(recipients.toSorted());
  const { items } = JSON.parse((await runCli([...snapshot, "--json"])).stdout);
  expect(items).toHaveLength(29);
  expect(items[0]).toEqual({
    address: expect.any(String),
    cards: 1,
    longestHeld: expect.any(Number),
  });
});

test("an index that is behind says so, and exports no snapshot", async ({
  request,
  chain,
  collection,
  outages,
}) => {
  await outages.holdIndex();
  await actionsOn(chain, collection).mint("King", 2);

  const response = await request.get(`/api/v1/collections/${collection}/holders?format=csv`);
  expect(response.status()).toBe(503);
  expect((await response.json()).error).toContain("The index is behind");

  const health = await request.get("/api/v1/health?maxBlocksBehind=0");
  expect(health.status()).toBe(503);
  expect(await health.json()).toMatchObject({ state: "behind", blocksBehind: 1 });
});

test("the API answers an unknown route in JSON", async ({ request }) => {
  const response = await request.get("/api/v1/nothing/here");
  expect(response.status()).toBe(404);
  expect(await response.json()).toEqual({ error: "The API has no such route." });
});
