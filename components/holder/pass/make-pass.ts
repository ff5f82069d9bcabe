import type { Address, Hex } from "viem";
import { chainClient } from "#components/chain/client.ts";
import { walletActions, walletStore } from "#components/chain/wallet/wallet-store.ts";
import { currentSite } from "#components/site/site-context.tsx";
import { drawQrCode, type QrDrawing } from "#lib/base/qr-code.ts";
import { checkedWallet } from "#lib/chain/senders/wallet.ts";
import { readSiteTime } from "#lib/holder/door/ask-site.ts";
import { writePass } from "#lib/holder/door/pass.ts";
import { signWithAddedWallet } from "#lib/holder/passkeys/sign-message.ts";
import { PASS_SECONDS, passMessage } from "#lib/holder/sign-in/pass-message.ts";

export interface Pass {
  text: string;
  code: QrDrawing;
  /** In milliseconds by this device's clock, which unlike `performance.now` runs while it sleeps. */
  endsAt: number;
}

async function sign(account: Address, message: string): Promise<Hex> {
  const { member } = walletStore.get();
  const { chain } = currentSite();
  if (member?.passkey) {
    return (await import("../passkeys/browser-passkeys.ts")).signAs(member.passkey, message);
  }
  const signer = member?.wallet ?? account;
  const connection = { client: chainClient(), chain, wallet: walletActions().client };
  const wallet = await checkedWallet({ ...connection, account: signer });
  if (!member) return wallet.signMessage({ account, message });
  return signWithAddedWallet({ wallet, signer, account, chainId: chain.id }, message);
}

export async function makePass(collection: Address, account: Address): Promise<Pass> {
  const { origin } = location;
  const endsAt = Date.now() + PASS_SECONDS * 1000;
  const issuedAt = await readSiteTime(origin);
  const terms = { origin, chainId: currentSite().chain.id, collection, account, issuedAt };
  const text = writePass(terms, await sign(account, passMessage(terms)));
  // A screen has no stains to correct, and larger modules scan from further away.
  return { text, code: drawQrCode(text, "L"), endsAt };
}
