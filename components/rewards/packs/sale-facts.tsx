import type { ReactNode } from "react";
import { Fact, Facts } from "#components/ui/facts.tsx";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { describePrice, describeWindow } from "#lib/rewards/drops/describe.ts";
import { UNLIMITED } from "#lib/rewards/drops/drop.ts";
import type { Sale } from "#lib/rewards/packs/sale.ts";

export function SaleFacts({ sale }: { sale: Sale }): ReactNode {
  const { sold, total, perWallet } = sale;
  return (
    <Facts>
      <Fact label="Price">{describePrice(sale)}</Fact>
      <Fact label="When">{describeWindow(sale)}</Fact>
      <Fact label="Limit">
        {perWallet === UNLIMITED ? "None" : `${countOf(perWallet, "pack")} each`}
      </Fact>
      <Fact label="Left">
        {formatNumber(total - sold)} of {formatNumber(total)}
      </Fact>
    </Facts>
  );
}
