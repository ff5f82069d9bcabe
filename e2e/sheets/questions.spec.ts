import { cardsOnChain } from "../../test/issuer/minting/support.ts";
import { saveAs } from "../../test/sheets/old-workbooks.ts";
import { encode, member } from "../../test/sheets/support.ts";
import { expect, expectUsable, itemsOf, PHONE, test, transact, upload } from "../support/index.ts";

const [ann, ben] = [member(1), member(2)];

test("a guest list's questions are answered on the page, and old workbooks open", async ({
  page,
  chain,
  collection,
  open,
  wallet,
}) => {
  const main = page.getByRole("main");
  const files = page.getByLabel("Choose files");
  const guests = `wallet,card,amount,currency,status\neth:${ann},1기,25,usd,approved\n${ben},2기,40,usd,declined`;
  await open("/sheet");
  await wallet.connect();
  await upload(files, { "guests.csv": encode(guests, 949) });

  await expect(main).toContainText("which encoding");
  await page.getByLabel("Encoding").selectOption({ label: "Korean: 1기, 2기" });
  await expect(main).toContainText("could be a price");
  await page.getByLabel("amount").selectOption("ignore");
  await expect(itemsOf(page, "Declined")).toHaveText([/Line 3.*“declined”/]);
  await expect(itemsOf(page, "Warnings")).toHaveText([/Line 2.*the chain “eth”/]);
  await expect(main.getByRole("button", { name: /^Mint/ })).toHaveCount(0);
  await page.setViewportSize(PHONE);
  await expectUsable(page);

  await page.getByLabel("Do they get cards?").selectOption("skip");
  await transact(main, "Mint 1 card", "Mint");
  expect(await cardsOnChain(chain.client, collection)).toEqual([`${ann} 1기 1`]);

  for (const [format, cards] of [
    ["ods", 2],
    ["biff8", 3],
  ] as const) {
    await upload(files, {
      list: saveAs(format, [
        ["wallet", "card", "qty"],
        [ben, "Rook", cards],
      ]),
    });
    await expect(main).toContainText(`1 row: ${cards} cards for 1 recipient.`);
  }
});
