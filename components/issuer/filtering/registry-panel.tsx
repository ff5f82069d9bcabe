"use client";

import type { ReactNode } from "react";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { setRegistry, turnRegistryOff } from "#lib/issuer/settings/actions/set-registry.ts";
import { OPENSEA_REGISTRY, type RegistryView } from "#lib/issuer/settings/registry.ts";
import { AddressForm } from "../address-form.tsx";
import { useConsole } from "../console-context.tsx";
import { SettingButtons } from "../setting-buttons.tsx";
import { ContractInUse } from "./contract-in-use.tsx";
import { RegistryEntryForms } from "./registry-entry-forms.tsx";
import { RegistryEntryList } from "./registry-entry-list.tsx";
import { FollowForm, LeaveForm } from "./subscription-forms.tsx";

export function RegistryPanel({ view }: { view: RegistryView }): ReactNode {
  return (
    <Panel
      title="Registry"
      intro="A shared contract, in OpenSea's style, that keeps blocklists. There you can block every copy of a contract at once, or follow a list that someone else keeps."
    >
      {view.status === "off" ? (
        <AddressForm
          label="Registry's address"
          hint={
            view.hasOpenSeaRegistry
              ? "This is OpenSea's registry, unless you type another."
              : "OpenSea's registry isn't on this chain, so you need the address of another."
          }
          initial={view.hasOpenSeaRegistry ? OPENSEA_REGISTRY : undefined}
          action="Use this registry"
          setting={setRegistry}
        />
      ) : (
        <>
          <ContractInUse address={view.registry} turnOff={turnRegistryOff()} />
          <RegistryInUse view={view} />
        </>
      )}
    </Panel>
  );
}

function RegistryInUse({ view }: { view: Exclude<RegistryView, { status: "off" }> }): ReactNode {
  const { collection } = useConsole();
  const registration = { collection, registry: view.registry };

  if (view.status === "unreadable") {
    return <Notice tone="warning">This registry doesn’t show its lists.</Notice>;
  }
  if (view.status === "unregistered") {
    return (
      <>
        <Notice tone="warning">
          The collection isn’t registered there any more, so the registry blocks nobody.
        </Notice>
        <SettingButtons setting={{ ...setRegistry(view.registry), action: "Register" }} />
      </>
    );
  }
  return (
    <>
      <RegistryEntryList registration={registration} entries={view} />
      {view.subscription ? (
        <LeaveForm registration={registration} />
      ) : (
        <RegistryEntryForms registration={registration} />
      )}
      <FollowForm registry={view.registry} />
    </>
  );
}
