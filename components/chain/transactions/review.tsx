"use client";

import { type ReactNode, useState } from "react";
import { AccountName } from "../address/account-link.tsx";
import { useChainRead } from "../use-chain-read.ts";
import { useSite } from "#components/site/site-context.tsx";
import { Button } from "#components/ui/button.tsx";
import { TextField } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { ConnectPrompt } from "../wallet/connect-prompt.tsx";
import { SwitchChainPrompt } from "../wallet/switch-chain-prompt.tsx";
import { useWallet } from "../wallet/wallet-store.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { canPay } from "#lib/chain/senders/sender.ts";
import { warnOfSealedPacks } from "#lib/rewards/packs/room.ts";
import { Cost } from "./cost.tsx";
import { callsLeft, type Run, waitingFor } from "./run.ts";
import { dismissRun, runStore } from "./run-store.ts";
import { startRun } from "./runner.ts";
import { useDemoNames } from "./use-demo-names.ts";
import { useTerms } from "./use-terms.ts";

/** All that is said before the wallet opens. */
export function Review({ run }: { run: Run }): ReactNode {
  const { plan, account } = run;
  const calls = callsLeft(run);
  const named = useDemoNames();
  const isRepeat = runStore.useState().aside.some((other) => isWaitingToDo(other, run));
  const { chain, deployment } = useSite();
  const wallet = useWallet();
  const { address, chainId } = (run.isByWallet ? wallet.connection : wallet) ?? {};
  const [typed, setTyped] = useState("");

  const isOtherAccount = address !== undefined && account !== undefined && address !== account;
  const sender = isOtherAccount ? undefined : address;
  const { kind, quote, error } = useTerms(sender, calls);
  const { data: ofPacks = [], isLoading } = useChainRead(
    ["sealed-packs", run.id],
    (client) => warnOfSealedPacks(client, plan.mints, async () => deployment.packsFactory),
    { enabled: plan.mints !== undefined },
  );

  const isOnOtherChain = address !== undefined && chainId !== chain.id;
  const isConfirmed = !plan.confirmation || matches(typed, plan.confirmation);
  const isReady =
    sender &&
    kind &&
    quote &&
    !error &&
    canPay(quote) &&
    !isOnOtherChain &&
    isConfirmed &&
    !isLoading;

  return (
    <form
      className="grid grid-cols-1 gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        if (isReady) startRun(kind, sender);
      }}
    >
      <ul className="grid gap-2 leading-relaxed">
        {plan.effects.map((effect, position) => (
          <li key={position}>{named(effect)}</li>
        ))}
      </ul>
      {[...(plan.warnings ?? []), ...ofPacks].map((warning, position) => (
        <Notice key={position} tone="warning">
          {named(warning)}
        </Notice>
      ))}
      {isRepeat && (
        <Notice tone="warning">
          The same is already waiting for signers. If they sign both, it may happen twice.
        </Notice>
      )}

      <ConnectPrompt needsWallet={run.isByWallet}>Connect a wallet to go on.</ConnectPrompt>
      {isOtherAccount && (
        <Notice tone="warning">
          This was prepared for <AccountName address={account} />, but your wallet is now on{" "}
          <AccountName address={address} />. Switch back, or cancel and start again.
        </Notice>
      )}
      {isOnOtherChain && <SwitchChainPrompt />}
      {sender && error && <Notice tone="error">{named(explainError(error))}</Notice>}
      {sender && !error && <Cost kind={kind} quote={quote} account={sender} calls={calls} />}

      {plan.confirmation && (
        <TextField
          label={`This can't be undone. Type ${plan.confirmation} to confirm`}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          autoCapitalize="none"
        />
      )}
      <div className="flex flex-wrap justify-end gap-3">
        <Button onClick={dismissRun}>Cancel</Button>
        <Button
          type="submit"
          variant={plan.confirmation ? "danger" : "primary"}
          disabled={!isReady}
        >
          {plan.action}
        </Button>
      </div>
    </form>
  );
}

function isWaitingToDo(other: Run, run: Run): boolean {
  if (!waitingFor(other) || other.account !== run.account) return false;
  const [[theirs], [ours]] = [callsLeft(other), callsLeft(run)];
  return theirs?.to === ours?.to && theirs?.data === ours?.data;
}

function matches(typed: string, word: string): boolean {
  return typed.trim().toLowerCase() === word.toLowerCase();
}
