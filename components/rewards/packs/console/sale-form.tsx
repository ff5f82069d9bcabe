"use client";

import type { ReactNode } from "react";
import { chainClient } from "#components/chain/client.ts";
import { ActionForm } from "#components/issuer/action-form.tsx";
import { useInput } from "#components/issuer/use-input.ts";
import { PriceFields, usePricing } from "#components/rewards/drops/console/price-fields.tsx";
import {
  orIfEmpty,
  PAIR,
  useWindow,
  WindowFields,
} from "#components/rewards/drops/console/window-fields.tsx";
import { useChainTime } from "#components/site/status-context.tsx";
import { TextField } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { parseUpTo } from "#lib/issuer/settings/parse-inputs.ts";
import { UNLIMITED } from "#lib/rewards/drops/drop.ts";
import type { Pack } from "#lib/rewards/packs/pack.ts";
import { type Sale, saleObstacle } from "#lib/rewards/packs/sale.ts";
import { planCloseSale, planStartSale } from "#lib/rewards/packs/sell-packs.ts";
import { SaleFacts } from "../sale-facts.tsx";

const parseCount = (text: string): number => parseUpTo(UNLIMITED, text);

export function StartSaleForm({ pack }: { pack: Pack }): ReactNode {
  const total = useInput(parseCount, "100");
  const perWallet = useInput(orIfEmpty(UNLIMITED, parseCount));
  const times = useWindow();
  const pricing = usePricing();
  return (
    <ActionForm
      action="Start the sale"
      inputs={{ total, perWallet, ...times, pricing }}
      plan={({ pricing, ...terms }) => planStartSale(chainClient(), pack, { ...terms, ...pricing })}
    >
      <div className={PAIR}>
        <TextField label="Packs in all" inputMode="numeric" {...total.field} />
        <TextField
          label="Limit per wallet"
          placeholder="No limit"
          inputMode="numeric"
          {...perWallet.field}
        />
      </div>
      <WindowFields {...times} />
      <PriceFields input={pricing} noun="pack" />
    </ActionForm>
  );
}

export function CloseSaleForm({ pack, sale }: { pack: Pack; sale: Sale }): ReactNode {
  const obstacle = saleObstacle(sale, useChainTime());
  return (
    <ActionForm action="Close the sale" isDangerous plan={() => planCloseSale(pack)}>
      <SaleFacts sale={sale} />
      {obstacle && <Notice>{obstacle}</Notice>}
    </ActionForm>
  );
}
