import { getContract } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";

/** The console's mint form, which stands in for any form in tests of the transaction flow. */
export function mintForm(page) {
  const panel = page.getByRole("region", { name: "Mint a card" });
  const name = panel.getByLabel("Card name");
  const recipient = panel.getByLabel("Recipient");
  const button = panel.getByRole("button", { name: "Mint", exact: true });
  async function fill(cardName, to) {
    await name.fill(cardName);
    await recipient.fill(to);
  }
  async function submit(cardName, to) {
    await fill(cardName, to);
    await button.click();
  }
  return { panel, name, recipient, button, fill, submit };
}

/** The collection, with demo account `number` as its signer. */
export function contractAt(chain, address, number = 1) {
  const client = { public: chain.client, wallet: chain.signer(number) };
  return getContract({ address, abi: cardCollectionAbi, client });
}
