import type { Metadata } from "next";
import type { ReactNode } from "react";
import { GivenApprovals } from "#components/holder/approvals/given-approvals.tsx";
import { MovableCards } from "#components/holder/approvals/movable-cards.tsx";
import { PackApprovals } from "#components/holder/packs/pack-approvals.tsx";
import { loadPackApprovals } from "#components/rewards/packs/load-packs.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { checkApprovals } from "#lib/site/index/check-approvals.ts";
import { serverIndex } from "#lib/site/index/server.ts";
import { pageChain } from "#lib/site/page-chain.ts";
import { accountPath } from "#lib/site/paths.ts";
import { loadList, readQuery, type SearchParams } from "../../../load-list.ts";
import { type AccountParams, readAccount } from "../read-account.ts";

const APPROVALS_PER_PAGE = 50;
const CARDS_PER_PAGE = 12;

interface ApprovalsPageProps {
  params: AccountParams;
  searchParams: SearchParams;
}

export async function generateMetadata({ params }: ApprovalsPageProps): Promise<Metadata> {
  return { title: `Approvals of ${shortAddress(await readAccount(params))}` };
}

export default async function ApprovalsPage(props: ApprovalsPageProps): Promise<ReactNode> {
  const account = await readAccount(props.params);
  const { cursor, movable } = await readQuery(props.searchParams);
  const path = `${accountPath(account)}/approvals`;
  const [given, cards] = await Promise.all([
    loadList(serverIndex().approvals({ account, cursor, limit: APPROVALS_PER_PAGE }), path),
    loadList(serverIndex().movableCards({ account, cursor: movable, limit: CARDS_PER_PAGE }), path),
  ]);
  const checked = given && { ...given, items: await checkApprovals(pageChain, given.items) };

  return (
    <>
      <GivenApprovals account={account} page={checked} query={{ movable }} />
      <PackApprovals account={account} approvals={await loadPackApprovals(account)} />
      <MovableCards account={account} page={cards} query={{ cursor }} />
    </>
  );
}
