// Every page loads this file, so it takes only types from the passkey code.
import { attempt } from "#components/base/attempt.ts";
import { setMember } from "#components/chain/wallet/wallet-store.ts";
import { currentSite } from "#components/site/site-context.tsx";
import type { Passkey } from "#lib/holder/passkeys/account.ts";

/** It outlives signing out, so that a member's next claim doesn't make them a second account. */
const PASSKEY_KEY = "keepsake.passkey.v1";
const SIGNED_IN_KEY = "keepsake.signedIn";

export function rememberedPasskey(): Passkey | undefined {
  const saved = attempt(() => JSON.parse(localStorage.getItem(PASSKEY_KEY) ?? ""));
  return saved?.id && saved.publicKey && saved.account ? saved : undefined;
}

export function rememberPasskey(passkey: Passkey): void {
  attempt(() => localStorage.setItem(PASSKEY_KEY, JSON.stringify(passkey)));
}

export function startSession(passkey: Passkey): void {
  rememberPasskey(passkey);
  attempt(() => localStorage.setItem(SIGNED_IN_KEY, "yes"));
  setMember({ account: passkey.account, passkey, chainId: currentSite().chain.id });
}

export function restoreSession(): void {
  const passkey = attempt(() => SIGNED_IN_KEY in localStorage) && rememberedPasskey();
  if (passkey) startSession(passkey);
}

export function endSession(): void {
  attempt(() => localStorage.removeItem(SIGNED_IN_KEY));
  setMember(undefined);
}

/** For one that opens its account no more. */
export function forgetPasskey(): void {
  attempt(() => localStorage.removeItem(PASSKEY_KEY));
  endSession();
}
