import { expect, finish, panel, press } from "../support/index.ts";
import { test } from "../support/passkeys.ts";

/** More than viem would try by itself. */
const REFUSALS = 4;

test("a claim goes through although the relay and the fee payer first turn it away", async ({
  page,
  guard,
  phone,
  site,
  chain,
  newLinks,
}) => {
  guard.allowConsoleError(/status of 429/);
  const refused = new Map();
  await page.route(/\/api\/(rpc|sponsor\/payments)(\?|$)/, (route) => {
    const { method = "payment" } = route.request().postDataJSON();
    const count = refused.get(method) ?? 0;
    if (count === REFUSALS) return route.fallback();
    refused.set(method, count + 1);
    return route.fulfill({ status: 429, headers: { "retry-after": "1" }, json: { error: "Busy" } });
  });

  await page.goto((await newLinks(site.url, 1))[0]);
  await press(page, "Claim with a passkey");
  await finish(page);
  await expect(panel(page, "Your claim")).toContainText("You have claimed 1 card");
  expect([refused.get("payment"), refused.get("eth_getTransactionReceipt")]).toEqual([
    REFUSALS,
    REFUSALS,
  ]);
  expect(phone.prompts()).toBe(1);
  expect(await chain.client.getTransactionCount({ address: site.payer })).toBe(1);
});

test("another site's page can't use the relay", async ({ page, guard, site }) => {
  guard.allowConsoleError(/status of 403/);
  const ask = (url) =>
    page.evaluate(async (relay) => {
      const body = JSON.stringify({ id: 1, method: "eth_chainId" });
      return (await fetch(relay, { method: "POST", body })).status;
    }, url);

  // To a browser, the number and the name are two sites.
  const byNumber = site.url.replace("localhost", "127.0.0.1");
  await page.goto(`${byNumber}/api/v1/status`);
  expect(await ask(`${byNumber}/api/rpc`)).toBe(200);
  expect(await ask(`${site.url}/api/rpc`)).toBe(403);
});
