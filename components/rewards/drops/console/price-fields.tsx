"use client";

import type { ReactNode } from "react";
import { zeroAddress } from "viem";
import {
  AddressField,
  type AddressInput,
  useAddressInput,
} from "#components/chain/address/address-field.tsx";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useConsole } from "#components/issuer/console-context.tsx";
import { type Checkable, type Input, useInput } from "#components/issuer/use-input.ts";
import { useSite } from "#components/site/site-context.tsx";
import { SelectField, TextField } from "#components/ui/field.tsx";
import { lookUpToken, nativeCurrency, parsePrice } from "#lib/rewards/drops/currency.ts";
import type { Currency, DropTerms } from "#lib/rewards/drops/drop.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { UserError } from "#lib/base/user-error.ts";

export interface PricingInput extends Checkable<Pick<DropTerms, "price" | "currency" | "payout">> {
  mode: Input<string>;
  token: AddressInput;
  currency: Currency | undefined;
  price: Input<bigint>;
  payout: AddressInput;
}

function useToken(): { input: AddressInput; currency: Currency | undefined } {
  const input = useAddressInput();
  const { address } = input;
  const { data, error } = useChainRead(["token", address], async (client) =>
    address ? lookUpToken(client, address) : null,
  );
  const problem = input.problem ?? (error ? explainError(error) : data?.problem);
  return { input: { ...input, problem }, currency: data?.currency };
}

export function usePricing(): PricingInput {
  const { collection, account } = useConsole();
  const coin = nativeCurrency(useSite().chain);
  const mode = useInput(String, "free");
  const token = useToken();
  const currency = mode.value === "token" ? token.currency : coin;
  const price = useInput((text) => {
    if (!currency) throw new UserError("Enter the token first.");
    return parsePrice(text, currency);
  });
  const payout = useAddressInput({ collection, initial: account });

  return {
    ...{ mode, token: token.input, currency, price, payout },
    check() {
      if (mode.value === "free") return { price: 0n, currency: coin, payout: zeroAddress };
      if (mode.value === "token") token.input.check();
      const [amount, receiver] = [price.check(), payout.check()];
      if (!amount || !receiver || !currency) return undefined;
      return { price: amount, currency, payout: receiver };
    },
    clear() {
      for (const input of [mode, token.input, price, payout]) input.clear();
    },
  };
}

export function PriceFields({
  input,
  noun = "card",
}: {
  input: PricingInput;
  noun?: string;
}): ReactNode {
  const { mode, token, currency, price, payout } = input;
  const { symbol } = useSite().chain.nativeCurrency;

  return (
    <>
      <SelectField label="Payment" {...mode.field}>
        <option value="free">Free</option>
        <option value="coin">In {symbol}</option>
        <option value="token">In an ERC-20 token</option>
      </SelectField>
      {mode.value === "token" && (
        <AddressField
          label="Token"
          input={token}
          hint="A token that keeps a fee on transfers can't be used: every payment would be refused."
        />
      )}
      {mode.value !== "free" && (
        <>
          <TextField
            label={`Price of a ${noun}${currency ? ` in ${currency.symbol}` : ""}`}
            inputMode="decimal"
            {...price.field}
          />
          <AddressField
            label="Payout address"
            input={payout}
            hint="Each payment goes straight here."
          />
        </>
      )}
    </>
  );
}
