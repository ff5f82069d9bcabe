/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  // `npm run typecheck` covers all the source; a second check would only slow the first start.
  typescript: { ignoreBuildErrors: true },
  // wagmi's Coinbase connector imports optional packages that are not installed, and never runs.
  serverExternalPackages: ["@coinbase/cdp-sdk"],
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
  turbopack: { root: import.meta.dirname },
};
