import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { SheetMinter } from "#components/sheets/sheet-minter.tsx";
import { SnapshotMinter } from "#components/sheets/snapshot-minter.tsx";
import { parseAddress } from "#lib/chain/parse-address.ts";
import { apiUrl } from "#lib/site/index/api.ts";

interface SheetPageProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** `?holders=` opens a collection's snapshot as the sheet; the other parameters are its filters. */
export default async function SheetPage({ searchParams }: SheetPageProps): Promise<ReactNode> {
  const { holders, ...rest } = await searchParams;
  if (!holders) return <SheetMinter />;

  const source = parseAddress(String(holders)).address ?? notFound();
  const filters = Object.fromEntries(
    Object.entries(rest).map(([name, value]) => [name, String(value)]),
  );
  const url = apiUrl(`/collections/${source}/holders`, { ...filters, format: "csv" });
  return <SnapshotMinter url={url} />;
}
