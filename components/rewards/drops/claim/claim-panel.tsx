"use client";

import type { ReactNode } from "react";
import { chainClient } from "#components/chain/client.ts";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { ClaimWithPasskey } from "#components/holder/passkeys/claim-with-passkey.tsx";
import { useSponsor } from "#components/holder/passkeys/use-sponsor.ts";
import { useChainTime } from "#components/site/status-context.tsx";
import { Link } from "#components/ui/link.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { ConnectPrompt } from "#components/chain/wallet/connect-prompt.tsx";
import { planClaim } from "#lib/rewards/drops/claim.ts";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import { dropObstacle, judgeClaim } from "#lib/rewards/drops/verdict.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { countOf } from "#lib/base/format/count.ts";
import { formatDateTime, formatWait } from "#lib/base/format/time.ts";
import { accountPath } from "#lib/site/paths.ts";
import { ClaimForm } from "./claim-form.tsx";
import { DemoLink } from "./demo-link.tsx";
import { useVisitor } from "./use-visitor.ts";

/** Tells the visitor whether they can claim and, if not, why and from when. */
export function ClaimPanel({ drop }: { drop: Drop }): ReactNode {
  const now = useChainTime();
  const { data, error } = useVisitor(drop);
  const account = data?.visitor.account;
  const claimed = data?.standing.wallet?.claimed ?? 0;
  const { member } = useWallet();
  const sponsor = useSponsor();
  const isOpenPaidFor = drop.kind === "open" && sponsor?.state === "ready" && sponsor.paysOpenDrops;
  const takesOnePress = drop.price === 0n && (drop.kind === "links" || isOpenPaidFor);

  function answer(): ReactNode {
    const obstacle = dropObstacle(drop, now);
    if (obstacle) return <Notice>{obstacle}</Notice>;
    if (error && !data) return <Notice tone="error">{explainError(error)}</Notice>;
    if (!data) return <Notice tone="busy">Checking whether you can claim…</Notice>;

    const verdict = judgeClaim(drop, data.standing, now);
    const prompt = <ConnectPrompt>Connect a wallet to see whether you can claim.</ConnectPrompt>;
    const isForPasskey =
      verdict.answer === "connect" ||
      (member?.passkey && verdict.answer === "yes" && verdict.most === 1);
    if (takesOnePress && isForPasskey) {
      const claim = { ...data.visitor, quantity: 1 };
      return (
        <ClaimWithPasskey
          plan={(account) => planClaim(chainClient(), drop, { ...claim, account })}
        />
      );
    }
    switch (verdict.answer) {
      case "connect":
        return prompt;
      case "no":
        return <Notice>{verdict.reason}</Notice>;
      case "later":
        return (
          <>
            <Notice>
              {verdict.reason} {account ? "You can claim" : "Claims begin"} from{" "}
              {formatDateTime(verdict.from)}
              <span aria-live="off">, in {formatWait(verdict.from - now)}</span>.
            </Notice>
            {prompt}
          </>
        );
      case "yes": {
        const cards = data.standing.wallet?.unusedCards;
        return (
          account && (
            <ClaimForm
              drop={drop}
              most={verdict.most}
              claim={{ ...data.visitor, account, cards }}
            />
          )
        );
      }
    }
  }

  return (
    <Panel title="Your claim">
      {account && claimed > 0 && (
        <Notice tone="success">
          You have claimed {countOf(claimed, "card")} from this drop.{" "}
          <Link href={accountPath(account)} className="link">
            See your cards
          </Link>
        </Notice>
      )}
      {answer()}
      {drop.kind === "links" && data?.standing.link === "missing" && <DemoLink drop={drop} />}
    </Panel>
  );
}
