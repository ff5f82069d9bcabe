import type { Chain } from "viem";
import { LOCAL_CHAIN_ID } from "#lib/chain/local.ts";
import type { DeploymentCost } from "#runtime/deploy/estimate-cost.ts";
import { UserError } from "#lib/base/user-error.ts";
import { formatCoins } from "#lib/base/format/amount.ts";
import { formatNumber } from "#lib/base/format/count.ts";
import { confirm, progress } from "./output.ts";

/** Shows what deploying will cost, and throws unless the account can pay and the user agrees. */
export async function approveCost(
  { titles, deployer, gas, fee, balance }: DeploymentCost,
  { id, name, nativeCurrency }: Chain,
  { yes }: { yes?: boolean },
): Promise<void> {
  const [cost, funds] = [fee, balance].map((amount) => formatCoins(amount, nativeCurrency));
  progress(`To deploy on ${name} (${id}): ${titles.join(", ")}.`);
  progress(`It will cost about ${cost} (${formatNumber(gas)} gas). ${deployer} has ${funds}.`);
  if (balance < fee) {
    throw new UserError("This account has too little to pay for that. Add funds and try again.");
  }
  if (!yes && id !== LOCAL_CHAIN_ID) await confirm("Deploy?");
}
