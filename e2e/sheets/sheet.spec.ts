import type { Page } from "@playwright/test";
import { readDesign } from "#lib/collection/designs/read-design.ts";
import { cardsOnChain, expectedCards, makeRows, mint } from "../../test/issuer/minting/support.ts";
import { member, workbook } from "../../test/sheets/support.ts";
import {
  agree,
  button,
  download,
  expect,
  expectAccessible,
  press,
  test,
  transact,
  transactionDialog,
  upload,
} from "../support/index.ts";

const [ann, ben] = [member(1), member(2)];
const main = (page: Page) => page.getByRole("main");
const addFiles = (page: Page, files) => upload(page.getByLabel("Choose files"), files);

const AIRDROP = makeRows(1000);
const AIRDROP_CSV = ["wallet,card", ...AIRDROP.map(({ recipient }) => `${recipient},Member`)].join(
  "\n",
);

test("a reload in the middle of 1,000 cards loses and doubles nothing", async ({
  page,
  chain,
  collection,
  open,
  wallet,
}) => {
  await open("/sheet");
  await wallet.connect();
  await addFiles(page, { "members.csv": AIRDROP_CSV });
  // The second batch is still pending when the page goes away.
  wallet.onPrompt = () => chain.controls.setAutomine(wallet.prompts !== 2);
  await press(main(page), "Mint 1,000 cards");
  await agree(page, "Mint");
  await expect(transactionDialog(page)).toContainText(/waiting to be mined.*1 of 3 steps/);

  await page.reload();
  await chain.controls.mine({ blocks: 1 });
  await press(transactionDialog(page), "Back");
  const minted = (await cardsOnChain(chain.client, collection)).length;
  await addFiles(page, { "members.csv": AIRDROP_CSV });
  await expect(page.getByText(`${minted} of 1,000 cards are minted.`)).toBeVisible();
  await transact(main(page), `Mint ${1000 - minted} more cards`, "Mint");

  await expect(page.getByText("This sheet is already minted")).toBeVisible();
  expect(await cardsOnChain(chain.client, collection)).toEqual(expectedCards(AIRDROP));
  expect(wallet.sent).toHaveLength(3);
  const { text } = await download(button(page, "Download the receipt"));
  const receipt = text.trim().split("\n");
  expect(receipt).toHaveLength(1001);
  expect(receipt[1]).toBe(`2,${member(0)},Member,0,${wallet.sent[0]}`);
  expect(receipt[1000]).toBe(`1001,${member(999)},Member,999,${wallet.sent[2]}`);
});

test("a wallet with EIP-5792 is asked once for two batches", async ({ page, wallet, open }) => {
  wallet.atomic = "unsupported";
  await open("/sheet");
  await wallet.connect();
  await page.getByLabel("Or paste cells").fill(`Wallet\tCard\tQty\n${ann}\tMember\t700`);
  await transact(main(page), "Mint 700 cards", "Mint");
  expect([wallet.prompts, wallet.sent.length]).toEqual([1, 2]);
});

test("a workbook with a picture, a bad row and a private column", async ({
  page,
  chain,
  collection,
  open,
}) => {
  await open("/sheet", 1);
  const template = await download(page.getByRole("link", { name: "Download a template" }));
  expect(template.text).toMatch(/^recipient,name,level,quantity/);
  const rows = [
    ["Wallet", "Card", "Image", "Email", "Team"],
    [ann, "Rook", "Rook.svg", "ann@example.org", "Blue"],
    [4.2e47, "Pawn", "", "ben@example.org", "Red"],
    [chain.deployment.factory, "King"],
  ];
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="teal"/></svg>';
  await addFiles(page, { members: workbook({ Members: rows }), "rook.svg": svg });

  await expect(page.getByLabel("Email")).toHaveValue("ignore");
  await page.getByLabel("Team").selectOption("trait");
  await expect(page.getByRole("list", { name: "Problems" })).toHaveText(
    /^Line 3 .*4\.2e\+47.*as text[^“]*$/,
  );
  await expect(page.getByRole("list", { name: "Contract recipients" })).toContainText("Line 4");
  await expect(page.getByRole("img", { name: "Preview of Rook" })).toBeVisible();
  await expect(button(main(page), "Mint 2 cards")).toBeDisabled();
  await expectAccessible(page);

  await page.getByLabel("Leave out 1 row").check();
  await transact(main(page), "Mint 2 cards", "Mint");
  const design = await readDesign(chain.client, collection, "Rook");
  expect(design).toMatchObject({
    traits: [{ name: "Team", value: "Blue" }],
    pictureType: "image/svg+xml",
  });

  await press(main(page), "Mint it again");
  await transact(main(page), "Mint 2 cards", "Mint");
  await expect(page.getByText("This sheet is already minted")).toBeVisible();
  expect(await cardsOnChain(chain.client, collection)).toHaveLength(4);
});

test("an edited sheet leaves out who got the card, with the index down", async ({
  page,
  chain,
  collection,
  open,
  outages,
  guard,
}) => {
  await mint(chain, { collection, rows: makeRows(1, () => ({ recipient: ann })) });
  await open("/sheet", 1);
  guard.allowConsoleError(/503/);
  await outages.takeIndexDown();

  await page.getByLabel("Or paste cells").fill(`${ben}\n${ann}`);
  await page.getByLabel("Card name for all rows").fill("Member");
  await expect(page.getByText("1 row is left out")).toBeVisible();
  await transact(main(page), "Mint 1 card", "Mint");
  expect(await cardsOnChain(chain.client, collection)).toEqual([
    `${ann} Member 1`,
    `${ben} Member 1`,
  ]);
});

test("a snapshot's holders get one card each", async ({ page, chain, collection, open }) => {
  await mint(chain, { collection, rows: makeRows(2, () => ({ quantity: 3 })) });
  await open(`/sheet?holders=${collection}&minDays=0`);
  await page.getByLabel("Card name").fill("Thank you");
  await expect(page.getByText("2 rows: 2 cards for 2 recipients.")).toBeVisible();
  await expect(button(main(page), "Mint 2 cards")).toBeDisabled();
});
