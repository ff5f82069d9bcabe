import type { Page } from "@playwright/test";
import { parseEther, parseGwei } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import type { NewDrop } from "#lib/rewards/drops/create-drop.ts";
import { createLinkKeys, linkUrl } from "#lib/rewards/drops/links.ts";
import { startApp } from "#runtime/app/app-server.ts";
import { findFreePort, LOOPBACK } from "#runtime/process/ports.ts";
import { test as base } from "./rewards.ts";

/** Chromium's own virtual authenticator, set up as a phone's. */
export async function addAuthenticator(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send("WebAuthn.enable");
  const { authenticatorId } = await session.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      ...{ protocol: "ctap2", transport: "internal", hasResidentKey: true },
      ...{ hasUserVerification: true, isUserVerified: true },
    },
  });
  let prompts = 0;
  session.on("WebAuthn.credentialAdded", () => prompts++);
  session.on("WebAuthn.credentialAsserted", () => prompts++);
  return {
    /** Those that the member has confirmed. */
    prompts: () => prompts,
    passkeys: async () =>
      (await session.send("WebAuthn.getCredentials", { authenticatorId })).credentials,
    /** Without a face or a finger that it knows, a prompt fails as a cancelled one does. */
    recognises: (isUserVerified: boolean) =>
      session.send("WebAuthn.setUserVerified", { authenticatorId, isUserVerified }),
    add: (credential) => session.send("WebAuthn.addCredential", { authenticatorId, credential }),
    lose: ({ credentialId }) =>
      session.send("WebAuthn.removeCredential", { authenticatorId, credentialId }),
  };
}

export const test = base.extend({
  phone: async ({ page }, use) => use(await addAuthenticator(page)),

  /** An app of its own with a fee payer, at the name that passkeys need. */
  async site({ stack, chain, context }, use) {
    const { deployment, rpcUrl, indexUrl, dataDir } = stack;
    const key = generatePrivateKey();
    const payer = privateKeyToAddress(key);
    await chain.controls.setBalance({ address: payer, value: parseEther("1") });
    const port = await findFreePort();
    const app = await startApp({
      settings: { deployment, rpcUrl, indexUrl, isLocalChain: true },
      sponsor: {
        key,
        dataDir,
        budget: parseEther("0.5"),
        maxGasPrice: parseGwei("500"),
        paysOpenDrops: true,
      },
      ...{ host: LOOPBACK, port, log: console.error },
    });
    await use({ url: `http://localhost:${port}`, payer });
    // A page that polled a stopped app would log an error.
    for (const page of context.pages()) await page.close();
    await app.stop();
  },

  newLinks: ({ club }, use) =>
    use(async (origin: string, count: number, terms: Partial<NewDrop> = {}) => {
      const keys = createLinkKeys(count);
      const entries = keys.map(({ address }) => address);
      const drop = await club.createDrop({ kind: "links", entries, perWallet: count, ...terms });
      return keys.map((key) => linkUrl(origin, drop, key));
    }),
});
