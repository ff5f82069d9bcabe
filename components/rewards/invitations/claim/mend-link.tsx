"use client";

import { type ReactNode, useState } from "react";
import type { Address } from "viem";
import { TextArea } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { findLink, type LinkFault, writeLink } from "#lib/rewards/invitations/link.ts";

/** A mail program that wraps a link makes only its first line clickable. */
export function MendLink({
  fault,
  collection,
}: {
  fault: LinkFault;
  collection: Address;
}): ReactNode {
  const [hasTried, setTried] = useState(false);
  if (fault === "newer") {
    return (
      <Notice tone="error">
        This link is newer than this site. Ask whoever sent it to have the site updated.
      </Notice>
    );
  }

  function open(text: string): void {
    const link = findLink(text);
    setTried(text !== "");
    if (typeof link === "object")
      location.replace(writeLink({ site: location.origin, collection, link }));
  }

  return (
    <Panel
      title="Part of your link is missing"
      intro="A mail program may have broken it into lines. Copy all of them from the message."
    >
      <TextArea
        label="Paste the whole link"
        rows={5}
        spellCheck={false}
        onChange={({ target }) => open(target.value)}
        problem={
          hasTried
            ? "That is not a whole link. If the message has no more of it, ask for it again."
            : undefined
        }
      />
    </Panel>
  );
}
