import type { ReactNode } from "react";
import type { Address } from "viem";
import { PageHeader } from "#components/ui/page-header.tsx";
import { Tabs } from "#components/ui/tabs.tsx";
import { collectionPath } from "#lib/site/paths.ts";

interface CollectionHeaderProps {
  collection: { address: Address; name: string; symbol: string };
  children?: ReactNode;
}

export function CollectionHeader({ collection, children }: CollectionHeaderProps): ReactNode {
  const root = collectionPath(collection.address);
  const tabs = [
    { label: "Cards", href: root },
    { label: "Holders", href: `${root}/holders` },
    { label: "Door", href: `${root}/door` },
    { label: "Admin", href: `${root}/admin` },
  ];
  return (
    <div className="grid grid-cols-1 gap-4 print:hidden">
      <PageHeader title={collection.name} above={<bdi>{collection.symbol}</bdi>}>
        {children}
      </PageHeader>
      <Tabs label="Collection" tabs={tabs} />
    </div>
  );
}
