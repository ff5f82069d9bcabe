"use client";

import { Fingerprint } from "lucide-react";
import { type ReactNode, useSyncExternalStore } from "react";
import type { Address } from "viem";
import { transact } from "#components/chain/transactions/transact.ts";
import { ConnectPrompt } from "#components/chain/wallet/connect-prompt.tsx";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { useSite } from "#components/site/site-context.tsx";
import { Button } from "#components/ui/button.tsx";
import { Details } from "#components/ui/details.tsx";
import { Notice } from "#components/ui/notice.tsx";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import type { Passkey } from "#lib/holder/passkeys/account.ts";
import { REFUSALS } from "#lib/site/sponsor/types.ts";
import { findObstacle } from "./obstacle.ts";
import { ObstacleNotice } from "./obstacle-notice.tsx";
import { rememberedPasskey, startSession } from "./session.ts";
import { type Passkeys, usePasskeys } from "./use-passkeys.ts";
import { useSponsor } from "./use-sponsor.ts";

interface ClaimWithPasskeyProps {
  /** A free claim. Its page has said what it gives, so it goes ahead with no review. */
  plan: (account: Address) => Promise<TransactionPlan>;
}

const never = () => () => undefined;

/** One press and one prompt, for a visitor with no wallet or a member who is signed in. */
export function ClaimWithPasskey({ plan }: ClaimWithPasskeyProps): ReactNode {
  const { accountFactory } = useSite().deployment;
  const { member } = useWallet();
  const sponsor = useSponsor();
  const { run, isBusy, problem } = usePasskeys();
  const isInBrowser = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );

  const walletPrompt = (
    <ConnectPrompt>Connect a wallet to see whether you can claim.</ConnectPrompt>
  );
  if (!accountFactory) return walletPrompt;
  const obstacle = isInBrowser ? findObstacle() : undefined;
  const isKnown = isInBrowser && (member ?? rememberedPasskey()) !== undefined;
  const outage = sponsor && sponsor.state !== "ready" && REFUSALS[sponsor.state];
  const needsWallet = obstacle !== undefined || !!outage;

  const claimWith = (get: (passkeys: Passkeys) => Promise<Passkey>) => () =>
    run(async (passkeys) => {
      const passkey = await get(passkeys);
      const made = await plan(passkey.account);
      startSession(passkey);
      void transact(made, { isAgreed: true });
    });
  const claimWithChosen = claimWith((passkeys) => passkeys.choosePasskey());

  return (
    <div className="grid grid-cols-1 gap-4" aria-busy={isBusy}>
      {outage && (
        <Notice tone="warning">{outage} Your link stays good, and a wallet can still pay.</Notice>
      )}
      {obstacle && <ObstacleNotice {...obstacle} isError={problem !== undefined} />}
      {problem && !obstacle && <ObstacleNotice sentence={problem} isError />}
      <Button variant="primary" onClick={claimWith((passkeys) => passkeys.findOrMakePasskey())}>
        <Fingerprint /> Claim with a passkey
      </Button>
      <p className="text-sm leading-relaxed text-muted">
        {isKnown
          ? "It goes to the same account as before."
          : "Confirm with your face, finger or screen lock. There is nothing to install or pay."}
      </p>
      {!isKnown && <Button onClick={claimWithChosen}>I already have a passkey here</Button>}
      {needsWallet && walletPrompt}
      <Details summary="Other ways">
        <div className="flex flex-wrap gap-3">
          {isKnown && <Button onClick={claimWithChosen}>Use another passkey</Button>}
          <Button onClick={claimWith((passkeys) => passkeys.makeFirstPasskey())}>
            Start a separate account
          </Button>
        </div>
        {!needsWallet && walletPrompt}
      </Details>
    </div>
  );
}
