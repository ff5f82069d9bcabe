import { parseEther } from "viem";
import { strangers } from "../../test/rewards/club.ts";
import { installToken, tokenAbi } from "../../test/rewards/token.ts";
import { skipDays } from "../../test/support/transactions.ts";
import {
  button,
  confirm,
  confirmTyping,
  connectDemoAccount,
  download,
  expect,
  expectAccessible,
  follow,
  panel,
  press,
  transact,
  transactionDialog,
} from "../support/index.ts";
import { describeDrop, test } from "../support/rewards.ts";

function sheetOf(lines: string[]) {
  const buffer = Buffer.from(["wallet", ...lines].join("\n"));
  return { name: "members.csv", mimeType: "text/csv", buffer };
}

test("an open drop is paid for in a token, counted and closed", async ({
  page,
  chain,
  club,
  open,
}) => {
  const token = await installToken(chain, chain.address(2), 9_000_000n);
  await open("/rewards", 1);
  await describeDrop(page, {
    "Card name": "Founder",
    "Limit per wallet": "2",
    Payment: "In an ERC-20 token",
    Token: token,
    "Price of a card in USDQ": "2.5",
  });
  await expectAccessible(page);
  await transact(page, "Create the drop", "Create");

  await page.goto(`/collections/${club.collection}`);
  await follow(page, /Claim Founder/);
  await connectDemoAccount(page, 3);
  await expect(panel(page, "Your claim")).toContainText("this account has 0 USDQ");
  await connectDemoAccount(page, 2);
  await page.getByLabel("How many").fill("2");
  await expectAccessible(page);
  await press(page, "Claim for 5 USDQ");
  await expect(transactionDialog(page)).toContainText("exactly 5 USDQ");
  await confirm(page, "Claim");
  await expect(panel(page, "Your claim")).toContainText("The limit is 2 cards per wallet");
  const balance = { address: token, abi: tokenAbi, functionName: "balanceOf" } as const;
  expect(await chain.client.readContract({ ...balance, args: [chain.address(1)] })).toBe(
    5_000_000n,
  );

  await open("/rewards", 1);
  await expect(panel(page, "Drops")).toContainText("2 of 100 claimed");
  await press(page, "Close the drop");
  await confirmTyping(page, "close", "Close the drop");
  await panel(page, "Drops").getByRole("link", { name: "Founder" }).click();
  await expect(panel(page, "Your claim")).toContainText("The issuer has closed this drop.");
});

test("an allowlist of 10,000 comes from a sheet, and a visitor's proof from the chain", async ({
  page,
  chain,
  club,
  open,
}) => {
  await open("/rewards", 1);
  await describeDrop(page, { "Card name": "Member", "Who can claim": "Addresses in a sheet" });
  await page.getByLabel("Allowlist").setInputFiles(sheetOf([chain.address(2), "0x1234"]));
  await expect(panel(page, "New drop").getByRole("alert")).toContainText("Line 3");
  await page.getByLabel("Allowlist").setInputFiles(sheetOf([...strangers(9999), chain.address(2)]));
  await expect(panel(page, "New drop")).toContainText("10,000 addresses in members.csv");
  await transact(page, "Create the drop", "Create");

  await panel(page, "Drops").getByRole("link", { name: "Member" }).click();
  await expect(panel(page, "Your claim")).toContainText("This account is not on the allowlist.");
  await connectDemoAccount(page, 2);
  await transact(page, "Claim");
  expect(await club.read.ownerOf([0n])).toBe(chain.address(2));
});

test("a list that was left half published is finished from the same sheet", async ({
  page,
  club,
  open,
}) => {
  const entries = strangers(2501);
  const { calls } = await club.planDrop({ kind: "allowlist", entries });
  await club.send({ calls: calls.slice(0, -1) });

  await open("/rewards", 1);
  await expect(panel(page, "Drops")).toContainText("2,500 of 2,501 addresses are published");
  await expect(page.getByRole("button", { name: "Create the drop" })).toBeDisabled();
  await page.getByLabel("The same sheet again").setInputFiles(sheetOf(entries));
  await expect(panel(page, "Drops")).toContainText("2,501 addresses in members.csv");
  await transact(page, "Publish the rest", "Publish");
  await expect(panel(page, "Drops").getByText("Open", { exact: true })).toBeVisible();
});

test("links are saved first, work once, and their keys reach no server", async ({
  page,
  chain,
  club,
  open,
}) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url() + request.postData()));
  await open("/rewards", 1);
  await describeDrop(page, {
    "Card name": "Guest",
    "Who can claim": "People with a link or QR code",
    "Number of links": "3",
  });
  await press(page, "Create the drop");
  await expect(panel(page, "New drop").getByRole("alert")).toHaveText("Save the links first.");

  const { text: printable } = await download(button(page, "Save the links"));
  const links = printable.match(/(?<=href=")[^"]+/g) ?? [];
  expect(printable.match(/<svg/g)).toHaveLength(3);
  await page.getByLabel("I have the file").check();
  await transact(page, "Create the drop", "Create");

  const [first = "", second = ""] = links;
  const claim = panel(page, "Your claim");
  await page.goto(first);
  await connectDemoAccount(page, 2);
  await transact(claim, "Claim");
  await connectDemoAccount(page, 3);
  await expect(claim).toContainText("This link has been used.");

  await page.goto(second);
  await transact(claim, "Claim");
  await expect(panel(page, "Terms")).toContainText("2 of 3 claimed");
  await expect(page).toHaveURL(second);
  expect(await club.read.ownerOf([1n])).toBe(chain.address(3));
  for (const link of links) expect(requests.join()).not.toContain(new URL(link).hash.slice(4));
});

test("a holder is told from when, and then claims once per card", async ({
  page,
  chain,
  club,
  open,
}) => {
  await club.mint(2, 2);
  await open("/rewards", 1);
  await describeDrop(page, {
    "Card name": "Loyal",
    "Who can claim": "Holders, once per card",
    Payment: "In ETH",
    "Price of a card in ETH": "0.5",
    "Payout address": chain.address(6),
  });
  await transact(page, "Create the drop", "Create");

  await panel(page, "Drops").getByRole("link", { name: "Loyal" }).click();
  const claim = panel(page, "Your claim");
  await expect(claim).toContainText("no card counts for you");
  await connectDemoAccount(page, 2);
  await expect(claim).toContainText(/You can claim from \d+ \w+ \d{4}, .* in 30 days/);

  await skipDays(chain, 30);
  const takings = () => chain.client.getBalance({ address: chain.address(6) });
  const before = await takings();
  await page.getByLabel("How many").fill("2");
  await transact(claim, "Claim for 1 ETH", "Claim");
  await expect(claim).toContainText("Each of your cards has earned its reward");
  expect((await takings()) - before).toBe(parseEther("1"));
});
