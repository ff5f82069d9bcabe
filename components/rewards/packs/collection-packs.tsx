import type { ReactNode } from "react";
import type { Address } from "viem";
import { Link } from "#components/ui/link.tsx";
import { countOf } from "#lib/base/format/count.ts";
import { packPath } from "#lib/site/paths.ts";
import { loadListedPacks } from "./load-packs.ts";
import { Wrapper, wrapperUrl } from "./wrapper.tsx";

/** The kinds that are for sale, or still sealed in somebody's hands. */
export async function CollectionPacks({ collection }: { collection: Address }): Promise<ReactNode> {
  const all = await loadListedPacks(collection);
  const packs = all.filter(
    ({ sale, issued, opened }) => issued > opened || (sale && sale.sold < sale.total),
  );
  if (packs.length === 0) return null;

  return (
    <section aria-label="Packs" className="grid grid-cols-1 gap-3 sm:grid-cols-2">
      {packs.map((pack) => (
        <Link
          key={pack.id}
          href={packPath(collection, pack.id)}
          className="grid grid-cols-[3rem_minmax(0,1fr)] items-center gap-4 rounded-xl border border-line bg-surface px-4 py-3 hover:border-accent"
        >
          <Wrapper src={wrapperUrl(pack)} />
          <span className="grid gap-1">
            <bdi className="link text-left font-medium">{pack.name}</bdi>
            <span className="text-sm text-muted">
              A sealed pack of {countOf(pack.cardsPerPack, "card")} ·{" "}
              {pack.sale ? "See the odds and the sale" : "See the odds"}
            </span>
          </span>
        </Link>
      ))}
    </section>
  );
}
