"use client";

import { hashKey, QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { TransactionHost } from "#components/chain/transactions/transaction-host.tsx";
import { WalletHost } from "#components/chain/wallet/wallet-host.tsx";
import type { PublicSite } from "#lib/site/public-site.ts";
import type { News } from "#lib/site/live/news.ts";
import { SiteProvider } from "./site-context.tsx";
import { StatusProvider } from "./status-context.tsx";

const spellBigints = (_: string, value: unknown): unknown =>
  typeof value === "bigint" ? `${value}n` : value;

function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        queryKeyHashFn: (key) => hashKey(JSON.parse(JSON.stringify(key, spellBigints))),
        // viem retries what is worth retrying, and a read that failed comes round again.
        retry: false,
        // The local chain answers without a network.
        networkMode: "always",
      },
      mutations: { networkMode: "always" },
    },
  });
}

interface ProvidersProps {
  site: PublicSite;
  news: News;
  children: ReactNode;
}

export function Providers({ site, news, children }: ProvidersProps): ReactNode {
  const [queries] = useState(createQueryClient);
  return (
    <SiteProvider site={site}>
      <QueryClientProvider client={queries}>
        <StatusProvider news={news}>
          {children}
          <WalletHost />
          <TransactionHost />
        </StatusProvider>
      </QueryClientProvider>
    </SiteProvider>
  );
}
