import type { ReactNode } from "react";
import { Designs } from "#components/issuer/designs/designs.tsx";
import { serverIndex } from "#lib/site/index/server.ts";
import { collectionPath } from "#lib/site/paths.ts";
import { loadList, readQuery, type SearchParams } from "../../../../load-list.ts";
import { loadCollection } from "../../load-collection.ts";
import type { ConsolePageProps } from "../load-console.ts";

const PAGE_SIZE = 12;

interface DesignsPageProps extends ConsolePageProps {
  searchParams: SearchParams;
}

export default async function DesignsPage(props: DesignsPageProps): Promise<ReactNode> {
  const { address } = await loadCollection(props.params);
  const { cursor } = await readQuery(props.searchParams);
  const page = await loadList(
    serverIndex().designs({ collection: address, cursor, limit: PAGE_SIZE }),
    `${collectionPath(address)}/admin/designs`,
  );
  return <Designs page={page ?? undefined} />;
}
