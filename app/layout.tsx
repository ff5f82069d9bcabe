import "./globals.css";
import type { Metadata, Viewport } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { WaitingRuns } from "#components/chain/transactions/waiting-runs.tsx";
import { WalletCrashNotice } from "#components/chain/wallet/crash-notice.tsx";
import { Providers } from "#components/site/providers.tsx";
import { SiteFooter } from "#components/site/site-footer.tsx";
import { SiteHeader } from "#components/site/site-header.tsx";
import { TroubleBanner } from "#components/site/trouble-banner.tsx";
import { NEWS_HEADER, type News } from "#lib/site/live/news.ts";
import { toPublicSite } from "#lib/site/public-site.ts";
import { siteSettings } from "#lib/site/server.ts";

export const metadata: Metadata = {
  title: { default: "Keepsake", template: "%s · Keepsake" },
  description: "Cards that remember how long they have been kept.",
  manifest: "/manifest.webmanifest",
  icons: { icon: { url: "/icon.svg", type: "image/svg+xml" }, apple: "/apple-touch-icon.png" },
};

/** The paper of globals.css, for the bars that a phone draws around the page. */
export const viewport: Viewport = {
  themeColor: [
    { media: "(prefers-color-scheme: light)", color: "#f8f5ef" },
    { media: "(prefers-color-scheme: dark)", color: "#131210" },
  ],
};

// One build serves any chain, so nothing is rendered before there is a request.
export const dynamic = "force-dynamic";

/** Next renders its page for a file that is missing with none. */
async function readNews(): Promise<News> {
  const news = (await headers()).get(NEWS_HEADER);
  return news ? JSON.parse(news) : { time: 0, version: "" };
}

export default async function RootLayout(props: { children: ReactNode }): Promise<ReactNode> {
  return (
    <html lang="en">
      <body>
        <Providers site={toPublicSite(siteSettings())} news={await readNews()}>
          <div className="mx-auto flex min-h-dvh max-w-6xl flex-col px-4 sm:px-6">
            <SiteHeader />
            <main className="grid flex-1 grid-cols-1 content-start gap-8 pt-4 pb-16 sm:pt-8">
              <TroubleBanner />
              <WalletCrashNotice />
              <WaitingRuns />
              {props.children}
            </main>
            <SiteFooter />
          </div>
        </Providers>
      </body>
    </html>
  );
}
