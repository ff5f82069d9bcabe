"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { useDemoLabel } from "#components/chain/address/account-link.tsx";
import { transact } from "#components/chain/transactions/transact.ts";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { ClaimWithPasskey } from "#components/holder/passkeys/claim-with-passkey.tsx";
import { useChainTime } from "#components/site/status-context.tsx";
import { Button } from "#components/ui/button.tsx";
import { Link } from "#components/ui/link.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { shortAddress } from "#lib/base/format/address.ts";
import { formatDateTime } from "#lib/base/format/time.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { findClaimObstacle, planClaimInvitation } from "#lib/rewards/invitations/claim.ts";
import type { Link as InvitationLink } from "#lib/rewards/invitations/link.ts";
import type { Place } from "#lib/rewards/invitations/place.ts";
import { NEVER } from "#lib/rewards/invitations/read-mailings.ts";
import { type Standing, statusOf } from "#lib/rewards/invitations/status.ts";
import { surveyLinks } from "#lib/rewards/invitations/survey-links.ts";
import { collectionTopic } from "#lib/site/live/topics.ts";
import { cardPath } from "#lib/site/paths.ts";

interface InvitationProps {
  place: Place;
  link: InvitationLink;
}

function Claimed({ place, record }: { place: Place; record: Standing["record"] }): ReactNode {
  const isMine = useWallet().address === record.account;
  const name = useDemoLabel(record.account) ?? shortAddress(record.account);
  return (
    <Notice tone={isMine ? "success" : "info"}>
      {isMine
        ? "You have claimed this invitation. "
        : `This invitation was claimed by ${name}. If that wasn't you, tell whoever sent it. `}
      <Link href={cardPath(place.collection, record.firstTokenId)} className="link">
        {isMine ? "See your card" : "See the card"}
      </Link>
    </Notice>
  );
}

function Answer({ place, link }: InvitationProps): ReactNode {
  const { address: account, member } = useWallet();
  const now = useChainTime();
  const { data: survey, error } = useChainRead(
    ["invitation", place.collection, link.voucher],
    (client) => surveyLinks(client, place, [link], now),
    { topic: collectionTopic(place.collection) },
  );
  const standing = survey?.standings[0];
  if (!standing) {
    return error ? (
      <Notice tone="error">{explainError(error)}</Notice>
    ) : (
      <Notice tone="busy">Checking your invitation…</Notice>
    );
  }
  if (standing.status === "claimed") return <Claimed place={place} record={standing.record} />;
  // It may expire while the page is open.
  const status = statusOf(standing, survey, now || survey.now);
  const obstacle = findClaimObstacle({ ...standing, status }, survey);
  if (obstacle) return <Notice>{obstacle}</Notice>;

  const plan = (recipient: Address) => planClaimInvitation(place, link, recipient);
  const expiresAt = standing.mailing?.expiresAt ?? NEVER;
  return (
    <>
      {expiresAt !== NEVER && (
        <p className="text-sm">Claim it before {formatDateTime(expiresAt)}.</p>
      )}
      {account && !member?.passkey ? (
        <Button variant="primary" onClick={() => plan(account).then(transact)}>
          Claim
        </Button>
      ) : (
        <ClaimWithPasskey plan={plan} />
      )}
    </>
  );
}

/** Tells the member whether they can claim and, if not, what to do. */
export function InvitationPanel(props: InvitationProps): ReactNode {
  return (
    <Panel title="Your claim">
      <Answer {...props} />
    </Panel>
  );
}
