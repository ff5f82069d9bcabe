import type { SiteSettings } from "./settings.ts";

const LOOPBACK = ["http://127.0.0.1:*", "http://localhost:*"];

/** Only the app's own scripts run. Pictures and metadata may be wherever an issuer put them. */
export function contentSecurityPolicy(settings: SiteSettings, nonce: string): string {
  const { isLocalChain, publicRpcUrl, walletConnectId } = settings;
  const outside = ["https:", "data:", ...(isLocalChain ? LOOPBACK : [])];
  const rpc = publicRpcUrl ? [new URL(publicRpcUrl).origin] : [];
  const forWalletConnect = (...sources: string[]): string[] => (walletConnectId ? sources : []);
  const forHotReload = process.env.NODE_ENV === "development" ? ["'unsafe-eval'"] : [];

  const directives = {
    "default-src": ["'self'"],
    "script-src": ["'self'", `'nonce-${nonce}'`, ...forHotReload],
    // RainbowKit writes its theme into a style element.
    "style-src": ["'self'", "'unsafe-inline'"],
    "img-src": ["'self'", "blob:", ...outside],
    "connect-src": ["'self'", ...outside, ...rpc, ...forWalletConnect("wss:")],
    "worker-src": ["'self'", "blob:"],
    "frame-src": ["'self'", ...forWalletConnect("https://*.walletconnect.org")],
    "object-src": ["'none'"],
    "base-uri": ["'none'"],
    "form-action": ["'self'"],
    "frame-ancestors": ["'none'"],
  };
  return Object.entries(directives)
    .map(([name, sources]) => `${name} ${sources.join(" ")}`)
    .join("; ");
}
