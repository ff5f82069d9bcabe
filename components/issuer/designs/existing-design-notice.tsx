"use client";

import type { ReactNode } from "react";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { useSettled } from "#components/base/use-settled.ts";
import { isEmptyDesign } from "#lib/collection/designs/design.ts";
import { readDesign } from "#lib/collection/designs/read-design.ts";
import { removeDesign } from "#lib/issuer/metadata/set-design.ts";
import { useConsole } from "../console-context.tsx";
import { SettingButtons } from "../setting-buttons.tsx";
import type { OpenedDesign } from "./opened-design.ts";

interface ExistingDesignNoticeProps {
  name: string | undefined;
  onOpen: (opened: OpenedDesign) => void;
}

/** Asks the chain, so a design can be found by its name even while the list is unavailable. */
export function ExistingDesignNotice(props: ExistingDesignNoticeProps): ReactNode {
  const { collection } = useConsole();
  const name = useSettled(props.name ?? "");
  const { data: design } = useChainRead(
    ["design", collection, name],
    (client) => readDesign(client, collection, name),
    { enabled: name !== "" },
  );
  if (!design || isEmptyDesign(design)) return null;

  return (
    <Notice>
      <p>
        <bdi>{name}</bdi> has a design already. Saving this one replaces it.
      </p>
      <div className="mt-2 flex flex-wrap gap-1">
        <Button size="small" onClick={() => props.onOpen({ name, design })}>
          Edit that one
        </Button>
        <SettingButtons setting={removeDesign(name)} />
      </div>
    </Notice>
  );
}
