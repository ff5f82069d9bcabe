import type { ReactNode } from "react";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Pager } from "#components/ui/pager.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { formatDate } from "#lib/base/format/time.ts";
import type { CardEvent, Page } from "#lib/site/index/types.ts";

function Sentence({ event }: { event: CardEvent }): ReactNode {
  const { kind, from, owner, level, time, heldSince } = event;
  if (kind === "level") return <>Set to level {level}</>;
  if (!owner) return <>Burned</>;
  if (!from) {
    return (
      <>
        Minted to <AccountLink address={owner} />
      </>
    );
  }
  if (from === owner && heldSince === time) {
    return (
      <>
        Clock started by <AccountLink address={owner} />
      </>
    );
  }
  return (
    <>
      Sent from <AccountLink address={from} /> to <AccountLink address={owner} />
      {heldSince < time && <span className="text-muted">, with its clock kept</span>}
    </>
  );
}

export function CardHistory({ page }: { page?: Page<CardEvent> | null }): ReactNode {
  return (
    <Panel title="History">
      {page ? (
        <ol className="divide-y divide-line text-sm">
          {page.items.map((event, position) => (
            <li key={position} className="flex gap-4 py-2.5 first:pt-0 last:pb-0">
              <span className="w-24 shrink-0 text-muted">{formatDate(event.time)}</span>
              <span>
                <Sentence event={event} />
              </span>
            </li>
          ))}
        </ol>
      ) : (
        <Notice>The history is unavailable until the index has caught up.</Notice>
      )}
      {page && <Pager page={page} />}
    </Panel>
  );
}
