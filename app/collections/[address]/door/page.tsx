import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CollectionHeader } from "#components/collection/collection-header.tsx";
import { DoorHost } from "#components/holder/door/door-host.tsx";
import { loadCollection } from "../load-collection.ts";

interface DoorPageProps {
  params: Promise<{ address: string }>;
}

export async function generateMetadata({ params }: DoorPageProps): Promise<Metadata> {
  return { title: `Door of ${(await loadCollection(params)).name}` };
}

export default async function DoorPage({ params }: DoorPageProps): Promise<ReactNode> {
  const collection = await loadCollection(params);
  return (
    <>
      <CollectionHeader collection={collection} />
      <DoorHost key={collection.address} collection={collection.address} />
    </>
  );
}
