import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "../settings/setting.ts";

export function setBaseUri(uri: string): Setting {
  const warnings = [
    "Drawn art, designs and levels no longer reach wallets and marketplaces, unless your metadata repeats them.",
  ];
  if (!/[/=_-]$/.test(uri)) {
    warnings.push("This URI doesn't end in a slash, so the id is joined straight on to it.");
  }
  return {
    key: "base-uri",
    title: "Use a base URI",
    action: "Use it",
    effects: [
      `Every card without a URI of its own takes its metadata from the base URI: card #7 from ${uri}7`,
    ],
    warnings,
    data: collectionCall("changeBaseURI", [uri, false]),
    done: "The base URI is in use.",
  };
}

export function clearBaseUri(): Setting {
  return {
    key: "base-uri",
    title: "Clear the base URI",
    action: "Clear",
    effects: ["Every card without a URI of its own takes its metadata from the chain again."],
    data: collectionCall("changeBaseURI", ["", false]),
    done: "The base URI is cleared.",
  };
}
