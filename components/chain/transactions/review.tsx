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
import { isAffordable, quoteCalls } from "#lib/chain/transactions/quote.ts";
import { Cost } from "./cost.tsx";
import { dismissRun, type Run } from "./run-store.ts";
import { startRun } from "./runner.ts";

/** All that is said before the wallet opens. */
export function Review({ run: { plan, account } }: { run: Run }): ReactNode {
  const { chain } = useSite();
  const { address, chainId } = useWallet();
  const [typed, setTyped] = useState("");
  // Keeps one review from showing the quote of the one before.
  const [reviewId] = useState(Math.random);

  const isOtherAccount = address !== undefined && account !== undefined && address !== account;
  const sender = isOtherAccount ? undefined : address;
  const { data: quote, error } = useChainRead(
    ["quote", reviewId, sender],
    async (client) => sender && quoteCalls(client, sender, plan.calls),
    { enabled: sender !== undefined },
  );

  const isOnOtherChain = address !== undefined && chainId !== chain.id;
  const isConfirmed = !plan.confirmation || matches(typed, plan.confirmation);
  const isReady =
    sender && quote && !error && isAffordable(quote) && !isOnOtherChain && isConfirmed;

  return (
    <form
      className="grid grid-cols-1 gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        if (isReady) startRun(sender);
      }}
    >
      <ul className="grid gap-2 leading-relaxed">
        {plan.effects.map((effect, position) => (
          <li key={position}>{effect}</li>
        ))}
      </ul>
      {plan.warnings?.map((warning, position) => (
        <Notice key={position} tone="warning">
          {warning}
        </Notice>
      ))}

      <ConnectPrompt>Connect a wallet to go on.</ConnectPrompt>
      {isOtherAccount && (
        <Notice tone="warning">
          This was prepared for <AccountName address={account} />, but your wallet is now on{" "}
          <AccountName address={address} />. Switch back, or cancel and start again.
        </Notice>
      )}
      {isOnOtherChain && <SwitchChainPrompt />}
      {sender && error && <Notice tone="error">{explainError(error)}</Notice>}
      {sender && !error && <Cost quote={quote} account={sender} calls={plan.calls} />}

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

function matches(typed: string, word: string): boolean {
  return typed.trim().toLowerCase() === word.toLowerCase();
}
