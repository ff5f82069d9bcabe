import { type Address, parseEther } from "viem";
import { generatePrivateKey } from "viem/accounts";
import { createSigner } from "#lib/chain/clients.ts";
import { localChain } from "#lib/chain/local.ts";
import { newClub } from "../../test/holder/club.ts";
import { test as base } from "./wallet.ts";

/** The test wallet's numbers for the two holders. */
export const [ANN, BOB] = [2, 3];

interface Fixtures {
  club: Awaited<ReturnType<typeof newClub>>;
  ann: Address;
  bob: Address;
  /** Opens a page, as one of the holders if one is given. */
  visit(path: string, holder?: number): Promise<void>;
}

export const test = base.extend<Fixtures>({
  // An account's pages span collections, so here every account but the issuer's is a new one.
  async chain({ chain }, use) {
    const holders = new Map(
      [ANN, BOB].map((number) => [
        number,
        createSigner(localChain, chain.rpcUrl, generatePrivateKey()),
      ]),
    );
    for (const { account } of holders.values()) {
      await chain.controls.setBalance({ address: account.address, value: parseEther("10") });
    }
    const signer = (number = 1) => holders.get(number) ?? chain.signer(number);
    await use({ ...chain, signer, address: (number) => signer(number).account.address });
  },
  club: async ({ chain }, use) => use(await newClub(chain)),
  ann: ({ chain }, use) => use(chain.address(ANN)),
  bob: ({ chain }, use) => use(chain.address(BOB)),
  visit: ({ page, wallet }, use) =>
    use(async (path, holder) => {
      await page.goto(path);
      if (holder === undefined) return;
      wallet.account = holder;
      await wallet.connect();
    }),
});
