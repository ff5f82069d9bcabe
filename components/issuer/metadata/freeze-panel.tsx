"use client";

import type { ReactNode } from "react";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { freezeMetadata } from "#lib/issuer/metadata/freeze.ts";
import { useConsole } from "../console-context.tsx";
import { SettingForm } from "../setting-form.tsx";

export function FreezePanel(): ReactNode {
  const { settings } = useConsole();
  return (
    <Panel
      title="Freezing"
      intro="A promise to holders that you won't change their cards' art: it locks the base URI, cards' own URIs, designs and the renderer for good. Levels and holding times go on changing."
    >
      {settings.isFrozen ? (
        <Notice tone="success">The metadata is frozen for good.</Notice>
      ) : (
        <SettingForm
          action="Freeze metadata"
          isDangerous
          setting={() => freezeMetadata(settings)}
        />
      )}
    </Panel>
  );
}
