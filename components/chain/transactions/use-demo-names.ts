import { useSite } from "#components/site/site-context.tsx";
import { nameDemoAccounts } from "#lib/chain/name-demo-accounts.ts";

/** Plans and errors speak of addresses. On the local chain, the site knows some by name. */
export function useDemoNames(): (sentence: string) => string {
  return useSite().isLocalChain ? nameDemoAccounts : (sentence) => sentence;
}
