import { collectionCall } from "#lib/collection/collection-call.ts";
import type { CollectionSettings } from "../settings/read-settings.ts";
import type { Setting } from "../settings/setting.ts";

export function freezeMetadata({ baseUri }: Pick<CollectionSettings, "baseUri">): Setting {
  const warnings = [
    "This can't be undone, not even by a later owner. New names can't be given designs either.",
  ];
  if (baseUri.startsWith("http")) {
    warnings.push(
      "Only the base URI itself is locked. Its host can still change or lose what it serves.",
    );
  }
  return {
    key: "freeze",
    title: "Freeze the metadata for good",
    action: "Freeze",
    effects: [
      "The base URI, cards' own URIs, designs and the renderer can never change again.",
      "Minting, levels, holding times and the collection's description and image are not frozen.",
    ],
    warnings,
    confirmation: "freeze",
    data: collectionCall("freezeMetadata", []),
    done: "The metadata is frozen.",
  };
}
