"use client";

import type { ReactNode } from "react";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import type { Selection } from "../use-selection.ts";
import { Badge } from "#components/ui/badge.tsx";
import { Link } from "#components/ui/link.tsx";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { describeReach } from "#lib/holder/approvals/reach.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { formatDate } from "#lib/base/format/time.ts";
import type { CheckedApproval } from "#lib/site/index/types.ts";
import { cardPath, collectionPath } from "#lib/site/paths.ts";
import { RevokeButton } from "./revoke-button.tsx";

interface ApprovalRowProps {
  approval: CheckedApproval;
  selection: Selection<CheckedApproval>;
}

export function ApprovalRow({ approval, selection }: ApprovalRowProps): ReactNode {
  const { owner, operator, collection, tokenId, blocked } = approval;
  const isMine = useWallet().address === owner;
  const reach = describeReach(approval);
  const name = `${shortAddress(operator)} for ${reach}`;

  return (
    <li className="flex items-start gap-3 py-4 text-sm last:pb-0">
      {isMine && (
        <input
          type="checkbox"
          className="size-6 shrink-0"
          aria-label={`Select ${name}`}
          checked={selection.has(approval)}
          onChange={(event) => selection.set([approval], event.target.checked)}
        />
      )}
      <div className="grid min-w-0 flex-1 gap-2">
        <p className="text-base">
          <AccountLink address={operator} /> may move{" "}
          <Link
            className="link"
            href={tokenId === null ? collectionPath(collection) : cardPath(collection, tokenId)}
          >
            <bdi>{reach}</bdi>
          </Link>
          {tokenId !== null && approval.cardName && (
            <>
              {" "}
              in <bdi>{approval.collectionName}</bdi>
            </>
          )}
        </p>
        <p className="flex flex-wrap items-center gap-2 text-muted">
          <Badge>{approval.operatorKind === "contract" ? "Contract" : "Person's account"}</Badge>
          {blocked && <Badge tone="warning">Filtered now</Badge>}
          <span>Since {formatDate(approval.since)}</span>
        </p>
        {blocked && (
          <p className="text-muted">
            It can't use this approval while the collection filters it, but could if that is lifted.
          </p>
        )}
      </div>
      <RevokeButton
        account={owner}
        approvals={[approval]}
        size="small"
        aria-label={`Revoke ${name}`}
        onDone={() => selection.set([approval], false)}
      />
    </li>
  );
}
