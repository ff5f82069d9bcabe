import type { ReactNode } from "react";
import { AccountHeader } from "#components/holder/account-header.tsx";
import { type AccountParams, readAccount } from "./read-account.ts";

interface AccountLayoutProps {
  params: AccountParams;
  children: ReactNode;
}

export default async function AccountLayout(props: AccountLayoutProps): Promise<ReactNode> {
  return (
    <>
      <AccountHeader account={await readAccount(props.params)} />
      {props.children}
    </>
  );
}
