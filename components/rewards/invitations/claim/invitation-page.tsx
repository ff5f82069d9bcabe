"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { useFragment } from "#components/base/use-fragment.ts";
import { CardPreview } from "#components/collection/cards/card-preview.tsx";
import { Link } from "#components/ui/link.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { PageHeader } from "#components/ui/page-header.tsx";
import { countOf } from "#lib/base/format/count.ts";
import { findLink } from "#lib/rewards/invitations/link.ts";
import { CONTRACT_MISSING } from "#lib/rewards/invitations/place.ts";
import { collectionPath } from "#lib/site/paths.ts";
import { usePlace } from "../use-place.ts";
import { InvitationPanel } from "./invitation-panel.tsx";
import { MendLink } from "./mend-link.tsx";

interface InvitationPageProps {
  collection: Address;
  collectionName: string;
}

/** All that the page knows of the invitation is in its fragment, so the server renders none of it. */
export function InvitationPage({ collection, collectionName }: InvitationPageProps): ReactNode {
  const place = usePlace(collection);
  const fragment = useFragment();
  const link = fragment === undefined ? undefined : findLink(fragment);
  const above = (
    <>
      An invitation from{" "}
      <Link href={collectionPath(collection)} className="link">
        <bdi>{collectionName}</bdi>
      </Link>
    </>
  );

  if (!place || typeof link !== "object") {
    return (
      <div className="mx-auto grid w-full max-w-xl grid-cols-1 gap-6">
        <PageHeader title="Claim your card" above={above} />
        {!place && <Notice tone="error">{CONTRACT_MISSING}</Notice>}
        {place && !link && <Notice tone="busy">Opening your invitation…</Notice>}
        {place && typeof link === "string" && <MendLink fault={link} collection={collection} />}
      </div>
    );
  }

  return (
    <div className="grid grid-cols-1 items-start gap-8 md:grid-cols-[minmax(0,2fr)_minmax(0,3fr)] md:gap-12">
      <div className="mx-auto w-full max-w-48 md:max-w-sm">
        <CardPreview collection={collection} name={link.name} level={link.level} isForCrowd />
      </div>
      <div className="grid grid-cols-1 gap-6">
        <PageHeader title={link.name} above={above}>
          <p>
            {countOf(link.quantity, "card")} of level {link.level}, for you alone. Don't pass this
            link on: it works once, for whoever has it.
          </p>
        </PageHeader>
        <InvitationPanel place={place} link={link} />
      </div>
    </div>
  );
}
