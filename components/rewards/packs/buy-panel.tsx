"use client";

import type { ReactNode, SubmitEvent } from "react";
import { chainClient } from "#components/chain/client.ts";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { ConnectPrompt } from "#components/chain/wallet/connect-prompt.tsx";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { ClaimWithPasskey } from "#components/holder/passkeys/claim-with-passkey.tsx";
import { useSponsor } from "#components/holder/passkeys/use-sponsor.ts";
import { usePlanner } from "#components/holder/use-planner.ts";
import { useInput } from "#components/issuer/use-input.ts";
import { useChainTime } from "#components/site/status-context.tsx";
import { Button } from "#components/ui/button.tsx";
import { TextField } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { explainError } from "#lib/chain/errors/explain.ts";
import { parseUpTo } from "#lib/issuer/settings/parse-inputs.ts";
import { formatAmount } from "#lib/rewards/drops/describe.ts";
import { planBuy, type Purchase, readBuyer } from "#lib/rewards/packs/buy-packs.ts";
import { buyerObstacle, mostBuyable, saleObstacle } from "#lib/rewards/packs/sale.ts";
import { SaleFacts } from "./sale-facts.tsx";

type Offer = Omit<Purchase, "account">;

function BuyForm(purchase: Purchase): ReactNode {
  const { pack, sale, account } = purchase;
  const { start, isPlanning, problem } = usePlanner();
  const { data: buyer, error } = useChainRead(
    ["pack-buyer", pack.contract, pack.id, sale.currency.token, account],
    (client) => readBuyer(client, purchase),
    { polls: sale.price > 0n },
  );
  const most = buyer ? mostBuyable(sale, buyer) : 1;
  const chosen = useInput((text) => parseUpTo(most, text), "1");
  const cost = sale.price * BigInt(most > 1 ? (chosen.value ?? 0) : 1);

  async function onSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const amount = most > 1 ? chosen.check() : 1;
    if (amount && (await start(account, (client) => planBuy(client, purchase, amount))))
      chosen.clear();
  }

  if (error && !buyer) return <Notice tone="error">{explainError(error)}</Notice>;
  if (!buyer) return <Notice tone="busy">Checking how many you can have…</Notice>;
  const obstacle = buyerObstacle(sale, buyer);
  if (obstacle) return <Notice>{obstacle}</Notice>;
  return (
    <form noValidate onSubmit={onSubmit} aria-busy={isPlanning} className="grid gap-4">
      {most > 1 && <TextField label="How many" inputMode="numeric" {...chosen.field} />}
      {problem && <Notice tone="error">{problem}</Notice>}
      <Button type="submit" variant="primary">
        {sale.price === 0n ? "Take for free" : `Buy for ${formatAmount(cost, sale.currency)}`}
      </Button>
    </form>
  );
}

function Counter(offer: Offer): ReactNode {
  const { address } = useWallet();
  const sponsor = useSponsor();
  const obstacle = saleObstacle(offer.sale, useChainTime());
  if (obstacle) return <Notice>{obstacle}</Notice>;
  if (address) return <BuyForm {...offer} account={address} />;

  const isPaidFor = offer.sale.price === 0n && sponsor?.state === "ready" && sponsor.paysOpenDrops;
  if (!isPaidFor) return <ConnectPrompt>Connect a wallet to get a pack.</ConnectPrompt>;
  return <ClaimWithPasskey plan={(account) => planBuy(chainClient(), { ...offer, account }, 1)} />;
}

export function BuyPanel(offer: Offer): ReactNode {
  return (
    <Panel title="Get a pack">
      <SaleFacts sale={offer.sale} />
      <Counter {...offer} />
    </Panel>
  );
}
