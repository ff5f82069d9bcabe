import { readFile } from "node:fs/promises";
import { execa } from "execa";
import { findFreePort } from "#runtime/process/ports.ts";
import { idleFor } from "../../test/holder/club.ts";
import { eventually } from "../../test/support/keepsake.ts";
import { ANN, BOB, test } from "../support/holder.ts";
import { expect, press } from "../support/index.ts";

test("the members-only page of docs/door.md lets in a long-time holder, once for each signature", async ({
  page,
  wallet,
  stack,
  chain,
  club,
  ann,
  indexed,
}) => {
  await club.mint("King", ann);
  await indexed();
  const [, example] = /```js\n(.*?)```/s.exec(await readFile("docs/door.md", "utf8"));
  const port = await findFreePort();
  const site = `http://localhost:${port}`;
  const env = {
    ...{ KEEPSAKE: stack.appUrl, COLLECTION: club.collection, SITE: site, PORT: `${port}` },
    CHAIN_ID: `${stack.deployment.chainId}`,
  };
  const server = execa(process.execPath, ["--input-type=module"], {
    ...{ input: example, env },
    ...{ stderr: "inherit", reject: false },
  });
  using cleanUps = new DisposableStack();
  cleanUps.defer(() => server.kill());
  await eventually(() => fetch(site));

  // Not `goto`, which waits for one of Keepsake's own pages.
  await page.mainFrame().goto(site);
  await page.evaluate(() => {
    addEventListener("eip6963:announceProvider", ({ detail }) => {
      window.ethereum = detail.provider;
    });
    dispatchEvent(new Event("eip6963:requestProvider"));
  });
  async function expectAnswer(holder: number, words: RegExp | string) {
    wallet.account = holder;
    const [request] = await Promise.all([page.waitForRequest("**/enter"), press(page, "Sign in")]);
    await expect(page.locator("p")).toContainText(words);
    return request;
  }

  await expectAnswer(BOB, "This account holds no card.");
  await expectAnswer(ANN, /and it takes 30 days/);
  await idleFor(chain, 30);
  const entered = await expectAnswer(ANN, `Welcome, ${ann}.`);
  const replayed = await fetch(entered.url(), { method: "POST", body: entered.postData() });
  expect(await replayed.text()).toBe("That sign-in is used or too old.");
});
