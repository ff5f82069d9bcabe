/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  // `npm run typecheck` covers all the source; a second check would only slow the first start.
  typescript: { ignoreBuildErrors: true },
  // wagmi's Coinbase connector imports optional packages that are not installed, and never runs.
  serverExternalPackages: ["@coinbase/cdp-sdk"],
  turbopack: { root: import.meta.dirname },
};
