export { contractAt } from "../../test/support/transactions.ts";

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
