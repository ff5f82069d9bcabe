/** wagmi imports an SDK for each of its connectors. Compiling these adds a third to a build. */
const UNUSED_WALLET_SDKS = [
  "@base-org/account",
  "@coinbase/wallet-sdk",
  "@gemini-wallet/core",
  "@metamask/sdk",
  "@safe-global/safe-apps-provider",
  "@safe-global/safe-apps-sdk",
  "cbw-sdk",
  "porto",
  "porto/internal",
];

/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  // In development, Next would write files of its own into the checkout.
  agentRules: false,
  // `npm run typecheck` covers all the source; a second check would only slow the first start.
  typescript: { ignoreBuildErrors: true },
  // Next would turn 127.0.0.1 into localhost, and then take the proxy's rewrite for an outside one.
  skipProxyUrlNormalize: true,
  // For any other agent Next may put the tags of a shared link after the head, where no chat looks.
  htmlLimitedBots: /./,
  // Browsers ask for it on a page that names no icon, such as the API's.
  rewrites: () => [{ source: "/favicon.ico", destination: "/icon.svg" }],
  headers: () => [
    {
      source: "/:path*",
      headers: [
        { key: "x-content-type-options", value: "nosniff" },
        { key: "referrer-policy", value: "same-origin" },
      ],
    },
  ],
  // Pictures come from the chain. Next's optimiser would be one more route, and one that fetches.
  images: { unoptimized: true },
  experimental: {
    // An installed package writes only to its data folder.
    isrFlushToDisk: false,
    // Another file that it would write in development.
    agentUpgrade: false,
    turbopackSourceMaps: false,
    turbopackInputSourceMaps: false,
    turbopackFileSystemCacheForBuild: process.env.KEEPSAKE_FIRST_BUILD !== "true",
  },
  turbopack: {
    root: import.meta.dirname,
    resolveAlias: Object.fromEntries(
      UNUSED_WALLET_SDKS.map((name) => [name, "./components/chain/wallet/unused-sdk.cjs"]),
    ),
  },
};
