import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CollectionHeader } from "#components/collection/collection-header.tsx";
import { ConsoleProvider } from "#components/issuer/console-context.tsx";
import { StagedList } from "#components/issuer/staged-list.tsx";
import { StandingNotice } from "#components/issuer/standing-notice.tsx";
import { SealedNotices } from "#components/rewards/packs/console/sealed-notices.tsx";
import { loadPlace } from "#components/rewards/packs/load-packs.ts";
import { Tabs } from "#components/ui/tabs.tsx";
import { readBacking } from "#lib/rewards/packs/read-packs.ts";
import { pageChain } from "#lib/site/page-chain.ts";
import { collectionPath } from "#lib/site/paths.ts";
import { loadCollection } from "../load-collection.ts";
import { type ConsolePageProps, loadSettings } from "./load-console.ts";

const SECTIONS = [
  ["Mint", ""],
  ["Spreadsheet", "/sheet"],
  ["Designs", "/designs"],
  ["Metadata", "/metadata"],
  ["Rewards", "/rewards"],
  ["Packs", "/packs"],
  ["Holding time", "/holding"],
  ["People", "/people"],
  ["Royalties", "/royalties"],
  ["Filtering", "/filtering"],
] as const;

interface ConsoleLayoutProps extends ConsolePageProps {
  children: ReactNode;
}

export const metadata: Metadata = { title: "Admin" };

export default async function ConsoleLayout(props: ConsoleLayoutProps): Promise<ReactNode> {
  const collection = await loadCollection(props.params);
  const [settings, packs] = await Promise.all([
    loadSettings(collection.address),
    loadPlace(collection.address),
  ]);
  const backing = packs?.exists && (await readBacking(pageChain, packs));
  const root = `${collectionPath(collection.address)}/admin`;
  const tabs = SECTIONS.map(([label, path]) => ({ label, href: root + path }));

  return (
    <ConsoleProvider settings={settings}>
      <CollectionHeader collection={collection} />
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[11rem_minmax(0,1fr)] lg:gap-10">
        <Tabs label="Admin sections" tabs={tabs} look="menu" />
        <div className="grid grid-cols-1 gap-6">
          <StandingNotice />
          {backing && <SealedNotices place={packs} backing={backing} />}
          {props.children}
          <StagedList />
        </div>
      </div>
    </ConsoleProvider>
  );
}
