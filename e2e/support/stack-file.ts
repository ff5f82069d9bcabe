import { join } from "node:path";
import type { Deployment } from "#lib/site/settings.ts";

export interface StackAddresses {
  appUrl: string;
  /** The chain and the index themselves, which no fault touches. */
  rpcUrl: string;
  indexUrl: string;
  controlUrl: string;
  dataDir: string;
  deployment: Deployment;
}

export interface Faults {
  /** The app can't reach the chain. */
  isRpcDown?: boolean;
  /** The app can't reach the index. */
  isIndexDown?: boolean;
  /** The index sees no block after this one. */
  indexHeldAt?: number;
}

/** Where `npm run e2e:stack` leaves its addresses for test runs to find. */
export const STACK_FILE = join(import.meta.dirname, "../../cache/e2e-stack.json");

/** How the global setup hands the addresses to the workers. */
export const STACK_VARIABLE = "E2E_STACK";
