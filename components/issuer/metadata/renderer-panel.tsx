"use client";

import type { ReactNode } from "react";
import { type Address, isAddressEqual } from "viem";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { AddressField, useAddressInput } from "#components/chain/address/address-field.tsx";
import { CardPreview } from "#components/collection/cards/card-preview.tsx";
import { chainClient } from "#components/chain/client.ts";
import { useSite } from "#components/site/site-context.tsx";
import { Panel } from "#components/ui/panel.tsx";
import type { Setting } from "#lib/issuer/settings/setting.ts";
import { UserError } from "#lib/base/user-error.ts";
import { checkRenderer, restoreRenderer, setRenderer } from "#lib/issuer/metadata/set-renderer.ts";
import { BesideCard } from "../beside-card.tsx";
import { useConsole } from "../console-context.tsx";
import { SettingForm } from "../setting-form.tsx";
import { useFrozen } from "../use-frozen.ts";
import { InUse } from "./in-use.tsx";

export function RendererPanel(): ReactNode {
  const { collection, settings } = useConsole();
  const { renderer: standard, earlierRenderers } = useSite().deployment;
  const renderer = useAddressInput({});
  const shown = renderer.address ?? settings.renderer;

  async function setting({ renderer }: { renderer: Address }): Promise<Setting> {
    if (isAddressEqual(renderer, settings.renderer)) {
      throw new UserError("This renderer is in use already.");
    }
    await checkRenderer(chainClient(), renderer);
    return setRenderer(renderer);
  }

  return (
    <Panel
      title="Renderer"
      intro="The contract that draws the cards and writes their metadata. A developer can deploy another, for a look of your own."
    >
      <BesideCard
        card={<CardPreview collection={collection} name="Sample" level={1} renderer={shown} />}
      >
        {isAddressEqual(settings.renderer, standard) ? (
          <InUse>The standard renderer</InUse>
        ) : (
          <InUse undo={restoreRenderer(standard)}>
            {earlierRenderers.includes(settings.renderer) ? (
              "An earlier version of the standard renderer"
            ) : (
              <AccountLink address={settings.renderer} />
            )}
          </InUse>
        )}
        <SettingForm
          action="Use this renderer"
          locked={useFrozen()}
          inputs={{ renderer }}
          setting={setting}
        >
          <AddressField
            label="Renderer's address"
            hint="The sample shows what it would draw."
            input={renderer}
          />
        </SettingForm>
      </BesideCard>
    </Panel>
  );
}
