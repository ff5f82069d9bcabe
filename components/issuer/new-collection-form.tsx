"use client";

import { useRouter } from "next/navigation";
import type { ReactNode, SubmitEvent } from "react";
import { useInput } from "./use-input.ts";
import { useSite } from "#components/site/site-context.tsx";
import { transact } from "#components/chain/transactions/transact.ts";
import { Button } from "#components/ui/button.tsx";
import { TextField } from "#components/ui/field.tsx";
import { parseCollectionName, parseSymbol } from "#lib/issuer/parse-naming.ts";
import { createdCollection, planCreation } from "#lib/issuer/plan-creation.ts";
import { collectionPath } from "#lib/site/paths.ts";

export function NewCollectionForm(): ReactNode {
  const router = useRouter();
  const { factory } = useSite().deployment;
  const nameInput = useInput(parseCollectionName);
  const symbolInput = useInput(parseSymbol);

  async function create(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const [name, symbol] = [nameInput.check(), symbolInput.check()];
    if (!name || !symbol) return;
    const { receipts } = await transact(planCreation(factory, name, symbol));
    const collection = createdCollection(receipts.flatMap(({ logs }) => logs));
    if (collection) router.push(`${collectionPath(collection)}/admin`);
  }

  return (
    <form noValidate onSubmit={create} className="grid grid-cols-1 justify-items-stretch gap-5">
      <TextField label="Name" hint="It is printed on every card." {...nameInput.field} />
      <TextField
        label="Symbol"
        hint="A few letters that wallets show, such as CLUB."
        {...symbolInput.field}
      />
      <Button type="submit" variant="primary" className="justify-self-start">
        Create collection
      </Button>
    </form>
  );
}
