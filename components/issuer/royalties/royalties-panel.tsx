"use client";

import { type ReactNode, useState } from "react";
import { AddressField, useAddressInput } from "#components/chain/address/address-field.tsx";
import { Checkbox, TextField } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { setRoyalty } from "#lib/issuer/settings/actions/set-royalty.ts";
import { parsePercent, percentOf } from "#lib/issuer/settings/percent.ts";
import { useConsole } from "../console-context.tsx";
import { SettingForm } from "../setting-form.tsx";
import { useInput } from "../use-input.ts";
import { WorkedExample } from "./worked-example.tsx";

export function RoyaltiesPanel(): ReactNode {
  const { collection, settings } = useConsole();
  const { royalty, owner } = settings;
  const receiver = useAddressInput({ collection, initial: royalty.receiver ?? owner });
  const rate = useInput(parsePercent, percentOf(royalty.rate));
  const derivativeRate = useInput(parsePercent, percentOf(royalty.derivativeRate));
  const [wantsLicence, setWantsLicence] = useState(false);
  const isDerivativeAllowed = royalty.isDerivativeAllowed || wantsLicence;

  return (
    <Panel
      title="Royalties"
      intro="Your share when a card is resold. The collection tells marketplaces what you ask; paying it is up to them."
    >
      <SettingForm
        action="Save royalties"
        inputs={{ receiver, rate, derivativeRate }}
        setting={(terms) => setRoyalty({ ...terms, isDerivativeAllowed }, royalty)}
        onDone={() => setWantsLicence(false)}
      >
        <AddressField label="Paid to" input={receiver} />
        <TextField
          label="Royalty on sales (%)"
          inputMode="decimal"
          hint={<WorkedExample thing="a card" rate={rate.value} />}
          {...rate.field}
        />

        <h3 className="mt-2 font-display text-lg font-medium">Derivative licence</h3>
        <Checkbox
          label="Let anyone make and sell works based on these cards"
          checked={isDerivativeAllowed}
          disabled={royalty.isDerivativeAllowed}
          onChange={(event) => {
            setWantsLicence(event.target.checked);
            derivativeRate.clear();
          }}
        />
        <Notice tone={wantsLicence ? "warning" : "info"}>
          {royalty.isDerivativeAllowed
            ? "The licence is granted, and can't be withdrawn. Its royalty can still change."
            : "Once granted, this licence can't be withdrawn."}
        </Notice>
        {isDerivativeAllowed && (
          <TextField
            label="Royalty on derivative works (%)"
            inputMode="decimal"
            hint={<WorkedExample thing="such a work" rate={derivativeRate.value} />}
            {...derivativeRate.field}
          />
        )}
      </SettingForm>
    </Panel>
  );
}
