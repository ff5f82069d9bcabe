import type { ReactNode } from "react";
import { ListedCardImage } from "./cards/listed-card-image.tsx";
import { Link } from "#components/ui/link.tsx";
import { shortAddress } from "#lib/base/format/address.ts";
import { countOf } from "#lib/base/format/count.ts";
import type { ListedCollection } from "#lib/site/index/types.ts";
import { collectionPath } from "#lib/site/paths.ts";

/** A hand of cards: the first on top, the others fanned out behind it. */
const FAN = [
  "z-10",
  "-translate-x-[52%] translate-y-2 -rotate-9 motion-safe:group-hover:-rotate-13",
  "translate-x-[52%] translate-y-2 rotate-9 motion-safe:group-hover:rotate-13",
];

export function CollectionTile({ collection }: { collection: ListedCollection }): ReactNode {
  const { address, name, totalSupply, covers } = collection;
  return (
    <li>
      <Link href={collectionPath(address)} className="group grid grid-cols-1 gap-1 rounded-2xl">
        <span className="isolate mb-2 grid aspect-4/3 place-items-center overflow-hidden rounded-2xl bg-sunken *:col-start-1 *:row-start-1 *:w-[38%]">
          {covers.map((card, position) => (
            <span key={card.id} className={`transition-transform ${FAN[position]}`}>
              <ListedCardImage card={card} />
            </span>
          ))}
          {covers.length === 0 && <span className="card-shape border border-dashed border-edge" />}
        </span>
        <h3 className="truncate font-display text-xl">
          <bdi>{name}</bdi>
        </h3>
        <span className="text-sm text-muted">
          {countOf(totalSupply, "card")} · {shortAddress(address)}
        </span>
      </Link>
    </li>
  );
}
