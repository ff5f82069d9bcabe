import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AccountCards } from "#components/holder/account-cards.tsx";
import { AccountPacks } from "#components/holder/packs/account-packs.tsx";
import { AccountAccess } from "#components/holder/passkeys/account-access.tsx";
import { loadSteps } from "#components/rewards/load-rewards.ts";
import { loadAccountPacks } from "#components/rewards/packs/load-packs.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { serverIndex } from "#lib/site/index/server.ts";
import { accountPath } from "#lib/site/paths.ts";
import { loadList, readQuery, type SearchParams } from "../../load-list.ts";
import { type AccountParams, readAccount } from "./read-account.ts";

const PAGE_SIZE = 24;

interface AccountPageProps {
  params: AccountParams;
  searchParams: SearchParams;
}

export async function generateMetadata({ params }: AccountPageProps): Promise<Metadata> {
  return { title: `Cards of ${shortAddress(await readAccount(params))}` };
}

export default async function AccountPage(props: AccountPageProps): Promise<ReactNode> {
  const account = await readAccount(props.params);
  const { cursor } = await readQuery(props.searchParams);
  const cards = serverIndex().accountCards({ account, cursor, limit: PAGE_SIZE });
  const page = await loadList(cards, accountPath(account));
  const packs = <AccountPacks account={account} {...await loadAccountPacks(account)} />;
  return (
    <>
      <AccountCards
        account={account}
        page={page}
        steps={await loadSteps(page?.items ?? [])}
        packs={packs}
      />
      <AccountAccess account={account} />
    </>
  );
}
