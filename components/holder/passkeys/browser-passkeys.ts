/** The passkey code's entry in a browser. It is fetched only once a member presses something. */
import type { Address, Hex } from "viem";
import { chainClient } from "#components/chain/client.ts";
import { walletStore } from "#components/chain/wallet/wallet-store.ts";
import { currentSite } from "#components/site/site-context.tsx";
import { UserError } from "#lib/base/user-error.ts";
import type { Sender } from "#lib/chain/senders/sender.ts";
import type { Passkey } from "#lib/holder/passkeys/account.ts";
import { type Authenticator, createPasskey } from "#lib/holder/passkeys/authenticator.ts";
import { passkeySender } from "#lib/holder/passkeys/passkey-sender.ts";
import { PromptCancelledError } from "#lib/holder/passkeys/prompt-errors.ts";
import { confirmPasskey, NotASignerError, signIn } from "#lib/holder/passkeys/sign-in.ts";
import { signWithPasskey } from "#lib/holder/passkeys/sign-message.ts";
import { fetchPage } from "#lib/site/index/api.ts";
import { findObstacle } from "./obstacle.ts";
import { forgetPasskey, rememberedPasskey, rememberPasskey } from "./session.ts";

/** A passkey that has just answered isn't asked for again within the same press. */
const FRESH_MS = 30_000;
/** A browser that has no passkey to offer says so sooner than a person can close its prompt. */
const UNSEEN_MS = 2000;

let proven: { id: string; at: number } | undefined;

function authenticator(): Authenticator {
  const obstacle = findObstacle();
  if (obstacle) throw new UserError(obstacle.sentence);
  return { credentials: navigator.credentials, domain: location.hostname };
}

async function hasCards(account: Address): Promise<boolean> {
  return (await fetchPage(`/accounts/${account}/cards`, { limit: 1 })).items.length > 0;
}

/** At once, so that whatever goes wrong next, the member's next try uses the same passkey. */
function keep(passkey: Passkey): Passkey {
  rememberPasskey(passkey);
  proven = { id: passkey.id, at: performance.now() };
  return passkey;
}

async function confirm(passkey: Passkey): Promise<Passkey> {
  if (proven?.id === passkey.id && performance.now() - proven.at < FRESH_MS) return passkey;
  try {
    return keep(
      await confirmPasskey({ client: chainClient(), authenticator: authenticator() }, passkey),
    );
  } catch (error) {
    if (error instanceof NotASignerError) forgetPasskey();
    throw error;
  }
}

export async function choosePasskey(isImmediate = false): Promise<Passkey> {
  const site = { client: chainClient(), authenticator: authenticator(), hasCards };
  return keep(await signIn(site, { isImmediate }));
}

function nameForToday(name: string): string {
  return `${name} (${new Date().toLocaleDateString(undefined, { dateStyle: "medium" })})`;
}

export async function makeFirstPasskey(): Promise<Passkey> {
  return keep(await createPasskey(authenticator(), { name: nameForToday("My cards") }));
}

export function makeFurtherPasskey(account: Address): Promise<Passkey> {
  return createPasskey(authenticator(), { name: nameForToday("Spare for my cards"), account });
}

/** Some browsers can offer a passkey that the device has, and show nothing if it has none. */
async function lookForPasskey(): Promise<Passkey | undefined> {
  const capabilities = await window.PublicKeyCredential?.getClientCapabilities?.().catch(
    () => undefined,
  );
  if (!capabilities?.immediateGet) return undefined;
  const askedAt = performance.now();
  return choosePasskey(true).catch((error: unknown) => {
    const foundNone =
      error instanceof PromptCancelledError && performance.now() - askedAt < UNSEEN_MS;
    if (foundNone) return undefined;
    throw error;
  });
}

/** The passkey that the member has here already, as far as can be told, or else a new one. */
export async function findOrMakePasskey(): Promise<Passkey> {
  // One that is signed in is asked for when the claim is sent.
  const signedIn = walletStore.get().member?.passkey;
  if (signedIn) return signedIn;
  const remembered = rememberedPasskey();
  if (remembered) return confirm(remembered);
  return (await lookForPasskey()) ?? makeFirstPasskey();
}

export function signAs(passkey: Passkey, message: string): Promise<Hex> {
  const { chain } = currentSite();
  return signWithPasskey({ chainId: chain.id, authenticator: authenticator(), passkey }, message);
}

export function senderFor(account: Address): Sender {
  const client = chainClient();
  function member() {
    const passkey = walletStore.get().member?.passkey;
    if (passkey?.account !== account) throw new UserError("You have signed out. Sign in again.");
    return { client, chainId: currentSite().chain.id, authenticator: authenticator(), passkey };
  }
  return passkeySender({ client, account, member, confirm: () => confirm(member().passkey) });
}
