import type { ReactNode } from "react";
import { Link } from "#components/ui/link.tsx";
import { cardTitle } from "#lib/collection/cards/title.ts";
import { shortId } from "#lib/base/token-id.ts";
import type { Card } from "#lib/site/index/types.ts";
import { cardPath } from "#lib/site/paths.ts";
import { HoldingTime } from "./holding-time.tsx";
import { ListedCardImage } from "./listed-card-image.tsx";

export function CardGrid({ children }: { children: ReactNode }): ReactNode {
  return (
    <ul
      aria-label="Cards"
      className="grid grid-cols-2 gap-x-4 gap-y-8 sm:grid-cols-3 sm:gap-x-7 lg:grid-cols-4"
    >
      {children}
    </ul>
  );
}

/** `children` go under the caption, outside the link. */
export function CardTile({ card, children }: { card: Card; children?: ReactNode }): ReactNode {
  return (
    <li className="relative grid grid-cols-1 content-start gap-1 text-xs text-muted sm:text-sm">
      <Link
        href={cardPath(card.collection, card.id)}
        className="group grid grid-cols-1 gap-3 rounded-xl"
      >
        <span className="transition-transform motion-safe:group-hover:-translate-y-1">
          <ListedCardImage card={card} />
        </span>
        <bdi className="truncate text-left text-base font-medium text-ink">{cardTitle(card)}</bdi>
      </Link>
      <p>
        {shortId(card.id)} · Level {card.level}
      </p>
      <HoldingTime heldSince={card.heldSince} />
      {children}
    </li>
  );
}
