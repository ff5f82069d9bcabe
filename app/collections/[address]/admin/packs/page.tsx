import type { ReactNode } from "react";
import { NewPackPanel } from "#components/rewards/packs/console/new-pack-panel.tsx";
import { PackPanel } from "#components/rewards/packs/console/pack-panel.tsx";
import { loadPlace, loadSale } from "#components/rewards/packs/load-packs.ts";
import { Notice } from "#components/ui/notice.tsx";
import { CONTRACT_MISSING } from "#lib/rewards/packs/pack.ts";
import { readPacks } from "#lib/rewards/packs/read-packs.ts";
import { pageChain } from "#lib/site/page-chain.ts";
import { loadCollection } from "../../load-collection.ts";
import type { ConsolePageProps } from "../load-console.ts";

export default async function PacksPage({ params }: ConsolePageProps): Promise<ReactNode> {
  const place = await loadPlace((await loadCollection(params)).address);
  if (!place) return <Notice>{CONTRACT_MISSING}</Notice>;

  const packs = await readPacks(pageChain, place);
  const sales = await Promise.all(packs.map(loadSale));
  return (
    <>
      {packs.map((pack) => (
        <PackPanel key={pack.id} pack={pack} sale={sales[pack.id]} />
      ))}
      <NewPackPanel place={place} />
    </>
  );
}
