import type { ReactNode } from "react";
import type { Address } from "viem";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Badge } from "#components/ui/badge.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { issuerPowers } from "#lib/issuer/settings/issuer-powers.ts";
import {
  type CollectionSettings,
  readCollectionSettings,
} from "#lib/issuer/settings/read-settings.ts";
import { collectionTopic } from "#lib/site/live/topics.ts";
import { chainFor } from "#lib/site/page-chain.ts";
import { siteSettings } from "#lib/site/server.ts";
import { renderersOf } from "#lib/site/settings.ts";

const TONES = { Yes: "warning", Partly: "warning", Locked: "accent", No: "accent" } as const;

/** A server component: it reads the chain itself, and sends no script. */
export async function IssuerPowersPanel({
  collection,
}: {
  collection: Address;
}): Promise<ReactNode> {
  const settings = await readCollectionSettings(chainFor(collectionTopic(collection)), collection);
  const powers = issuerPowers(settings, renderersOf(siteSettings().deployment));

  return (
    <Panel title="What the issuer can still do" intro={<Ownership settings={settings} />}>
      <dl className="grid grid-cols-1 gap-x-8 gap-y-5 text-sm sm:grid-cols-2 lg:grid-cols-3">
        {powers.map(({ name, answer, reason }) => (
          <div key={name} className="grid content-start gap-1">
            <dt className="font-medium">{name}</dt>
            <dd className="leading-relaxed text-muted">
              <Badge tone={TONES[answer]}>{answer}</Badge> {reason}
            </dd>
          </div>
        ))}
      </dl>
      <p className="border-t border-line pt-4 text-sm text-muted">
        Nobody can take a card without its owner’s approval. You can always revoke an approval or
        burn your card.
      </p>
    </Panel>
  );
}

function Ownership({ settings }: { settings: CollectionSettings }): ReactNode {
  const { owner, pendingOwner } = settings;
  if (!owner) return "The owner has given this collection up, and nobody can own it again.";
  return (
    <>
      The owner is <AccountLink address={owner} />
      {pendingOwner && (
        <>
          , who has offered these powers to <AccountLink address={pendingOwner} />
        </>
      )}
      .
    </>
  );
}
