"use client";

import type { ReactNode } from "react";
import { transact } from "#components/chain/transactions/transact.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { ConsoleForm, type FormProps } from "./console-form.tsx";

interface ActionFormProps<Values> extends FormProps<Values> {
  /** May throw a `UserError`, which the form shows. */
  plan: (values: Values) => TransactionPlan | Promise<TransactionPlan>;
}

/** A form whose plan is sent at once. */
export function ActionForm<Values>({ plan, ...form }: ActionFormProps<Values>): ReactNode {
  async function submit(values: Values): Promise<boolean> {
    const { status } = await transact(await plan(values));
    return status === "done";
  }

  return <ConsoleForm {...form} submit={submit} />;
}
