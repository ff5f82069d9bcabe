import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { isAddress } from "viem";
import { InvitationPage } from "#components/rewards/invitations/claim/invitation-page.tsx";
import { previewInvitation } from "#lib/holder/sharing/previews.ts";
import {
  loadCollection,
  type LoadedCollection,
} from "../../collections/[address]/load-collection.ts";
import { shareTags } from "../../share-tags.ts";

interface InvitePageProps {
  params: Promise<{ address: string }>;
}

async function load({ params }: InvitePageProps): Promise<LoadedCollection> {
  return isAddress((await params).address, { strict: false }) ? loadCollection(params) : notFound();
}

export async function generateMetadata(props: InvitePageProps): Promise<Metadata> {
  return { ...(await shareTags(previewInvitation(await load(props)))), robots: { index: false } };
}

export default async function InvitePage(props: InvitePageProps): Promise<ReactNode> {
  const { address, name } = await load(props);
  return <InvitationPage collection={address} collectionName={name} />;
}
