import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NewCollectionForm } from "#components/issuer/new-collection-form.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { PageHeader } from "#components/ui/page-header.tsx";
import { siteSettings } from "#lib/site/server.ts";

export const metadata: Metadata = { title: "New collection" };

export default function NewCollectionPage(): ReactNode {
  const { onlyCollections, onlyCreators } = siteSettings();
  const isLimited = Boolean(onlyCollections?.length || onlyCreators?.length);
  return (
    <div className="mx-auto grid w-full max-w-xl grid-cols-1 gap-8">
      <PageHeader title="A new collection">
        <p>A collection is a set of cards that is yours to mint. You can add to it at any time.</p>
      </PageHeader>
      {isLimited && (
        <Notice tone="warning">
          This site shows only the collections and creators that its operator has chosen. Anyone
          else's collection is created on the chain, but has no page here.
        </Notice>
      )}
      <NewCollectionForm />
    </div>
  );
}
