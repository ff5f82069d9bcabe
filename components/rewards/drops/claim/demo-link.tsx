"use client";

import type { ReactNode } from "react";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useSite } from "#components/site/site-context.tsx";
import { buttonClass } from "#components/ui/button.tsx";
import { findDemoLink } from "#lib/rewards/drops/demo-links.ts";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import { collectionTopic } from "#lib/site/live/topics.ts";

/** On the demo's drop, the link that a member would have got by mail. */
export function DemoLink({ drop }: { drop: Drop }): ReactNode {
  const { data: url } = useChainRead(
    ["demo-link", drop.collection, drop.id],
    async (client) => (await findDemoLink(client, drop, location.origin)) ?? null,
    { enabled: useSite().isLocalChain, topic: collectionTopic(drop.collection) },
  );
  return (
    url && (
      <a href={url} className={buttonClass({})}>
        Try one of the demo's links
      </a>
    )
  );
}
