"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Fact, Facts } from "#components/ui/facts.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { offerOwnership, withdrawOffer } from "#lib/issuer/settings/actions/offer-ownership.ts";
import { AddressForm } from "../address-form.tsx";
import { useConsole } from "../console-context.tsx";
import { SettingButtons } from "../setting-buttons.tsx";
import { AcceptForm } from "./accept-form.tsx";

export function OwnershipPanel(): ReactNode {
  const { settings, account } = useConsole();
  const { owner, pendingOwner, isOwnerMinter } = settings;

  return (
    <Panel
      title="Ownership"
      intro="A handover takes two steps, so that a typo can't lose the collection: the owner makes an offer, and the new owner accepts it here."
    >
      <Facts>
        <Fact label="Owner">{owner ? <AccountLink address={owner} /> : "Nobody"}</Fact>
        {pendingOwner && <Offer to={pendingOwner} />}
        {owner && (
          <Fact label="After a handover">
            {isOwnerMinter
              ? "The old owner can still mint, until removed as a minter."
              : "The old owner can't mint, being no minter."}
          </Fact>
        )}
      </Facts>
      {owner && account && account === pendingOwner ? (
        <AcceptForm oldOwner={owner} newOwner={account} />
      ) : (
        <AddressForm
          label="New owner"
          action="Offer ownership"
          setting={(to) => offerOwnership({ from: owner, to, isOwnerMinter })}
        />
      )}
    </Panel>
  );
}

function Offer({ to }: { to: Address }): ReactNode {
  return (
    <Fact label="Offered to">
      <div className="grid justify-items-start gap-2">
        <AccountLink address={to} />
        <SettingButtons setting={withdrawOffer(to)} />
      </div>
    </Fact>
  );
}
