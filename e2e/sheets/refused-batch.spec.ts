import { cardsOnChain, expectedCards, makeRows } from "../../test/issuer/minting/support.ts";
import { expect, test, transact, upload } from "../support/index.ts";

const ROWS = makeRows(20);
const FEE_CAP = "tx fee (1.31 ether) exceeds the configured cap (1.00 ether)";

test("a sheet's batch that the wallet's node refuses is sent in halves", async ({
  page,
  chain,
  collection,
  open,
  wallet,
}) => {
  await open("/sheet");
  await wallet.connect();
  const csv = ["wallet,card", ...ROWS.map(({ recipient }) => `${recipient},Member`)].join("\n");
  await upload(page.getByLabel("Choose files"), { "members.csv": csv });
  wallet.onPrompt = () => {
    if (wallet.prompts === 1) throw Object.assign(new Error(FEE_CAP), { code: -32000 });
  };
  await transact(page.getByRole("main"), "Mint 20 cards", "Mint");

  expect(wallet.sent).toHaveLength(2);
  expect(await cardsOnChain(chain.client, collection)).toEqual(expectedCards(ROWS));
});
